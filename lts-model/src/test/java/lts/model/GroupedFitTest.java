package lts.model;

import static lts.model.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.Settings;
import lts.model.table.SummaryWriter;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupedFitTest {
    private static final RobustRegression LTS = RobustRegression.create();
    private static final int N = 96;
    private static final int WRONG = 41;

    /** Three groups that take turns, then a group of one row and two rows without a group. */
    private static final Table TABLE = table();

    private static Table table() {
        SplittableRandom random = new SplittableRandom(3);
        double[] x = random.doubles(N, 0, 10).toArray();
        double[] y = IntStream.range(0, N)
                .mapToDouble(i -> (1 + i % 3) * x[i] + random.nextDouble() + (i == WRONG ? 50 : 0))
                .toArray();
        String[] g = IntStream.range(0, N)
                .mapToObj(i -> i < 93 ? List.of("b", "É", "a").get(i % 3) : i == 93 ? "lone" : null)
                .toArray(String[]::new);
        return Table.of(Variable.ofWords("g", g), Variable.ofNumbers("x", x), Variable.ofNumbers("y", y));
    }

    private static Table alone(int remainder) {
        return Table.of(Stream.of("x", "y")
                .map(name -> Variable.ofNumbers(
                        name,
                        IntStream.range(0, 31)
                                .mapToDouble(i -> TABLE.get(name).numbers().get(3 * i + remainder))
                                .toArray()))
                .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void eachGroupGetsTheFitThatItWouldGetAlone(int threads) {
        Set<Thread> listeners = Collections.synchronizedSet(new HashSet<>());
        GroupedFit groups = LTS.withSettings(Settings.defaults()
                        .withThreads(threads)
                        .withListener(progress -> listeners.add(Thread.currentThread())))
                .fitBy(TABLE, "y ~ .", "g");
        assertEquals(List.of("a", "b", "É", "lone"), groups.groups());
        assertEquals(LTS.fit(alone(0), "y ~ .").model(), groups.fits().get("b").model());
        assertEquals(LTS.fit(alone(2), "y ~ .").model(), groups.model().groups().get("a"));
        assertTrue(Set.of(Thread.currentThread()).containsAll(listeners));
    }

    @Test
    void rowsKeepTheirNumbersAndAFailureStopsNothing() {
        GroupedFit groups = LTS.fitBy(TABLE, "y ~ x", "g");
        assertArrayEquals(new int[] {WRONG}, groups.outliers());
        assertEquals(Set.of("lone"), groups.failures().keySet());
        assertTrue(groups.model().warnings(TABLE).get(0).endsWith("could not be fitted: lone"));
        String summary = SummaryWriter.plainText(groups::summarise);
        assertTrue(summary.contains("set aside 1 row (42)") && summary.matches("(?s).*lone +1 +not fitted\n"), summary);
        assertEquals(
                List.of(
                        "column 'g' is missing in 2 rows, which no group has",
                        "group lone: not fitted: too few rows: only 1 can be used"),
                groups.warnings());
        assertTrue(
                LTS.fitBy(TABLE, "y ~ log(40 - y + x)", "g").failures().get("a").contains("row 42"));
    }

    @Test
    void theModelPredictsEachRowByItsGroup() {
        GroupedFit groups = LTS.fitBy(TABLE, "y ~ poly(x, 2)", "g");
        Model model = Model.fromMap(groups.model().toMap());
        double[] predicted = model.predict(TABLE);
        groups.fits()
                .forEach((group, fit) -> assertArrayEquals(
                        fit.fitted(),
                        Arrays.stream(groups.rows(group))
                                .mapToDouble(row -> predicted[row])
                                .toArray(),
                        1e-10));
        assertTrue(Double.isNaN(predicted[93]) && Double.isNaN(predicted[94]));
        assertRefused(
                "unknown level 'z'",
                () -> model.predict(Table.of(Variable.ofWords("g", "z"), Variable.ofNumbers("x", 1))));
        assertTrue(groups.toString().contains("own basis"));
    }

    @Test
    void whatFailsInEveryGroupIsAnError() {
        assertRefused("unknown column 'z'", () -> LTS.fitBy(TABLE, "y ~ z", "g"));
        assertRefused("none of the 96 groups", () -> LTS.fitBy(TABLE, "y ~ 1", "x"));
    }

    @Test
    void aCancellationKeepsTheGroupsThatWereBegun() {
        GroupedFit groups = LTS.withSettings(Settings.defaults().withThreads(1).withCancellation(() -> true))
                .fitBy(TABLE, "y ~ x", "g");
        assertEquals(Set.of("a"), groups.fits().keySet());
        assertTrue(groups.failures().get("b").contains("cancelled"));
    }
}
