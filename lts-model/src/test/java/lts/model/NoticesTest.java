package lts.model;

import static lts.model.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.api.Settings;
import lts.model.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoticesTest {
    private static final RobustRegression MM = RobustRegression.create().withEstimator("mm");

    static List<Notice> coded(String code, List<Notice> notices) {
        return notices.stream().filter(notice -> notice.code().equals(code)).toList();
    }

    private static Table costs(double gap, double spread) {
        Simulated data = new Simulated(400, 1);
        double[] age = data.addNormal("age");
        data.add("smoker", i -> i < 80 ? 1 : 0);
        data.addWords("habit", i -> i < 80 ? "yes" : "no");
        data.add("y", i -> age[i] + (i < 80 ? 10 + i % 2 * gap + spread * data.normal() : data.normal()));
        return data.table();
    }

    @ParameterizedTest
    @ValueSource(strings = {"smoker", "habit"})
    void aLevelInTwoHalvesIsNamedButNotOneThatIsOnlyWide(String column) {
        for (RobustRegression regression : List.of(MM, RobustRegression.create())) {
            assertEquals(
                    List.of(column),
                    coded(
                                    "split-level",
                                    regression
                                            .fit(costs(20, 1), "y ~ age + " + column)
                                            .notices())
                            .get(0)
                            .columns());
            assertEquals(
                    List.of(),
                    coded(
                            "split-level",
                            regression.fit(costs(0, 4), "y ~ age + " + column).notices()));
        }
    }

    @Test
    void aNoticeInAGroupNamesTheRowOfTheWholeTable() {
        Simulated data = new Simulated(120, 1);
        data.add("g", i -> Math.floorDiv(i, 60));
        data.add("event", i -> i % 60 == 39 ? 1 : 0);
        data.addNormal("y");
        Fit second = MM.fitBy(data.table(), "y ~ event", "g").fits().get("1");
        Notice notice = coded("one-row", second.notices()).get(0);
        assertTrue(notice.text().contains("(row 100)"), notice::text);
        assertArrayEquals(new int[] {39}, notice.rows());
        assertTrue(second.toMap().get("notices").toString().contains("rows=[100], columns=[event]"));
        assertEquals(
                second.notices().stream()
                        .filter(Notice::isWarning)
                        .map(Notice::text)
                        .toList(),
                second.warnings());
    }

    @Test
    void noSourceIsNamedForErrorsThatAreNotThere() {
        Settings stopped = Settings.defaults().withCancellation(() -> true);
        Fit fit = MM.withErrors(Errors.BOOTSTRAP).withSettings(stopped).fit(costs(0, 1), "y ~ age");
        assertTrue(Double.isNaN(fit.coefficient("age").standardError()));
        assertFalse(fit.toString().contains("Standard errors from"));
    }

    @Test
    void aFitsOwnCoefficientsAreAWarmStartEvenIfOneIsAliased() {
        Table table = costs(0, 1);
        Fit first = MM.fit(table, "y ~ smoker + habit + age");
        double[] start =
                first.coefficients().stream().mapToDouble(Coefficient::raw).toArray();
        assertTrue(Double.isNaN(start[2]));
        Fit again = MM.withSettings(Settings.defaults().withWarmStart(start)).fit(table, "y ~ smoker + habit + age");
        assertEquals(first.objective(), again.objective(), 1e-7);
    }

    @Test
    void flatColumnsAreTheSameFitAsRows() {
        double[] flat = new Simulated(0, 1).normals(90);
        double[] y = new Simulated(0, 2).normals(30);
        double[][] rows = IntStream.range(0, 30)
                .mapToObj(i -> new double[] {flat[i], flat[30 + i], flat[60 + i]})
                .toArray(double[][]::new);
        assertEquals(MM.fit(rows, y).model(), MM.fitColumns(flat, y).model());
        assertRefused("no whole columns", () -> MM.fitColumns(new double[31], y));
    }

    @Test
    void tooManyCoefficientsAreCountedBeforeTheyFillTheHeap() {
        Simulated data = new Simulated(400_000, 1);
        data.add("g", i -> i % 1999);
        data.add("h", i -> i % 100);
        data.addNormal("y");
        assertRefused("more than 5000 coefficients", () -> MM.fit(data.table(), "y ~ factor(g) * factor(h)"));
        assertRefused("2097 coefficients in 400000 rows", () -> MM.fit(data.table(), "y ~ factor(g) + factor(h)"));
    }
}
