package lts.model.subset;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solvers;
import lts.api.SubsetFunction;
import lts.api.SubsetMinimum;
import lts.model.table.Table;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SubsetFunctionsTest {
    /** Hides a closed form, so that the second stage must refit. */
    private record Plain(Likelihood model) implements Likelihood {
        @Override
        public int rows() {
            return model.rows();
        }

        @Override
        public double[] start() {
            return model.start();
        }

        @Override
        public double logLikelihood(int row, double[] theta) {
            return model.logLikelihood(row, theta);
        }

        @Override
        public void score(int row, double[] theta, double[] out) {
            model.score(row, theta, out);
        }

        @Override
        public void addHessian(int row, double[] theta, double weight, double[][] sum) {
            model.addHessian(row, theta, weight, sum);
        }
    }

    private static double[][] points(int n, SplittableRandom random) {
        return Stream.generate(() -> new double[] {random.nextGaussian(5, 3), random.nextGaussian()})
                .limit(n)
                .toArray(double[][]::new);
    }

    private static List<Likelihood> models(double[][] x, double[] y) {
        return List.of(
                Likelihood.exponentialMean(y),
                Likelihood.normalMean(x, 2),
                Likelihood.linearRegression(Problem.of(x, y), 0.5));
    }

    @Property(seed = "1", tries = 30)
    void everyGradientMatchesFiniteDifferences(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 21;
        double[][] x = points(n, random);
        double[] y = random.doubles(n, 0.1, 9).toArray();
        List<SubsetFunction> functions = new ArrayList<>(List.of(
                SubsetFunctions.trimmedSquares(Problem.of(x, y)),
                SubsetFunctions.logDeterminant(x),
                SubsetFunctions.trace(x)));
        models(x, y).forEach(model -> functions.add(SubsetFunctions.negativeDisplacement(model)));
        double[] weights = random.doubles(n, 0.1, 0.9).toArray();
        for (SubsetFunction function : functions) {
            double[] gradient = new double[n];
            function.evaluate(weights, gradient);
            for (int i = 1; i < n; i++) {
                double difference = (shifted(function, weights, i, 1e-4) - shifted(function, weights, i, -1e-4)) / 2e-4;
                assertEquals(
                        difference, gradient[i] - gradient[0], 1e-5 * (1 + Math.abs(difference)), function.toString());
            }
        }
    }

    private static double shifted(SubsetFunction function, double[] weights, int row, double step) {
        double[] moved = weights.clone();
        moved[row] += step;
        moved[0] -= step;
        return function.evaluate(moved, new double[weights.length]);
    }

    @Property(seed = "2", tries = 20)
    void theExponentialCaseEndsAtOneOfThePapersTwoVertices(@ForAll boolean single, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] sorted = DoubleStream.generate(random::nextExponential)
                .limit(30)
                .sorted()
                .toArray();
        List<SubsetMinimum> minima = Solvers.installed()
                .minimizer("relaxation")
                .minimize(
                        SubsetFunctions.negativeDisplacement(Likelihood.exponentialMean(sorted)),
                        15,
                        Settings.defaults().with("starts", 60).with("swap", single ? "one" : "max"));
        assertEquals(2, minima.size());
        assertArrayEquals(IntStream.range(0, 15).toArray(), minima.get(0).subset());
        assertArrayEquals(IntStream.range(15, 30).toArray(), minima.get(1).subset());
    }

    @Test
    void theClosedFormsOfDeltaEqualRefits() {
        SplittableRandom random = new SplittableRandom(3);
        OutlierSearch search = OutlierSearch.create()
                .withSettings(Settings.defaults().with("starts", 30).with("effort", 0));
        for (Likelihood model :
                models(points(24, random), random.doubles(24, 0.1, 9).toArray())) {
            assertArrayEquals(
                    search.byDisplacement(new Plain(model)).deltas(),
                    search.byDisplacement(model).deltas(),
                    1e-7);
        }
    }

    @Test
    void theTraceCriterionUnmasksShiftOutliersWithTheDeltasOfItsDefinition() {
        double[][] x = points(50, new SplittableRandom(4));
        Arrays.stream(x, 40, 50).forEach(row -> row[1] += 30);
        Deletions result = OutlierSearch.create().byTrace(Table.ofRows(x), List.of());
        assertArrayEquals(
                IntStream.range(40, 50).toArray(),
                Arrays.stream(result.deleted()).limit(10).sorted().toArray());
        double kept = totalVariance(x, result.subset());
        assertEquals(100 * kept / totalVariance(x, IntStream.range(0, 50).toArray()), result.objective(), 1e-9);
        int[] more = IntStream.concat(Arrays.stream(result.subset()), IntStream.of(result.deleted()[3]))
                .toArray();
        assertEquals(100 * (totalVariance(x, more) / kept - 1), result.deltas()[3], 1e-9);
    }

    private static double totalVariance(double[][] x, int[] rows) {
        double sum = 0;
        for (int a : rows) {
            for (int b : rows) {
                sum += Math.pow(x[a][0] - x[b][0], 2) + Math.pow(x[a][1] - x[b][1], 2);
            }
        }
        return sum / 2 / rows.length / rows.length;
    }
}
