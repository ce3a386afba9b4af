package lts.curves;

import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import lts.api.Certificate;
import lts.api.Column;
import lts.api.CurveModel;
import lts.api.CurveProblem;
import lts.api.CurveShape;
import lts.api.Settings;
import lts.api.Solution;
import lts.curves.Curves.Kind;
import lts.curves.Curves.Sample;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static final double[] X =
            IntStream.range(0, 40).mapToDouble(i -> 100.0 * i).toArray();

    private static double[] decay() {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, 40)
                .mapToDouble(i -> 500 * exp(-X[i] / 1000) + random.nextGaussian() + (i % 9 == 4 ? 200 : 0))
                .toArray();
    }

    @Property(tries = 200, seed = "1")
    void aConcentrationStepNeverRaisesTheCost(@ForAll Kind kind, @ForAll long seed) {
        CurveProblem problem = Curves.sample(kind, 20, true, seed).problem();
        SplittableRandom random = new SplittableRandom(seed);
        double[] point = Arrays.stream(problem.starts().get(0))
                .map(b -> b * exp(0.3 * random.nextGaussian()))
                .toArray();
        LevenbergMarquardt steps = new LevenbergMarquardt(problem, () -> false);
        for (int step = 0; step < 5; step++) {
            double[] from = point;
            int[] kept = IntStream.range(0, 20)
                    .boxed()
                    .sorted((a, b) -> Double.compare(steps.cost(a, from), steps.cost(b, from)))
                    .limit(problem.h())
                    .mapToInt(i -> i)
                    .sorted()
                    .toArray();
            point = steps.step(from, kept);
            assertTrue(Curves.trimmedSquares(problem, point) <= Curves.trimmedSquares(problem, from) * (1 + 1e-14));
        }
    }

    @Property(tries = 10, seed = "1")
    void anyNumberOfThreadsGivesTheSameBits(@ForAll Kind kind, @ForAll boolean nested, @ForAll long seed) {
        CurveProblem problem =
                Curves.sample(kind, nested ? 2000 : 120, true, seed).problem();
        Settings settings = Curves.DEFAULTS.withSeed(seed).with("effort", 0.3);
        Solution alone = Curves.SOLVER.solve(problem, settings.withThreads(1));
        Solution shared = Curves.SOLVER.solve(problem, settings.withThreads(4));
        assertArrayEquals(alone.coefficients(), shared.coefficients());
        assertEquals(alone.certificate().multistart(), shared.certificate().multistart());
    }

    @Test
    void onFewRowsTheFitIsTheBestOfAllSubsets() {
        for (int seed = 0; seed < 10; seed++) {
            Sample sample = Curves.sample(Kind.MICHAELIS_MENTEN, 10, true, seed);
            CurveProblem problem = sample.problem();
            double least = IntStream.range(0, 1 << 10)
                    .filter(mask -> Integer.bitCount(mask) == problem.h())
                    .mapToObj(mask -> IntStream.range(0, 10)
                            .mapToDouble(i -> mask >> i & 1)
                            .toArray())
                    .mapToDouble(weights -> Curves.SOLVER
                            .leastSquares(problem, weights, sample.truth(), Curves.DEFAULTS)
                            .objective())
                    .min()
                    .orElseThrow();
            assertEquals(least, Curves.SOLVER.solve(problem, Curves.DEFAULTS).objective(), 1e-9 * least);
        }
    }

    @Test
    void aStartOfTheWrongSizeStillFindsTheCurve() {
        Solution fit = Curves.SOLVER.solve(
                Curves.formula((b, x) -> b[0] * exp(-b[1] * x), X, decay(), 1, 10), Curves.DEFAULTS);
        Curves.assertClose(new double[] {500, 0.001}, fit.coefficients(), 0.02);
    }

    @Test
    void aPriorWeightScalesItsRow() {
        double[] y = decay();
        double[] scaled =
                IntStream.range(0, 40).mapToDouble(i -> y[i] * (1 + X[i])).toArray();
        CurveProblem weighted = Curves.formula((b, x) -> b[0] * exp(-b[1] * x), X, y, 400, 0.002)
                .withWeights(
                        Column.adopt(Arrays.stream(X).map(x -> pow(1 + x, 2)).toArray()));
        CurveProblem plain = Curves.formula((b, x) -> (1 + x) * b[0] * exp(-b[1] * x), X, scaled, 400, 0.002);
        Curves.assertClose(
                Curves.SOLVER.solve(plain, Curves.DEFAULTS).coefficients(),
                Curves.SOLVER.solve(weighted, Curves.DEFAULTS).coefficients(),
                1e-7);
    }

    @Test
    void undefinedRowsAreTrimmedAndTooManyAreExplained() {
        double[] y =
                Arrays.stream(X).map(x -> x > 450 ? 3 * Math.sqrt(x - 450) : 0).toArray();
        ToDoubleBiFunction<double[], Double> root = (b, x) -> b[0] * Math.sqrt(x - b[1]);
        Solution fit = Curves.SOLVER.solve(Curves.formula(root, X, y, 1, 250), Curves.DEFAULTS);
        Curves.assertClose(new double[] {3, 450}, fit.coefficients(), 1e-9);
        Curves.assertRefused(
                "undefined or infinite at the start b1 = 1.0, b2 = 1950.0, in 20 of the 40 rows",
                () -> Curves.SOLVER.solve(Curves.formula(root, X, y, 1, 1950), Curves.DEFAULTS));
        Solution edge = Curves.SOLVER.solve(Curves.formula(root, X, y, 1, -50).withH(40), Curves.DEFAULTS);
        assertEquals(Certificate.Kind.NONE, edge.certificate().kind());
        assertTrue(edge.warnings().get(0).startsWith("the fit did not converge"));
    }

    @Test
    void aCancelledSearchReturnsATrueObjectiveAndClaimsNothing() {
        CurveProblem problem = Curves.sample(Kind.PEAK, 50, true, 1).problem();
        Solution fit = Curves.SOLVER.solve(problem, Curves.DEFAULTS.withCancellation(() -> true));
        assertTrue(fit.certificate().stoppedEarly());
        assertEquals(Certificate.Kind.NONE, fit.certificate().kind());
        assertEquals(Curves.trimmedSquares(problem, fit.coefficients()), fit.objective(), 1e-9 * fit.objective());
    }

    /** Returns how often a solve evaluates a dose-response curve, for each row. */
    private static double passes(int n, long seed) {
        Sample sample = Curves.sample(Kind.DOSE_RESPONSE, n, true, seed);
        CountingShape shape = new CountingShape(Kind.DOSE_RESPONSE.shape, new LongAdder());
        Solution fit = Curves.SOLVER.solve(
                CurveProblem.of(shape, Column.of(sample.x()), Column.of(sample.y())), Curves.DEFAULTS);
        assertTrue(sample.distance(fit.coefficients()) < 15 / Math.sqrt(n));
        return shape.evaluations().doubleValue() / n;
    }

    @Test
    void aSmallCurveTakesAFewHundredPassesAndALargeOneFewer() {
        assertTrue(IntStream.range(0, 20)
                        .mapToDouble(seed -> passes(24, seed))
                        .average()
                        .orElseThrow()
                < 400);
        assertTrue(passes(40_000, 1) < 200);
    }

    private record CountingShape(CurveShape shape, LongAdder evaluations) implements CurveShape {
        @Override
        public String id() {
            return shape.id();
        }

        @Override
        public String description() {
            return shape.description();
        }

        @Override
        public List<String> parameters() {
            return shape.parameters();
        }

        @Override
        public String formula() {
            return shape.formula();
        }

        @Override
        public List<double[]> starts(Column x, Column y) {
            return shape.starts(x, y);
        }

        @Override
        public CurveModel model(Column x) {
            CurveModel model = shape.model(x);
            return new CurveModel() {
                @Override
                public List<String> parameters() {
                    return model.parameters();
                }

                @Override
                public double value(int row, double[] b) {
                    evaluations.increment();
                    return model.value(row, b);
                }

                @Override
                public double value(int row, double[] b, double[] gradient) {
                    evaluations.increment();
                    return model.value(row, b, gradient);
                }

                @Override
                public boolean keepsSign(int parameter) {
                    return model.keepsSign(parameter);
                }
            };
        }
    }
}
