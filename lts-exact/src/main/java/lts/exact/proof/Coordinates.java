package lts.exact.proof;

import java.util.Arrays;
import lts.api.Problem;
import lts.linalg.data.Frame;
import lts.linalg.data.PreciseSum;
import lts.linalg.data.Sampling;
import lts.linalg.data.Source;
import lts.linalg.factor.Qr;
import lts.linalg.factor.Rank;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;

/**
 * The rows as a proof sees them: X whitened on the incumbent's subset and y replaced by its residuals, both with mean
 * square near 1 there. Every entry is computed from the problem's own numbers in twice the precision, so it is right to
 * its own last digit, and nothing is clipped. A far row is shrunk as a whole, which can only lower a sum of squares.
 * Immutable.
 */
public final class Coordinates {
    /** A row with regressors this far out fits alone as well as one further out would, to twelve digits. */
    private static final double FAR_REGRESSOR = 1e6;

    /** In choosing the whitening, a row counts as no further out than this, or it would squeeze the others to a sliver. */
    private static final double MOST_INFLUENCE = 100;

    /** Number of rows for each coefficient, beyond one block, in the rough covariance that the whitening needs. */
    private static final int SAMPLED_FOR_EACH = 4;

    /** The rows, with the residual last. */
    public final Block rows;

    /** The cost, in the problem's units, that is 1 here. */
    public final double unit;

    /** The largest magnitude in X. */
    final double largest;

    /** For each row, the power of two by which it was shrunk; as a rule 0. */
    final int[] shrunk;

    private final Problem problem;
    private final int p;
    private final double[] origin;
    private final double[] centres;
    private final double[] factors;
    private final double[] whitener;
    private final double scale;

    /** Takes an incumbent whose cost is positive and finite. */
    Coordinates(Incumbent incumbent) {
        problem = incumbent.regression.problem;
        p = problem.p();
        origin = incumbent.coefficients();
        scale = Math.scalb(1.0, Math.getExponent(Math.sqrt(incumbent.cost() / problem.h())));
        unit = scale * scale;
        centres = new double[p];
        factors = new double[p];
        double[] residuals = incumbent.residuals();
        int[] subset = incumbent.subset();
        int[] sample = Sampling.fixed(subset.length, Math.min(subset.length, Block.CAPACITY + SAMPLED_FOR_EACH * p));
        Arrays.setAll(sample, i -> subset[sample[i]]);
        for (int j = 0; j < p; j++) {
            locate(j, sample);
        }
        whitener = whitener(sample);
        rows = new Block(problem.n(), p + 1);
        shrunk = new int[problem.n()];
        largest = fill(residuals);
    }

    private void locate(int column, int[] sample) {
        KthSelector selection = new KthSelector(Kernels.scalar());
        double[] values = new double[sample.length];
        Arrays.setAll(values, i -> problem.get(sample[i], column));
        if (problem.hasIntercept() && column > 0) {
            centres[column] = selection.kthSigned(values, values.length, (values.length + 1) / 2);
        }
        double size = typicalDeviation(values, centres[column], selection);
        if (size == 0) {
            values = new double[problem.n()];
            problem.copy(column, 0, values.length, values, 0);
            size = typicalDeviation(values, centres[column], selection);
        }
        factors[column] = Math.scalb(1.0, -Math.max(Double.MIN_EXPONENT, Math.getExponent(size)));
    }

    /** Returns the lower median of the deviations that are not 0, or 0 if there are none. */
    private static double typicalDeviation(double[] values, double centre, KthSelector selection) {
        Kernels.scalar().standardise(values, 0, values.length, centre, 1, Double.MAX_VALUE);
        int zeros = Kernels.scalar().count(values, values.length, 0);
        return zeros == values.length ? 0 : selection.kth(values, values.length, (zeros + values.length + 1) / 2);
    }

    /** Any triangular matrix would do for the proof's truth; this one makes it quick. */
    private double[] whitener(int[] sample) {
        Qr factor = new Qr(p, Kernels.scalar());
        double[] row = new double[p + 1];
        for (int number : sample) {
            double most = MOST_INFLUENCE;
            for (int j = 0; j < p; j++) {
                row[j] = problem.get(number, j);
                Kernels.scalar().standardise(row, j, 1, centres[j], factors[j], Frame.CLIP);
                most = Math.max(most, Math.abs(row[j]));
            }
            Kernels.scalar().standardise(row, 0, p, 0, MOST_INFLUENCE / most / Math.sqrt(sample.length), Frame.CLIP);
            factor.insert(row);
        }
        for (int j = 0; j < p; j++) {
            if (Rank.isNoise(Math.abs(factor.get(j, j)), factor.columnLength(j))) {
                Arrays.fill(row, 0);
                row[j] = 1;
                factor.insert(row);
            }
        }
        return factor.whitener(p);
    }

    private double fill(double[] residuals) {
        PreciseSum sum = new PreciseSum();
        double[] high = new double[p];
        double[] low = new double[p];
        double[] row = new double[p + 1];
        double most = 0;
        for (int i = 0; i < problem.n(); i++) {
            for (int j = 0; j < p; j++) {
                double value = problem.get(i, j);
                high[j] = value - centres[j];
                sum.add(value, 1);
                sum.add(centres[j], -1);
                sum.add(high[j], -1);
                low[j] = sum.take();
            }
            double size = 0;
            for (int j = 0; j < p; j++) {
                for (int k = 0; k <= j; k++) {
                    sum.add(whitener[j * p + k], high[k] * factors[k]);
                    sum.add(whitener[j * p + k], low[k] * factors[k]);
                }
                row[j] = sum.take();
                size = Math.max(size, Math.abs(row[j]));
            }
            row[p] = residuals[i] / scale;
            store(i, row, size);
            most = size <= FAR_REGRESSOR ? Math.max(most, size) : FAR_REGRESSOR;
        }
        return most;
    }

    /** A row that overflowed shrinks to nothing. */
    private void store(int i, double[] row, double size) {
        double excess = Math.max(size / FAR_REGRESSOR, Math.abs(row[p]) / Frame.CLIP);
        if (!Double.isFinite(excess)) {
            shrunk[i] = Integer.MAX_VALUE;
            return;
        }
        shrunk[i] = excess > 1 ? Math.getExponent(excess) + 1 : 0;
        for (int j = 0; j <= p; j++) {
            rows.cells[j * rows.stride + i] = shrunk[i] == 0 ? row[j] : Math.scalb(row[j], -shrunk[i]);
        }
    }

    /** Returns the rows as a matrix. */
    public Source source() {
        return Source.of(rows.rows(), p + 1, (i, j) -> rows.cells[j * rows.stride + i]);
    }

    /** Returns true if the search sees every row at its true size, and none of them far out. */
    public boolean isWithin(double limit) {
        return largest <= limit && Arrays.stream(shrunk).allMatch(power -> power == 0);
    }

    /** Converts a fit to these rows into the problem's coefficients. */
    public double[] coefficients(double[] fit) {
        double[] change = new double[p];
        for (int j = 0; j < p; j++) {
            Kernels.scalar().addScaled(fit[j] * scale, whitener, j * p, change, 0, j + 1);
        }
        double[] coefficients = origin.clone();
        for (int j = 0; j < p; j++) {
            coefficients[j] += change[j] * factors[j];
            coefficients[0] -= change[j] * factors[j] * centres[j];
        }
        return coefficients;
    }
}
