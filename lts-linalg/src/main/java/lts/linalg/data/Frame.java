package lts.linalg.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import lts.linalg.factor.Cholesky;
import lts.linalg.factor.Rank;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;

/**
 * Coordinates in which [X y] is well scaled, so that normal equations can steer a search whatever the units and origin.
 * Columns are centred on a median (if there is an intercept) and divided by a power of two near their median deviation.
 * A column that nearly depends on earlier ones is replaced by what it adds to them. Immutable.
 */
public final class Frame implements Serializable {
    private static final long serialVersionUID = 1L;
    /** Within this exponent, a power of two and its inverse are both normal doubles. */
    public static final int MOST_EXPONENT = 1000;

    /** Residuals in the data's own units are clipped here, so that their squares stay finite. */
    public static final double SQUARABLE = 1e150;

    /** Standardised values are clipped here, so that sums of their squares stay finite. */
    public static final double CLIP = 1e100;

    /** Centres and units only have to be roughly right. Many columns get more rows, so that the sample has full rank. */
    private static final int SAMPLE = 255;

    private static final int SAMPLE_FOR_EACH = 4;

    /** Where earlier columns leave less than this share of a column, normal equations would lose six digits on it. */
    private static final double NEARLY_DEPENDENT = 1e-3;

    /** Deviations that jump by this factor about their median come from two groups, and the median may be either's. */
    private static final double SPLIT = 1e4;

    private final int p;
    private final double[] centre;
    private final double[] factor;

    /** For each column of X, nothing, or its replacement as a combination of itself and the earlier columns. */
    private final double[][] mix;

    private boolean plainlyIndependent = true;

    /** Chooses coordinates from a fixed sample of the rows. The last column is y. */
    public Frame(Source source, boolean intercept, Kernels kernels) {
        p = source.columns() - 1;
        centre = new double[p + 1];
        factor = new double[p + 1];
        mix = new double[p][0];
        KthSelector selection = new KthSelector(Kernels.scalar());
        int size = Math.min(source.rows(), Math.max(SAMPLE, SAMPLE_FOR_EACH * p));
        int[] rows = Sampling.fixed(source.rows(), size);
        double[][] sample = new double[p + 1][size];
        for (int j = 0; j <= p; j++) {
            for (int i = 0; i < size; i++) {
                sample[j][i] = source.cell().get(rows[i], j);
            }
            double[] deviations = sample[j].clone();
            double mad = locate(j, intercept, deviations, selection);
            if (size < source.rows() && (mad == 0 || isSplit(deviations, selection))) {
                double[] all = new double[source.rows()];
                source.slice().copy(j, 0, all.length, all, 0);
                mad = locate(j, intercept, all, selection);
            }
            factor[j] = mad == 0 ? 1 : Math.scalb(1.0, -Math.min(MOST_EXPONENT, Math.getExponent(mad)));
            kernels.standardise(sample[j], 0, size, centre[j], factor[j], CLIP);
        }
        decorrelate(sample, kernels);
    }

    private Frame(Frame other) {
        p = other.p;
        centre = other.centre;
        factor = other.factor;
        mix = new double[p][0];
    }

    private Frame(int p) {
        this.p = p;
        centre = new double[p + 1];
        factor = new double[p + 1];
        mix = new double[p][0];
        Arrays.fill(factor, 1);
    }

    /** Returns the frame that changes nothing, for a cost that depends on the columns' units. */
    public static Frame identity(int p) {
        return new Frame(p);
    }

    /** Returns this frame's centres and units alone, in which each column is still itself. */
    public Frame unmixed() {
        return new Frame(this);
    }

    /** With nearly half the values vastly far from the rest, a sample may put its median on the wrong side. */
    private static boolean isSplit(double[] deviations, KthSelector selection) {
        double near = selection.kth(deviations, deviations.length, deviations.length / 3);
        int within = Kernels.scalar().count(deviations, 0, deviations.length, SPLIT * (near == 0 ? 1 : near));
        return within < deviations.length * 2 / 3;
    }

