package lts.scale;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.Linearisation;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solvers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.store.RawStore;

/** Checks the bootstrap's correction against full refits, written from the definitions, under perturbed frequencies. */
class LinearisationTest {
    private static final int N = 60;
    private static final double S_REACH = 1.54764;
    private static final double M_REACH = 4.685061;

    /** The errors are skewed, or the scale's term would all but vanish and its sign would not show. */
    private static Problem skewed(SplittableRandom random) {
        double[][] x = new double[N][];
        double[] y = new double[N];
        for (int i = 0; i < N; i++) {
            x[i] = new double[] {100 + random.nextGaussian(), 1e-3 * random.nextGaussian()};
            y[i] = x[i][0] + 1e3 * x[i][1] + Math.exp(random.nextGaussian()) + (i < 6 ? 50 : 0);
        }
        return Problem.of(x, y);
    }

    private static double[] weightedStep(Problem problem, double[] from, double[] frequencies, double reach) {
        double[] residuals = problem.residuals(from);
        double[][] x = new double[N][3];
        double[][] r = new double[N][1];
        for (int i = 0; i < N; i++) {
            double root = Math.sqrt(frequencies[i]) * Math.max(0, 1 - Math.pow(residuals[i] / reach, 2));
            for (int j = 0; j < 3; j++) {
                x[i][j] = root * problem.get(i, j);
            }
            r[i][0] = root * residuals[i];
        }
        QR<Double> qr = QR.R064.make(N, 3);
        qr.decompose(RawStore.wrap(x));
        double[] step = qr.getSolution(RawStore.wrap(r)).toRawCopy1D();
        return IntStream.range(0, 3).mapToDouble(j -> from[j] + step[j]).toArray();
    }

    private static double[] refit(Problem problem, Solution start, double[] frequencies, boolean mStep) {
        double target = (N - 3) / 2.0 * Arrays.stream(frequencies).sum() / N;
        double[] point = start.coefficients();
        double scale = start.objective();
        for (int step = 0; step < 600; step++) {
            double[] residuals = problem.residuals(point);
            double sum = 0;
            for (int i = 0; i < N; i++) {
                sum += frequencies[i] * Definitions.bisquare(residuals[i] / scale / S_REACH);
            }
            scale *= Math.sqrt(sum / target);
            point = weightedStep(problem, point, frequencies, scale * S_REACH);
        }
        for (int step = 0; mStep && step < 200; step++) {
            point = weightedStep(problem, point, frequencies, scale * M_REACH);
        }
        return point;
    }

    @Property(seed = "1", tries = 12)
    void theCorrectedStepAndTheInfluencesAreTheRefitsDerivative(@ForAll boolean mm, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = skewed(random);
        Solution solution = Solvers.installed().get(mm ? "mm" : "fast-s").solve(problem, Settings.defaults());
        Linearisation linear = solution.estimate().orElseThrow().linearise().orElseThrow();
        double[][] covariance = solution.estimate().orElseThrow().covariance().orElseThrow();
        int[] clusters = IntStream.range(0, N).map(i -> i % 20).toArray();
        double size = 1e-4;
        double[] shifts = random.doubles(20, -size, size).toArray();
        double[] up = Arrays.stream(clusters).mapToDouble(k -> 1 + shifts[k]).toArray();
        double[] down = Arrays.stream(clusters).mapToDouble(k -> 1 - shifts[k]).toArray();
        double[] above = refit(problem, solution, up, mm);
        double[] below = refit(problem, solution, down, mm);
        double[] change = linear.change(up).orElseThrow();
        double[][] influences = linear.influences(clusters, 20);
        for (int j = 0; j < 3; j++) {
            int column = j;
            double expected = (above[j] - below[j]) / 2;
            double tolerance = 1e-3 * size * Math.sqrt(covariance[j][j]);
            assertEquals(expected, change[j], tolerance);
            assertEquals(
                    expected,
                    IntStream.range(0, 20)
                            .mapToDouble(k -> shifts[k] * influences[k][column])
                            .sum(),
                    tolerance);
        }
    }

    @Test
    void frequenciesThatLeaveTooFewRowsGiveNoChange() {
        Solution solution = Solvers.installed().get("mm").solve(skewed(new SplittableRandom(1)), Settings.defaults());
        double[] frequencies = new double[N];
        Arrays.fill(frequencies, 0, 8, 7.5);
        assertTrue(solution.estimate()
                .orElseThrow()
                .linearise()
                .orElseThrow()
                .change(frequencies)
                .isEmpty());
    }
}
