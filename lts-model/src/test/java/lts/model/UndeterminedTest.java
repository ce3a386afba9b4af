package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UndeterminedTest {
    private static final RobustRegression MM = RobustRegression.create().withEstimator("mm");

    private static void assertOpen(List<Boolean> expected, Fit fit, Table table) {
        Model model = Model.fromMap(fit.model().toMap());
        assertEquals(
                expected,
                Arrays.stream(model.predict(table)).mapToObj(Double::isNaN).toList());
        assertTrue(model.warnings(table).toString().contains("do not determine"));
        assertArrayEquals(fit.fitted(), model.predict(fit.table()), 1e-8);
        assertEquals(List.of(), model.warnings(fit.table()));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void anEmptyCellHasNoPrediction(int empty) {
        Simulated data = new Simulated(36, 1);
        data.addWords("a", i -> (empty + 1 + i % 3) % 4 / 2 == 0 ? "p" : "q");
        data.addWords("b", i -> (empty + 1 + i % 3) % 2 == 0 ? "r" : "s");
        data.addNormal("y");
        Table cells = Table.of(Variable.ofWords("a", "p", "p", "q", "q"), Variable.ofWords("b", "r", "s", "r", "s"));
        assertOpen(
                IntStream.range(0, 4).mapToObj(cell -> cell == empty).toList(),
                MM.fit(data.table(), "y ~ a * b"),
                cells);
    }

    @Test
    void aRowMustKeepTheRelationThatAliasedAColumn() {
        Simulated data = new Simulated(36, 1);
        double[] celsius = data.addNormal("c");
        data.add("f", i -> 32 + 1.8 * celsius[i]);
        data.addNormal("y");
        assertOpen(
                List.of(false, true),
                MM.fit(data.table(), "y ~ c + f"),
                Table.of(Variable.ofNumbers("c", 1000, 10), Variable.ofNumbers("f", 1832, 51)));
    }

    /** Firms 0 to 4 are seen in years 0 to 5, and the others in years 6 to 11. */
    @Test
    void absorbedLevelsMustBeLinkedAndKeepWhatTheyDetermine() {
        Simulated data = new Simulated(60, 1);
        double[] firm = data.add("firm", i -> Math.floorDiv(i, 6));
        data.add("year", i -> i % 6 + (i < 30 ? 0 : 6));
        data.add("size", i -> firm[i] * firm[i]);
        data.addNormal("x");
        data.addNormal("y");
        Table rows = Table.of(
                Variable.ofNumbers("firm", 1, 1, 7, 7),
                Variable.ofNumbers("year", 2, 8, 8, 8),
                Variable.ofNumbers("size", 1, 1, 49, 50),
                Variable.ofNumbers("x", 9, 9, 9, 9));
        RobustRegression both = MM.withAbsorbed("firm", "year");
        assertOpen(List.of(false, true, false, false), both.fit(data.table(), "y ~ x"), rows);
        assertOpen(List.of(false, true, false, true), both.fit(data.table(), "y ~ x + size"), rows);
        assertFalse(both.fit(data.table().select(IntStream.range(0, 30).toArray()), "y ~ x")
                .model()
                .toMap()
                .containsKey("undetermined"));
    }
}
