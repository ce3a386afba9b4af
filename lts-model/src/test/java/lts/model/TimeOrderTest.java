package lts.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lts.api.Remedy;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;

/** Serial correlation is seen, and allowed for, however the rows of a file are sorted. */
class TimeOrderTest {
    private static final int UNITS = 30;
    private static final int YEARS = 10;
    private static final int N = UNITS * YEARS;
    private static final RobustRegression HAC =
            RobustRegression.create().withEstimator("auto").withErrors(Errors.HAC);
    private static final Table BY_UNIT = drifting();
    private static final Table BY_YEAR = BY_UNIT.select(
            IntStream.range(0, N).map(i -> i % UNITS * YEARS + i / UNITS).toArray());

    private static Table drifting() {
        Simulated data = new Simulated(N, 1);
        for (String name : List.of("x", "y")) {
            double[] values = data.normals(N);
            data.add(name, i -> values[i] += i == 0 ? 0 : 0.8 * values[i - 1]);
        }
        data.add("year", i -> i % YEARS);
        data.addWords("unit", i -> "u" + i / YEARS);
        return data.table();
    }

    private static List<Map<String, String>> remedies(Fit fit) {
        return fit.notices().stream()
                .filter(notice -> notice.code().equals("serial-correlation"))
                .findFirst()
                .orElseThrow()
                .remedies()
                .stream()
                .map(Remedy::options)
                .toList();
    }

    @Test
    void aPanelIsToldToClusterByItsUnits() {
        RobustRegression panel =
                RobustRegression.create().withAbsorbed("year", "unit").withTime("year");
        for (Table table : List.of(BY_UNIT, BY_YEAR)) {
            assertEquals(List.of(Map.of("cluster", "unit")), remedies(panel.fit(table, "y ~ x")));
        }
        assertFalse(remedies(panel.withCluster("year").fit(BY_UNIT, "y ~ x")).isEmpty());
    }

    @Test
    void hacErrorsKeepAPanelsUnitsTogetherOrWarn() {
        assertEquals(
                HAC.fit(BY_UNIT, "y ~ x").toMap().get("stdErrors"),
                HAC.withTime("year").fit(BY_UNIT, "y ~ x").toMap().get("stdErrors"));
        assertTrue(HAC.withTime("year").fit(BY_YEAR, "y ~ x").notices().stream()
                .anyMatch(notice -> notice.code().equals("shared-times")));
    }

    @Test
    void hacErrorsInTheWrongOrderLeaveTheDoubt() {
        Variable days = Variable.ofNumbers(
                        "day",
                        IntStream.range(0, N).mapToDouble(i -> 45_000 + i).toArray())
                .asDates(0);
        Table shuffled = Table.of(BY_UNIT.get("x"), BY_UNIT.get("y"), days)
                .select(IntStream.range(0, N).map(i -> i * 113 % N).toArray());
        assertEquals(List.of(Map.of("errors", "hac", "time", "day")), remedies(HAC.fit(shuffled, "y ~ x")));
    }
}
