package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.table.SummaryWriter;
import lts.model.table.Table;
import lts.model.text.Notices;
import lts.model.text.Words;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The promise of regress, and what it says beside the fit. */
class RegressTest {
    private static final RobustRegression USUAL = RobustRegression.create();

    private static String summary(Fit fit) {
        return SummaryWriter.plainText(fit::summarise);
    }

    private static Fit leastSquares(Table table, String formula, int... without) {
        return USUAL.withAlpha(1)
                .withErrors(Errors.NAIVE)
                .fit(
                        table.select(IntStream.range(0, table.rows())
                                .filter(i -> Arrays.binarySearch(without, i) < 0)
                                .toArray()),
                        formula);
    }

    /** y = x + noise, whose standard deviation is a function of x. */
    private static Table line(int n, long seed, IntToDoubleFunction x, DoubleUnaryOperator spread) {
        Simulated data = new Simulated(n, seed);
        double[] values = data.add("x", x);
        data.add("y", i -> values[i] + spread.applyAsDouble(values[i]) * data.normal());
        return data.table();
    }

    private static long accused(int samples, IntFunction<Table> table) {
        return IntStream.range(0, samples)
                .filter(seed ->
                        USUAL.regress(table.apply(seed), "y ~ x").anomalies().rows().length > 0)
                .count();
    }

    @Property(tries = 25, seed = "1")
    void itIsLeastSquaresWithoutTheAnomaliesUnlessItSaysThatItWeights(@ForAll @IntRange(max = 10_000) int seed) {
        Simulated data = new Simulated(80, seed);
        double[] x = data.add("x", i -> Math.exp(data.normal()));
        data.add("y", i -> x[i] + Math.exp(0.1 * x[i]) * data.normal() + (i % 16 == 0 ? 9 : 0));
        Fit fit = USUAL.regress(data.table(), "y ~ x");
        double plain = leastSquares(data.table(), "y ~ x", fit.anomalies().rows())
                .coefficient("x")
                .estimate();
        boolean weighted = CurveData.codes(fit).contains("unequal-spread");
        assertEquals(weighted, Math.abs(plain - fit.coefficient("x").estimate()) > 1e-10);
        assertEquals(weighted, summary(fit).contains("Weighted least squares"));
    }

    @Test
    void itsSummarySaysNothingOfTheSearchAndItTriesNoProof() {
        Fit fit = USUAL.regress(Examples.table("stars"), "log.light ~ log.Te");
        CurveData.assertSays("Least squares without 4 anomalies", summary(fit));
        assertFalse(
                Pattern.compile("(?i)objective|solver|starts|set aside")
                        .matcher(summary(fit))
                        .find(),
                summary(fit));
        assertTrue(fit.certificate().lowerBound().isEmpty());
        assertThrows(BadInputException.class, () -> USUAL.withEstimator("mm").regress(fit.table(), fit.formula()));
    }

    @Test
    void cleanSamplesOfUnequalSpreadAreSeldomAccused() {
        assertTrue(accused(60, seed -> line(20, seed, i -> i < 10 ? 0 : 1, x -> 1 + 9 * x)) <= 5);
        assertTrue(accused(60, seed -> line(48, seed, i -> Math.pow(1000, i % 8 / 7.0), x -> 0.03 * x)) <= 4);
        assertTrue(accused(40, seed -> line(200, seed, i -> i < 8 ? 1 : 0, x -> 1 + 4 * x)) <= 8);
    }

    @Test
    void eachLevelsOwnSpreadIsFoundAndSaved() {
        Simulated data = new Simulated(1600, 1);
        data.addWords("g", i -> "g" + i % 20);
        data.add("y", i -> Math.exp(Math.sin(i % 20)) * data.normal());
        Fit fit = USUAL.regress(data.table(), "y ~ g");
        assertTrue(fit.anomalies().rows().length <= 1);
        double[] spreads = fit.anomalies().spreads();
        Predictions saved = Model.fromMap(fit.model().toMap()).predict(data.table(), Interval.PREDICTION, 0.95);
        for (int level = 0; level < 20; level++) {
            assertEquals(Math.sin(level), Math.log(spreads[level]), 0.3);
            assertEquals(2 * 1.97, (saved.upper()[level] - saved.lower()[level]) / spreads[level], 0.05);
        }
    }

