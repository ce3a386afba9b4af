package lts.model;

import static lts.model.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import lts.model.subset.Mcd;
import lts.model.subset.OutlierSearch;
import lts.model.table.SummaryWriter;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LevelsAndLabelsTest {
    private static final RobustRegression LTS = RobustRegression.create();

    private static Fit fitLevels(String... levels) {
        String[] cells = IntStream.range(0, 3 * levels.length)
                .mapToObj(i -> levels[levels.length - 1 - i % levels.length])
                .toArray(String[]::new);
        double[] y = IntStream.range(0, cells.length).mapToDouble(Math::sin).toArray();
        return LTS.withAlpha(1).fit(Table.of(Variable.ofWords("g", cells), Variable.ofNumbers("y", y)), "y ~ g");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-1 2 10 apple Banana cherry",
                "Ægir Åland Azores Écosse Egypt Łódź Lyon Österreich Øya Polen Strasse Straße Strasz Zypern",
                "cote Cote coté côte cotes",
                "zulu Άλφα βήτα ёж Ель иы йа 東京"
            })
    void levelsAreInTheOrderOfADictionary(String ordered) {
        String[] levels = ordered.split(" ");
        assertEquals(List.of(levels), fitLevels(levels).model().levels().get("g"));
    }

    @Test
    void levelsThatAreProbablyOneAreWarnedOf() {
        for (String twin : List.of("north", "North.", "Ｎorth")) {
            assertTrue(fitLevels("North", "South", twin).warnings().toString().contains("almost alike"), twin);
        }
        assertFalse(fitLevels("North", "South").warnings().toString().contains("almost alike"));
    }

    @Test
    void aSpreadsheetsErrorIsNoLevel() {
        assertRefused("'#REF!' is a spreadsheet's error", () -> fitLevels("a", "#REF!", "b"));
    }

    @Test
    void aColumnThatCostsManyRowsIsNamed() {
        Table air = Examples.table("airquality");
        assertEquals(
                List.of("42 of 153 rows were dropped for missing values: 'Ozone' is missing in 37"),
                LTS.withAlpha(1).fit(air, "Temp ~ Ozone + Solar.R").warnings());
        assertEquals(List.of(), LTS.withAlpha(1).fit(air, "Temp ~ Solar.R").warnings());
    }

    @Test
    void labelsNameTheOutliersAndAreNoRegressors() {
        Variable days = Variable.ofNumbers(
                "shift", IntStream.range(101, 122).asDoubleStream().toArray());
        Table table = Examples.table("stackloss").with(days).withLabels("shift");
        Fit fit = LTS.fit(table, "stack.loss ~ .");
        assertEquals(4, fit.p());
        String summary = SummaryWriter.plainText(fit::summarise);
        assertTrue(summary.contains("1 (101), 3 (103), 4 (104), 21 (121)"), summary);
        // Row 21 has 15, and the fit gives 23.6299.
        String worst = SummaryWriter.plainText(
                RobustRegression.create().withFalseDiscoveryRate(0.05).fit(table, "stack.loss ~ .")::summarise);
        assertTrue(
                worst.replaceAll(" +", " ").matches("(?s).*\n 21 121 15 23.6299 -\\S+ \\S+ bad leverage\n.*"), worst);
        assertEquals(4, Mcd.create().fit(table, List.of()).columns().size());
        assertTrue(OutlierSearch.create().byTrace(table, List.of()).toString().contains("  101  "));
    }

    @Test
    void rowNamesLabelTheRowsUnlessTheyOnlyCount() {
        Variable x = Variable.ofNumbers("x", 5, 6);
        assertEquals(
                "2 (Fiat)",
                Table.of(Variable.ofWords("", "Audi", "Fiat"), x).select(1).rowName(0));
        assertEquals("2", Table.of(Variable.ofNumbers("", 1, 2), x).select(1).rowName(0));
    }

    @Test
    void charactersThatChangeTheDirectionOfTextAreNeutralised() {
        String summary = fitLevels("a", "b\u202ex\u2066y\u200f").toString();
        assertTrue(summary.contains("gb?x?y?"), summary);
    }

    @Test
    void declaredLevelsMakeAFactorOfNumbersAndKeepTheirOrder() {
        Table table = Table.of(
                Variable.ofNumbers("g", 4, 6, 8, 4, 6, 8).withLevels(List.of("12", "8", "4")),
                Variable.ofNumbers("y", 1, 10, 100, 3, 12, 102));
        Fit fit = LTS.withAlpha(1).fit(table, "y ~ g");
        assertEquals(List.of("8", "4", "6"), fit.model().levels().get("g"));
        assertEquals(101, fit.coefficient("(Intercept)").estimate(), 1e-9);
        assertEquals(-99, fit.coefficient("g4").estimate(), 1e-9);
    }

    @Test
    void aModelKnowsATruthInOtherCapitals() {
        Model model = fitLevels("False", "True").model();
        assertArrayEquals(
                model.predict(Table.of(Variable.ofWords("g", "True", "False"))),
                model.predict(Table.of(Variable.ofWords("g", "TRUE", "false"))));
    }

    @Test
    void anIndexTakesThePlaceOfTheRowsNumbers() {
        Variable index = Variable.ofNumbers(
                "shift", IntStream.range(101, 122).asDoubleStream().toArray());
        Table table = Examples.table("stackloss").with(index).withIndex("shift");
        String summary =
                SummaryWriter.plainText(LTS.withFalseDiscoveryRate(0.05).fit(table, "stack.loss ~ .")::summarise);
        assertTrue(summary.contains("(101 103 104 121)"), summary);
        assertTrue(summary.replaceAll(" +", " ").matches("(?s).*\n ?121 15 23.6299 .*"), summary);
        assertEquals("121", table.select(20).rowName(0));
    }

    @Test
    void aDotLeavesOutThePartsOfAnIndex() {
        Table table = Examples.table("stackloss").withIndex("Air.Flow", "Acid.Conc.");
        assertEquals(
                List.of("(Intercept)", "Water.Temp"),
                LTS.withWhere("Acid.Conc. > 75").fit(table, "stack.loss ~ .").coefficients().stream()
                        .map(Coefficient::name)
                        .toList());
    }
}