    /**
     * Sets a column's centre, turns its values into deviations and returns their median; if that is 0, as for a dummy,
     * the lower median of those that are not.
     */
    private double locate(int column, boolean intercept, double[] values, KthSelector selection) {
        if (intercept && column > 0) {
            centre[column] = selection.kthSigned(values, values.length, (values.length + 1) / 2);
        }
        int zeros = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] -= centre[column];
            zeros += values[i] == 0 ? 1 : 0;
        }
        int middle = values.length / 2 + 1;
        return selection.kth(values, values.length, zeros < middle ? middle : (zeros + values.length + 1) / 2);
    }

    /** Runs Gram-Schmidt on the sample, with rows shrunk to a common size so that no outlier decides. */
    private void decorrelate(double[][] sample, Kernels kernels) {
        int size = sample[0].length;
        for (int i = 0; i < size; i++) {
            double largest = 1;
            for (int j = 0; j < p; j++) {
                largest = Math.abs(sample[j][i]) > largest ? Math.abs(sample[j][i]) : largest;
            }
            for (int j = 0; j < p; j++) {
                sample[j][i] /= largest;
            }
        }
        double[][] combination = new double[p][p];
        double[] squares = new double[p];
        for (int j = 0; j < p; j++) {
            double before = kernels.dot(sample[j], 0, sample[j], 0, size);
            combination[j][j] = 1;
            for (int k = 0; k < j; k++) {
                double share = squares[k] == 0 ? 0 : kernels.dot(sample[k], 0, sample[j], 0, size) / squares[k];
                kernels.addScaled(-share, sample[k], 0, sample[j], 0, size);
                kernels.addScaled(-share, combination[k], 0, combination[j], 0, j);
            }
            double after = kernels.dot(sample[j], 0, sample[j], 0, size);
            double left = Math.sqrt(after / before);
            squares[j] = Rank.isNoise(left, 1) ? 0 : after;
            plainlyIndependent &= left > NEARLY_DEPENDENT;
            if (!Rank.isNoise(left, 1) && left <= NEARLY_DEPENDENT) {
                mix[j] = new double[j + 1];
                kernels.addScaled(1 / left, combination[j], 0, mix[j], 0, j + 1);
            }
        }
    }

    /** Returns true if the sample alone shows that the columns of X are far from dependent. */
    public boolean isPlainlyIndependent() {
        return plainlyIndependent;
    }

    /** Returns the factor by which the replacing of nearly dependent columns magnifies their rounding errors. */
    public double amplification() {
        double most = 1;
        for (double[] shares : mix) {
            for (double share : shares) {
                most = Math.max(most, Math.abs(share));
            }
        }
        return most;
    }

    /** Returns a column's origin. */
    public double centre(int column) {
        return centre[column];
    }

    /** Returns the length, in a column's own units, that is 1 here. For y, this is the unit of the residuals. */
    public double unit(int column) {
        return 1 / factor[column];
    }

    /** Converts a block of original rows in place. */
    void apply(Block block, Kernels kernels) {
        int n = block.rows();
        for (int j = 0; j <= p; j++) {
            kernels.standardise(block.cells, j * block.stride, n, centre[j], factor[j], CLIP);
        }
        for (int j = p - 1; j > 0; j--) {
            for (int k = 0; k < j && mix[j].length > 0; k++) {
                kernels.addScaled(
                        mix[j][k] / mix[j][j], block.cells, k * block.stride, block.cells, j * block.stride, n);
            }
            if (mix[j].length > 0) {
                kernels.standardise(block.cells, j * block.stride, n, 0, mix[j][j], CLIP);
            }
        }
    }

    /** Converts coefficients of this frame to the original columns. */
    public double[] toOriginal(double[] coefficients) {
        double[] original = changeToOriginal(coefficients);
        original[0] += centre[p];
        return original;
    }

    /** Converts a difference of two coefficient vectors. */
    public double[] changeToOriginal(double[] change) {
        double[] original = change.clone();
        for (int j = 1; j < p; j++) {
            for (int k = 0; k < mix[j].length; k++) {
                original[k] = (k == j ? 0 : original[k]) + mix[j][k] * change[j];
            }
        }
        for (int j = 0; j < p; j++) {
            original[j] = Math.scalb(original[j], Math.getExponent(factor[j]) - Math.getExponent(factor[p]));
            original[0] -= original[j] * centre[j];
        }
        return original;
    }

    /** Converts coefficients of the original columns to this frame. */
    public double[] fromOriginal(double[] original) {
        double[] coefficients = original.clone();
        coefficients[0] -= centre[p];
        for (int j = p - 1; j >= 0; j--) {
            coefficients[0] += original[j] * centre[j];
            coefficients[j] = Math.scalb(coefficients[j], Math.getExponent(factor[p]) - Math.getExponent(factor[j]));
        }
        for (int j = p - 1; j > 0; j--) {
            if (mix[j].length > 0) {
                coefficients[j] /= mix[j][j];
                for (int k = 0; k < j; k++) {
                    coefficients[k] -= mix[j][k] * coefficients[j];
                }
            }
        }
        return coefficients;
    }

    /** Returns vectors whose products vv&prime; add up to {@link #covarianceToOriginal}; none unless it is definite. */
    public double[][] covarianceRoot(double[] covariance) {
        Cholesky factor = new Cholesky(p);
        if (!factor.factor(covariance, p)) {
            return new double[0][];
        }
        double[] root = factor.root();
        return IntStream.range(0, p)
                .mapToObj(j -> changeToOriginal(Arrays.copyOfRange(root, j * p, (j + 1) * p)))
                .toArray(double[][]::new);
    }

    /** Converts the covariance of this frame's coefficients, stored by rows, to the original columns. */
    public double[][] covarianceToOriginal(double[] covariance) {
        double[][] half = new double[p][];
        for (int j = 0; j < p; j++) {
            half[j] = changeToOriginal(Arrays.copyOfRange(covariance, j * p, (j + 1) * p));
        }
        double[][] original = new double[p][];
        double[] column = new double[p];
        for (int j = 0; j < p; j++) {
            for (int k = 0; k < p; k++) {
                column[k] = half[k][j];
            }
            original[j] = changeToOriginal(column);
        }
        return original;
    }
}