    @Test
    void theOrderOfALongTablesRowsChangesNothing() {
        Simulated data = new Simulated(7000, 1);
        double[] x = data.addNormal("x");
        data.add("y", i -> x[i] + Math.exp(0.6 * x[i]) * (data.normal() + (i % 50 == 0 ? 5 : 0)));
        int[] order = IntStream.range(0, x.length).map(i -> i * 3001 % x.length).toArray();
        Fit one = USUAL.regress(data.table(), "y ~ x");
        Fit other = USUAL.regress(data.table().select(order), "y ~ x");
        assertArrayEquals(
                one.anomalies().rows(),
                Arrays.stream(other.anomalies().rows())
                        .map(i -> order[i])
                        .sorted()
                        .toArray());
        assertEquals(one.coefficient("x").estimate(), other.coefficient("x").estimate(), 1e-6);
    }

    @Test
    void norDoesItWhereRowsRepeatOrDifferOnlyInADummy() {
        int n = 30_000;
        Simulated data = new Simulated(n, 1);
        double[] distinct = data.normals(n);
        double[] x = data.add("x", i -> i / 10 % 7);
        double[] treated = data.add("treated", i -> i / 10 % 2);
        data.add("y", i -> x[i] + Math.rint(100 * Math.exp(0.3 * x[i] + treated[i]) * distinct[i / 10]) / 100);
        int[] order = IntStream.range(0, n).map(i -> i * 3001 % n).toArray();
        for (String formula : List.of("y ~ x + treated", "y ~ treated")) {
            assertEquals(
                    USUAL.regress(data.table(), formula).coefficient("treated").standardError(),
                    USUAL.regress(data.table().select(order), formula)
                            .coefficient("treated")
                            .standardError(),
                    1e-8,
                    formula);
        }
    }

    @Test
    void farRowsAreConvictedTogetherOrNamed() {
        int convicted = 0;
        for (int seed = 0; seed < 30; seed++) {
            Simulated data = new Simulated(200, seed);
            double[] x = data.add("x", i -> data.normal() + (i < 10 ? 6 : 0));
            data.add("y", i -> x[i] + data.normal() + (i < 10 ? 5 : 0));
            Fit fit = USUAL.regress(data.table(), "y ~ x");
            if (fit.anomalies().rows().length >= 5) {
                convicted++;
            } else {
                Notice far = CurveData.sole(fit, "far-rows");
                assertTrue(far.rows()[0] < 10);
                Fit without = USUAL.withWhere(far.remedies().get(0).options().get("where"))
                        .regress(data.table(), "y ~ x");
                assertEquals(far.rows().length, without.filteredRows());
                CurveData.assertSays(Words.number(without.coefficient("x").estimate(), 3) + " without", far.text());
            }
        }
        assertTrue(convicted >= 20, convicted + " of 30");
    }

    @Test
    void cooksDistanceIsTheMoveOfTheFitWithoutTheRow() {
        Table table = line(25, 1, i -> i * i, x -> 1);
        Fit fit = USUAL.withSpread("1").regress(table, "y ~ x");
        for (int row : new int[] {0, 12, 24}) {
            double[] others = leastSquares(table, "y ~ x", row).model().predict(table);
            double move = IntStream.range(0, 25)
                    .mapToDouble(i -> Math.pow(others[i] - fit.fitted()[i], 2))
                    .sum();
            assertEquals(move / 2 / fit.scale() / fit.scale(), fit.anomalies().cookDistances()[row], 1e-9);
        }
    }

    @Test
    void anomaliesSayWhatTheyShare() {
        Simulated data = new Simulated(300, 1);
        double[] x = data.addNormal("x");
        data.addWords("g", i -> "g" + i % 10);
        data.add("inLevel", i -> x[i] + data.normal() + (i % 50 == 3 ? 9 : 0));
        data.add("anywhere", i -> x[i] + data.normal() + (i % 17 == 3 ? 9 : 0));
        CurveData.assertSays(
                "30 rows of level 'g3' of g, and all lie above",
                CurveData.sole(USUAL.regress(data.table(), "inLevel ~ x + g"), "shared-anomalies")
                        .text());
        CurveData.assertSays(
                "share no level",
                CurveData.sole(USUAL.regress(data.table(), "anywhere ~ x + g"), "shared-anomalies")
                        .text());
    }

    @Test
    void weightsMatterOnlyIfTheQuietRowsHaveAnotherSlope() {
        for (double change : new double[] {0, 1}) {
            Simulated data = new Simulated(400, 1);
            double[] x = data.addNormal("x");
            double[] noisy = data.add("noisy", i -> i % 2);
            data.add("y", i -> (1 + change * noisy[i]) * x[i] + (0.5 + 2 * noisy[i]) * data.normal());
            assertEquals(
                    change > 0,
                    CurveData.codes(USUAL.regress(data.table(), "y ~ x + noisy"))
                            .contains("weights-matter"));
        }
    }

