package lts.model;

import static lts.model.Refusals.assertRefused;
import static lts.model.TermsAsInRTest.FITTED;
import static lts.model.TermsAsInRTest.NEW;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lts.model.subset.Mcd;
import lts.model.subset.McdFit;
import lts.model.subset.OutlierSearch;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;

/** A condition gives the fit of a table without the other rows, and arithmetic that of a table with one more column. */
class WhereAndWeightsTest {
    private static final RobustRegression MM = RobustRegression.create().withEstimator("mm");
    private static final String CONDITION = "t > 4 & t %% 10 != 0";
    private static final int[] KEPT =
            IntStream.range(4, FITTED.rows()).filter(row -> row % 10 != 9).toArray();
    private static final Table PART = FITTED.select(KEPT);

    private static int[] inWhole(int[] rows) {
        return Arrays.stream(rows).map(row -> KEPT[row]).toArray();
    }

    private static Table withWeights(Table table) {
        double[] weights = Arrays.stream(table.get("t").numbers().toArray())
                .map(t -> 24.5 / t)
                .toArray();
        return table.with(Variable.ofNumbers("w", weights));
    }

    @Test
    void aFitIsThatOfTheRowsAloneAndGoesByTheWholeTable() {
        // The logarithm is undefined in rows that are left out.
        String formula = "y ~ ns(log(t - 4), 2) + scale(x)";
        for (RobustRegression method : List.of(
                RobustRegression.create(), MM.withAbsorbed("g").withCluster("h"), MM.withWeights("1 / (t - 4)"))) {
            Fit part = method.fit(PART, formula);
            Fit fit = method.withWhere(CONDITION).fit(FITTED, formula);
            assertEquals(part.model().coefficients(), fit.model().coefficients());
            assertEquals(part.warnings(), fit.warnings());
            assertArrayEquals(inWhole(part.outliers()), fit.outliers());
            assertArrayEquals(inWhole(part.subset()), fit.subset());
            assertArrayEquals(
                    part.fitted(),
                    Arrays.stream(KEPT).mapToDouble(row -> fit.fitted()[row]).toArray());
            assertEquals(RowClass.DROPPED, fit.diagnostics().classes().get(9));
            assertEquals(
                    List.of(8, part.missingRows(), 0),
                    List.of(fit.filteredRows(), fit.missingRows(), fit.weightlessRows()));
            assertTrue(fit.toString().contains("8 left out by the condition " + CONDITION), fit.toString());
            assertEquals(CONDITION, fit.model().provenance().get("where"));
        }
    }

    @Test
    void testsAndSelectionKeepToTheCondition() {
        String formula = "y ~ ns(x, 3) + z + g";
        assertEquals(
                MM.anova(PART, formula, "y ~ ns(x, 3)").wald().statistic(),
                MM.withWhere(CONDITION)
                        .anova(FITTED, formula, "y ~ ns(x, 3)")
                        .wald()
                        .statistic());
        assertEquals(
                MM.select(PART, formula).fit().model().coefficients(),
                MM.withWhere(CONDITION).select(FITTED, formula).fit().model().coefficients());
    }

    @Test
    void withGroupsAConditionIsDecidedOnTheWholeTable() {
        GroupedFit groups = MM.withWhere("g != 'b' & t > mean(t) - 10").fitBy(FITTED, "y ~ t", "g");
        assertEquals(Set.of("a", "c"), groups.fits().keySet());
        assertEquals(Map.of(), groups.failures());
        Fit alone = MM.withWhere("g == 'c' & t > 14.5").fit(FITTED, "y ~ t");
        assertEquals(
                alone.model().coefficients(), groups.fits().get("c").model().coefficients());
        assertEquals(4, groups.fits().get("c").filteredRows());
    }

    @Test
    void subsetSearchesKeepToTheCondition() {
        List<String> columns = List.of("log(t - 4),x");
        McdFit part = Mcd.create().fit(PART, columns);
        McdFit fit = Mcd.create().withWhere(CONDITION).fit(FITTED, columns);
        assertArrayEquals(inWhole(part.subset()), fit.subset());
        assertEquals(List.of(8, 1), List.of(fit.filteredRows(), fit.missingRows()));
        OutlierSearch search = OutlierSearch.create().withDeleted(3);
        assertArrayEquals(
                inWhole(search.byTrace(PART, columns).deleted()),
                search.withWhere(CONDITION).byTrace(FITTED, columns).deleted());
        assertArrayEquals(
                inWhole(search.byRegression(PART, "y ~ x", 1).deleted()),
                search.withWhere(CONDITION).byRegression(FITTED, "y ~ x", 1).deleted());
    }

    @Test
    void computedWeightsServeIntervalsAsAColumnWould() {
        Model column = MM.withWeights("w").fit(withWeights(FITTED), "y ~ x").model();
        Model computed = Model.fromMap(
                MM.withWeights("mean(t) / t").fit(FITTED, "y ~ x").model().toMap());
        assertArrayEquals(
                column.predict(withWeights(NEW), Interval.PREDICTION, 0.9).upper(),
                computed.predict(NEW, Interval.PREDICTION, 0.9).upper());
        assertTrue(computed.predict(Table.of(NEW.get("x")), Interval.PREDICTION, 0.9)
                .warnings()
                .get(0)
                .contains("a weight of 1"));
    }

    @Test
    void weightsThatReadTheResponseAreTakenAtThePrediction() {
        Fit fit = RobustRegression.create()
                .withAlpha(1)
                .withWhere("y != 0")
                .withWeights("1 / y^2")
                .fit(FITTED, "y ~ x");
        Table places = Table.of(NEW.get("x"));
        Predictions mean = fit.model().predict(places, Interval.CONFIDENCE, 0.9);
        double t = fit.coefficient("x").margin(0.9) / fit.coefficient("x").standardError();
        double[] expected = mean.values();
        Arrays.setAll(
                expected, i -> expected[i] + Math.hypot(mean.upper()[i] - expected[i], t * fit.scale() * expected[i]));
        for (Table table : List.of(places, places.with(Variable.ofNumbers("y", new double[places.rows()])))) {
            Predictions found = fit.model().predict(table, Interval.PREDICTION, 0.9);
            assertArrayEquals(expected, found.upper(), 1e-9);
            assertEquals(List.of(), found.warnings());
        }
    }

    @Test
    void anovaSaysWhichRowsItLeftOut() {
        String summary =
                MM.withWhere(CONDITION).anova(FITTED, "y ~ x + t", "y ~ x").toString();
        assertTrue(summary.contains("8 left out by the condition " + CONDITION), summary);
    }

    @Test
    void aDotKeepsTheColumnsOfComputedWeights() {
        assertEquals(
                "y ~ t + x + z",
                MM.withWeights("1 / t").fit(FITTED, "y ~ . - g - h").formula());
        assertEquals(
                "y ~ x + z", MM.withWeights("t").fit(FITTED, "y ~ . - g - h").formula());
    }

    @Test
    void wrongWeightsAndTooFewRowsAreExplained() {
        assertRefused(
                "row 1: the weight -2 is negative",
                () -> MM.withWeights("t - 3").fit(FITTED, "y ~ x"));
        assertRefused("row 1, where t = 1", () -> MM.withWeights("1 / (t - 1)").fit(FITTED, "y ~ x"));
        assertRefused("same for all rows", () -> MM.withWeights("2").fit(FITTED, "y ~ x"));
        assertRefused(
                "46 left out by the condition", () -> MM.withWhere("t < 3").fit(FITTED, "y ~ t"));
    }
}
