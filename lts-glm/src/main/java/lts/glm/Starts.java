package lts.glm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Problem;
import lts.api.ResponseFamily;
import lts.api.Settings;
import lts.api.Solver;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;

/** Linear fits to the responses on the link's scale, from which the mixture begins. */
final class Starts {
    /** Reweighted least squares comes near enough to the L1 fit in this number of steps. */
    private static final int L1_STEPS = 10;

    /** A residual counts there as at least this, on the link's scale. */
    private static final double LEAST_RESIDUAL = 0.01;

    /** A start's variance is at least this multiple of that without a dispersion, from which a step can still move it. */
    private static final double LEAST_INFLATION = 1.1;

    private static final double NORMAL_MAD = 0.6745;
    private static final int BISECTIONS = 12;

    private final GlmRows rows;
    private final double[] linked;
    private final double[] ones;

    Starts(GlmRows rows) {
        this.rows = rows;
        this.linked = rows.linked();
        this.ones = rows.weightsWithout(new BitSet());
    }

    /** Returns the median of some values, which it may reorder. */
    static double median(double[] values) {
        return new KthSelector(Kernels.scalar()).kthSigned(values, values.length, (values.length + 1) / 2);
    }

    /** Returns LTS, which resists leverage; L1, which keeps small levels; and the median, which resists tight clusters. */
    List<double[]> robust(Settings settings) {
        List<double[]> starts = new ArrayList<>();
        trimmed(settings).ifPresent(starts::add);
        starts.add(leastAbsolute());
        double[] constant = rows.newColumn();
        Arrays.fill(constant, 0, rows.n, median(Arrays.copyOf(linked, rows.n)));
        starts.add(rows.leastSquares(ones, constant));
        return starts;
    }

    double[] leastSquares() {
        return rows.leastSquares(ones, linked);
    }

    /** Runs the installed heuristic on the shared search, without restarts. There may be none, or it may refuse a sample that lacks a level. */
    private Optional<double[]> trimmed(Settings settings) {

        List<Column> columns = IntStream.range(rows.intercept ? 1 : 0, rows.p)
                .mapToObj(j -> Column.adopt(Arrays.copyOf(rows.sweep.data().column(j, rows.sweep.kernels()), rows.n)))
                .toList();
        try {
            Solver solver = settings.solvers()
                    .get(settings.solvers().defaultFor("lts").info().id());
            Problem problem = Problem.of(columns, Column.adopt(Arrays.copyOf(linked, rows.n)), rows.intercept);
            return Optional.of(solver.solve(
                            problem,
                            settings.with("effort", 0)
                                    .withListener(progress -> {})
                                    .onlyFor(solver.info()))
                    .coefficients());
        } catch (BadInputException unavailable) {
            return Optional.empty();
        }
    }

    private double[] leastAbsolute() {
        double[] coefficients = leastSquares();
        double[] weights = rows.newColumn();
        for (int step = 0; step < L1_STEPS; step++) {
            rows.sweep.times(coefficients, weights);
            Arrays.setAll(
                    weights, i -> i < rows.n ? 1 / Math.max(LEAST_RESIDUAL, Math.abs(linked[i] - weights[i])) : 0);
            coefficients = rows.leastSquares(weights, linked);
        }
        return coefficients;
    }

    /** Returns the dispersion at which a typical row varies, on the link's scale, as the MAD of a start's residuals says. */
    double dispersion(ResponseFamily law, double[] coefficients) {
        double[] fitted = rows.newColumn();
        rows.sweep.times(coefficients, fitted);
        double deviation = median(i -> Math.abs(linked[i] - fitted[i])) / NORMAL_MAD;
        double mean = rows.mean(median(i -> fitted[i] + rows.offset(i)));
        double trials = median(rows::trials);
        double wanted = Math.max(
                Math.pow(deviation * trials * rows.support.slope(mean), 2),
                LEAST_INFLATION * law.variance(mean, trials, 0));
        double low = Dispersions.LEAST_LOG;
        double high = 1;
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (low + high) / 2;
            if (law.variance(mean, trials, Math.exp(middle)) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.exp(high);
    }

    private double median(IntToDoubleFunction value) {
        return median(IntStream.range(0, rows.n).mapToDouble(value).toArray());
    }
}