    @Test
    void clustersAreAdvisedOnlyWhereAUnitsErrorsPersist() {
        for (double memory : new double[] {0, 1}) {
            Simulated data = new Simulated(900, 1);
            double[] walk = {0, 0};
            double[] x = data.add("x", i -> walk[0] = (i % 15 == 0 ? 0 : walk[0]) + data.normal());
            data.add("y", i -> x[i] + (walk[1] = (i % 15 == 0 ? 0 : memory * walk[1]) + data.normal()));
            data.addWords("firm", i -> "f" + i / 15);
            boolean advised = USUAL.withAbsorbed("firm").regress(data.table(), "y ~ x").notices().stream()
                    .anyMatch(notice -> notice.remedies().contains(Remedy.of("cluster", "firm")));
            assertEquals(memory > 0, advised);
        }
    }

    @Test
    void aCeilingIsNamedAndAccusesNoRow() {
        Simulated data = new Simulated(400, 1);
        double[] x = data.addNormal("x");
        data.add("y", i -> Math.min(100, 100 + 5 * x[i] + 5 * data.normal()));
        Fit fit = USUAL.regress(data.table(), "y ~ x");
        CurveData.assertSays(
                "ceiling of 100", CurveData.sole(fit, "bounded-response").text());
        assertTrue(fit.anomalies().rows().length <= 2);
    }

    @Test
    void aLogarithmIsNotAdvisedIfItAccusesTheLowestStandards() {
        Simulated data = new Simulated(24, 1);
        double[] x = data.add("x", i -> Math.pow(5, i % 6));
        data.add("y", i -> 4 + x[i] * (1 + 0.05 * data.normal()));
        for (Remedy remedy : CurveData.sole(USUAL.fit(data.table(), "y ~ x"), "unequal-spread")
                .remedies()) {
            Fit followed = USUAL.regress(data.table(), remedy.options().getOrDefault("formula", "y ~ x"));
            assertTrue(followed.anomalies().rows().length <= 1, remedy.toString());
        }
    }

    @Test
    void theDefaultSaysWhenRegressTestsACoefficientOtherwise() {
        int told = 0;
        for (int seed = 0; seed < 60; seed++) {
            Table table = line(20, seed, i -> i / 10.0, x -> 1);
            Fit fit = USUAL.fit(table, "y ~ x");
            if (CurveData.codes(fit).contains("regress-differs")) {
                told++;
                assertTrue(fit.coefficient("x").pValue() < 0.05
                        != USUAL.regress(table, "y ~ x").coefficient("x").pValue() < 0.05);
            }
        }
        assertTrue(told > 0 && told < 30, told + " of 60");
    }

    @Test
    void aDummyThatIsOnlyInAnInteractionCanHaveItsOwnSpread() {
        Simulated data = new Simulated(240, 1);
        double[] x = data.addNormal("x");
        double[] d = data.add("d", i -> i % 2);
        data.add("y", i -> x[i] + (1 + 7 * d[i]) * data.normal());
        Fit fit = USUAL.regress(data.table(), "y ~ x + x:d");
        assertEquals(0, fit.anomalies().rows().length);
        Predictions saved = Model.fromMap(fit.model().toMap()).predict(data.table(), Interval.PREDICTION, 0.95);
        assertEquals(8, (saved.upper()[1] - saved.lower()[1]) / (saved.upper()[0] - saved.lower()[0]), 2);
    }

    @Test
    void aVastResponseHasItsFittedValue() {
        Simulated data = new Simulated(30, 1);
        double[] x = data.addNormal("x");
        data.add("y", i -> i == 4 ? 1e37 : 3 + x[i] + data.normal());
        Fit fit = USUAL.regress(data.table(), "y ~ x");
        assertEquals(fit.model().predict(data.table())[4], fit.anomalies().expected()[4], 1e-9);
    }

    @Test
    void tooFewRowsToTrimGetLeastSquares() {
        Table table = line(4, 1, i -> i, x -> 1);
        assertEquals(
                leastSquares(table, "y ~ x").coefficient("x").estimate(),
                USUAL.regress(table, "y ~ x").coefficient("x").estimate(),
                1e-12);
    }

    @Test
    void aSlipInAConstantDrawsNoAdviceToKeepIt() {
        Simulated data = new Simulated(20, 1);
        data.addNormal("x");
        data.add("y", i -> i == 7 ? 9999 : 3);
        Fit fit = USUAL.regress(data.table(), "y ~ x");
        assertArrayEquals(new int[] {7}, fit.anomalies().rows());
        assertEquals(List.of(), Notices.doubts(fit.notices()));
    }
}
