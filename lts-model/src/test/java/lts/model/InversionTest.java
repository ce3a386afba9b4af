package lts.model;

import static lts.model.CurveData.assertBetween;
import static lts.model.CurveData.assertSays;
import static lts.model.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InversionTest {
    private static final RobustRegression PLAIN =
            RobustRegression.create().withEstimator("lts").withAlpha(1).withErrors(Errors.NAIVE);
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private static Table readings(double... y) {
        return Table.of(Variable.ofNumbers("y", y));
    }

    private static double[] answer(Inversion inversion, int row) {
        return new double[] {
            inversion.lower()[row], inversion.estimates()[row], inversion.upper()[row]
        };
    }

    private static CurveData twelve(DoubleUnaryOperator truth, double noise) {
        return new CurveData(IntStream.rangeClosed(1, 12).asDoubleStream().toArray(), truth, mean -> noise, 1);
    }

    /** Fieller's closed form for a line through twelve rows, and the mean of m readings. */
    private static double[] fieller(CurveData data, double reading, int m) {
        double meanX = Arrays.stream(data.x).sum() / 12;
        double meanY = Arrays.stream(data.y).sum() / 12;
        double sxx = Arrays.stream(data.x).map(x -> (x - meanX) * (x - meanX)).sum();
        double slope = IntStream.range(0, 12)
                        .mapToDouble(i -> (data.x[i] - meanX) * data.y[i])
                        .sum()
                / sxx;
        double squares =
                Arrays.stream(data.y).map(y -> (y - meanY) * (y - meanY)).sum() - slope * slope * sxx;
        double c = Math.pow(2.228138851986, 2) * squares / 10;
        double d = reading - meanY;
        double a = slope * slope - c / sxx;
        double root = Math.sqrt(slope * slope * d * d - a * (d * d - c * (1.0 / m + 1.0 / 12)));
        return new double[] {meanX + (slope * d - root) / a, meanX + d / slope, meanX + (slope * d + root) / a};
    }

    @Test
    void aLineGivesFiellersIntervalForOneReadingAndForReplicates() {
        CurveData data = twelve(x -> 30 - 2 * x, 1);
        Model model = Model.fromMap(PLAIN.fit(data.table(), "y ~ x").model().toMap());
        Table unknowns = readings(20, 50, 21, Double.NaN, 25).with(Variable.ofWords("id", "a", "b", "a", "c", "a"));
        Inversion single = Inversion.of(model, unknowns, 0.95);
        assertArrayEquals(fieller(data, 20, 1), answer(single, 0), 1e-8);
        assertArrayEquals(fieller(data, 50, 1), answer(single, 1), 1e-8);
        assertEquals(List.of("", "beyond the standards", "", "no reading", ""), single.notes());
        Inversion means = Inversion.of(model, unknowns, 0.95, "id");
        assertArrayEquals(fieller(data, 22, 3), answer(means, 0), 1e-8);
        assertArrayEquals(answer(means, 0), answer(means, 4));
    }

    @Test
    void aSlopeInDoubtLeavesBothEndsOpen() {
        Inversion flat =
                Inversion.of(PLAIN.fit(twelve(x -> 5, 1).table(), "y ~ x").model(), readings(5, 12), 0.99);
        assertArrayEquals(new double[] {-OPEN, -OPEN}, flat.lower());
        assertArrayEquals(new double[] {OPEN, OPEN}, flat.upper());
    }

    @Test
    void aParabolaHasTwoSolutionsOnlyIfItTurnsAmongTheStandards() {
        Model arch = PLAIN.fit(twelve(x -> x * (13 - x), 0.01).table(), "y ~ poly(x, 2)")
                .model();
        Inversion two = Inversion.of(arch, readings(30, 50), 0.95);
        assertEquals(List.of("more than one solution", "above the curve's range"), two.notes());
        assertArrayEquals(new double[] {Double.NaN, Double.NaN}, two.estimates());
        Model bent = PLAIN.fit(twelve(x -> x * (30 - x), 0.01).table(), "y ~ poly(x, 2)")
                .model();
        assertArrayEquals(new double[] {5, 5, 5}, answer(Inversion.of(bent, readings(125), 0.95), 0), 0.01);
    }

    @ParameterizedTest
    @CsvSource({"y ~ x, 1 / x^2", "y ~ log(x), 1 / y^2", "log(y) ~ sqrt(x), x"})
    void atEachEndThePredictionIntervalJustHoldsTheReading(String formula, String weights) {
        Model model = PLAIN.withWeights(weights)
                .fit(twelve(x -> 3 + 2 * x, 0.2).table(), formula)
                .model();
        Predictions back = model.predict(
                Table.of(Variable.ofNumbers("x", answer(Inversion.of(model, readings(14), 0.9), 0))),
                Interval.PREDICTION,
                0.9);
        double y = formula.startsWith("log") ? Math.log(14) : 14;
        assertArrayEquals(
                new double[] {y, y, y}, new double[] {back.upper()[0], back.values()[1], back.lower()[2]}, 1e-9);
    }

    @Test
    void withoutTheirWeightsReadingsGetNoInterval() {
        Table table = twelve(x -> 3 + 2 * x, 0.2).table(Variable.ofNumbers("w", twelve(x -> 0.01 * x, 0).y));
        Inversion found =
                Inversion.of(PLAIN.withWeights("w").fit(table, "y ~ x").model(), readings(14), 0.95);
        assertEquals(5.5, found.estimates()[0], 0.2);
        assertArrayEquals(new double[] {Double.NaN}, found.upper());
        assertEquals("no-weights", found.notices().get(0).code());
    }

    @Test
    void aReadingNearTheBlankKeepsItsUpperEndAlthoughTheVarianceGrowsWithTheDose() {
        Fit fit = PLAIN.withWeights("1 / (1 + 0.01 * x)")
                .fit(CurveData.doses(2, 1).table(), CurveData.DOSES);
        Inversion found =
                Inversion.of(fit.model(), readings(fit.coefficient("bottom").estimate() + 2), 0.95);
        assertEquals(Double.NEGATIVE_INFINITY, found.lower()[0]);
        assertBetween(found.estimates()[0], 1, found.upper()[0]);
    }

    @Test
    void intervalsFromADoseResponseCurveCover() {
        int covered = 0;
        SplittableRandom random = new SplittableRandom(7);
        for (int seed = 0; seed < 100; seed++) {
            Model model =
                    PLAIN.fit(CurveData.doses(2, seed).table(), CurveData.DOSES).model();
            Inversion found = Inversion.of(model, readings(50 + 4 * random.nextGaussian()), 0.8);
            covered += found.lower()[0] <= 2 && 2 <= found.upper()[0] ? 1 : 0;
        }
        assertBetween(70, 90, covered);
    }

    @Test
    void aReadingNearAPlateauHasAnOpenEndAndOneBeyondItNoNumber() {
        Fit fit = PLAIN.fit(CurveData.doses(2, 1).table(), CurveData.DOSES);
        Inversion found =
                Inversion.of(fit.model(), readings(fit.coefficient("top").estimate() - 4, 500, -50), 0.95);
        assertEquals(List.of("open interval", "above the curve's range", "below the curve's range"), found.notes());
        assertEquals(OPEN, found.upper()[0]);
        assertBetween(2, found.estimates()[0], found.lower()[0]);
        Model rate = PLAIN.fit(twelve(x -> 9 * x / (2 + x), 0.1).table(), Curve.ofShape("y ~ x", "michaelis-menten"))
                .model();
        assertEquals(
                List.of("below the curve's range", "above the curve's range"),
                Inversion.of(Model.fromMap(rate.toMap()), readings(-1, 20), 0.95)
                        .notes());
    }

    @Test
    void eachRowIsReadFromTheCurveOfItsGroupOrLevel() {
        double[] x = IntStream.range(0, 40).mapToDouble(i -> i % 20).toArray();
        CurveData data = new CurveData(x, each -> 2 * each, mean -> 0.01, 1)
                .off(10, IntStream.range(20, 40).toArray());
        Table table = data.table(Variable.ofWords(
                "g", IntStream.range(0, 40).mapToObj(i -> i < 20 ? "a" : "b").toArray(String[]::new)));
        Table unknowns = readings(20, 20, 20)
                .with(Variable.ofWords("g", "b", "a", null))
                .with(Variable.ofNumbers("id", 1, 1, 1));
        for (Model model : List.of(
                PLAIN.fitBy(table, "y ~ x", "g").model(),
                PLAIN.fit(table, "y ~ x * g").model(),
                RobustRegression.create().withAbsorbed("g").fit(table, "y ~ x").model())) {
            Inversion found = Inversion.of(model, unknowns, 0.95, "id");
            assertArrayEquals(new double[] {5, 10, Double.NaN}, found.estimates(), 0.02);
            assertEquals("no curve for this row", found.notes().get(2));
            assertEquals(model.effects().isEmpty(), found.lower()[0] < found.estimates()[0]);
        }
    }

    @Test
    void aModelWithoutItsStandardsIsStillInverted() {
        CurveData data = twelve(x -> 30 - 2 * x, 1);
        Map<String, Object> saved = PLAIN.fit(data.table(), "y ~ x").model().toMap();
        saved.remove("standards");
        Inversion found = Inversion.of(Model.fromMap(saved), readings(20), 0.95);
        assertArrayEquals(fieller(data, 20, 1), answer(found, 0), 1e-8);
        assertSays("range of its standards", found.warnings().get(0));
    }

    @Test
    void whatCannotBeInvertedIsRefused() {
        CurveData data = twelve(x -> x, 1);
        Table table = data.table(Variable.ofNumbers("z", twelve(x -> x * x, 1).y));
        assertRefused(
                "but this has x, z",
                () -> Inversion.of(PLAIN.fit(table, "y ~ x + z").model(), readings(1), 0.95));
        assertRefused(
                "holds the unknown x",
                () -> Inversion.of(PLAIN.fit(table, "I(y / x) ~ x").model(), readings(1), 0.95));
        Model weighted = PLAIN.withWeights("I(z^2)").fit(table, "y ~ x").model();
        assertRefused("column 'y'", () -> Inversion.of(weighted, Table.of(Variable.ofNumbers("q", 1)), 0.95));
        Table unequal = readings(3, 4).with(Variable.ofNumbers("z", 1, 2)).with(Variable.ofWords("id", "a", "a"));
        assertRefused("sets their variance: z", () -> Inversion.of(weighted, unequal, 0.95, "id"));
    }
}
