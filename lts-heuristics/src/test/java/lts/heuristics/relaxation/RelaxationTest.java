package lts.heuristics.relaxation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.Certificate;
import lts.api.Settings;
import lts.api.SubsetFunction;
import lts.api.SubsetMinimum;
import lts.heuristics.Relaxation;
import lts.linalg.data.Sampling;
import lts.linalg.data.Workers;
import lts.search.engine.Walker;
import lts.search.step.Candidate;
import lts.search.trimming.Subsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelaxationTest {
    /** Minus the square of a weighted sum: concave, and written against the public interface alone. */
    private record SquaredSum(double[] values) implements SubsetFunction {
        @Override
        public int rows() {
            return values.length;
        }

        @Override
        public double evaluate(double[] weights, double[] gradient) {
            double sum = IntStream.range(0, rows())
                    .mapToDouble(i -> weights[i] * values[i])
                    .sum();
            IntStream.range(0, rows()).forEach(i -> gradient[i] = -2 * sum * values[i]);
            return -sum * sum;
        }
    }

    /** Convex, so that a full swap can overshoot. */
    private record Balance(SquaredSum opposite) implements SubsetFunction {
        @Override
        public int rows() {
            return opposite.rows();
        }

        @Override
        public double evaluate(double[] weights, double[] gradient) {
            double value = -opposite.evaluate(weights, gradient);
            Arrays.setAll(gradient, i -> -gradient[i]);
            return value;
        }
    }

    @ParameterizedTest
    @CsvSource({"one,vertex", "max,vertex", "max,mixed"})
    void bothMinimaOfAUsersFunctionAreReturned(String swap, String start) {
        SubsetFunction function = new SquaredSum(new double[] {-4, -3, -2, -1, 1, 2, 3, 5});
        List<SubsetMinimum> minima = new Relaxation()
                .minimize(function, 3, Settings.defaults().with("swap", swap).with("start", start));
        assertArrayEquals(new int[] {5, 6, 7}, minima.get(0).subset());
        assertArrayEquals(new int[] {0, 1, 2}, minima.get(1).subset());
        assertEquals(-81, minima.get(1).value());
        assertEquals(Certificate.Kind.STEP_STABLE, minima.get(0).certificate().kind());
    }

    @Property(seed = "1", tries = 100)
    void descentEndsAtAVertexThatIsNoHigher(
            @ForAll @IntRange(min = 4, max = 40) int n, @ForAll boolean centre, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SubsetFunction function = new SquaredSum(random.doubles(n, -1, 1).toArray());
        int h = n / 2 + 1;
        double[] weights = new double[n];
        Subsets.weights(Sampling.subset(n, h, random), weights);
        Arrays.setAll(weights, i -> centre ? (double) h / n : weights[i]);
        double before = function.evaluate(weights, new double[n]);
        ProjectedGradient.descend(
                function, weights, new double[n], Settings.defaults().start());
        assertTrue(function.evaluate(weights, new double[n]) <= before + 1e-12);
        assertEquals(h, Arrays.stream(weights).filter(w -> w > 1 - 1e-9).count());
        assertEquals(n - h, Arrays.stream(weights).filter(w -> w < 1e-9).count());
    }

    @Property(seed = "2", tries = 100)
    void noSwapRaisesTheValueEvenIfTheFunctionIsNotGravitational(@ForAll SubsetLandscape.Swap swap, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SubsetFunction function =
                new Balance(new SquaredSum(random.doubles(30, -1, 2).toArray()));
        Walker walker = new SubsetLandscape(
                        function,
                        15,
                        SubsetLandscape.Origin.VERTEX,
                        swap,
                        Settings.defaults().withSeed(seed).start())
                .walker(Workers.ALONE);
        Candidate current = walker.improve(walker.start(1, random), 0, 0);
        assertTrue(walker.improve(walker.start(2, random), 0, 0).cost() <= current.cost());
        for (int step = 0; step < 10; step++) {
            Candidate next = walker.improve(current, 1, 0);
            assertTrue(next.cost() <= current.cost());
            current = next;
        }
    }
}
