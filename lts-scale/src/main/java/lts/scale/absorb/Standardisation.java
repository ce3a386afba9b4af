package lts.scale.absorb;

import java.util.Arrays;
import java.util.SplittableRandom;
import lts.api.BadInputException;
import lts.api.Problem;
import lts.linalg.data.Frame;
import lts.linalg.data.Sampling;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Kernels;
import lts.linalg.panel.Panel;

/** A problem's columns in a panel's order, each divided by a power of two near its typical change within a main level. */
final class Standardisation {
    /** A quantile of this many changes is well within a power of two. */
    private static final int CHANGES = 255;

    /** Two values that differ by less than this share are one, but for rounding. */
    private static final double ROUNDING = 1e-15;

    /** Beyond this, squares of the response leave the range of a double. */
    private static final double EXTREME_UNIT = 1e140;

    final double[][] columns;
    private final double[] units;
    private final int p;

    Standardisation(Problem problem, Panel panel, Workers workers) {
        p = problem.p();
        columns = panel.columns(p + 1, j -> row -> problem.get(row, j), workers);
        units = new double[p + 1];
        for (int j = 0; j <= p; j++) {
            double change = typicalChange(panel, columns[j]);
            if (change == 0 && j < p) {
                throw new BadInputException("regressor " + j + " is constant within the levels of an absorbed factor");
            }
            units[j] = change == 0
                    ? 1
                    : Math.scalb(
                            1.0,
                            Math.max(-Frame.MOST_EXPONENT, Math.min(Frame.MOST_EXPONENT, Math.getExponent(change))));
            Kernels.scalar().standardise(columns[j], 0, panel.rows(), 0, 1 / units[j], Frame.CLIP);
        }
        if (!(unit() < EXTREME_UNIT && unit() > 1 / EXTREME_UNIT)) {
            throw new BadInputException("the squares of the response are out of a double's range; change its units");
        }
    }

    /** Returns how much a column differs between two rows of a level, beyond what that level's effect can explain. */
    static double change(Panel panel, double[] column, int row, int other) {
        double first = column[row] * panel.multipliers[other];
        double change = first - column[other] * panel.multipliers[row];
        return Math.abs(change) > ROUNDING * Math.abs(first)
                ? change / Math.max(panel.multipliers[row], panel.multipliers[other])
                : 0;
    }

    private static double typicalChange(Panel panel, double[] column) {
        double[] changes = new double[CHANGES];
        int count = 0;
        int levels = panel.mainLevels();
        int each = Math.max(1, CHANGES / levels);
        SplittableRandom random = new SplittableRandom(levels);
        long stride = Sampling.scatteringStride(levels, random);
        for (int k = 0; k < levels && count < CHANGES; k++) {
            int level = (int) (k * stride % levels);
            int pairs = panel.starts[level + 1] - panel.starts[level] - 1;
            int most = Math.min(CHANGES, count + each);
            long step = pairs > 0 ? Sampling.scatteringStride(pairs, random) : 0;
            for (int i = 0; i < pairs && count < most; i++) {
                int row = panel.starts[level] + (int) ((k + i * step) % pairs);
                changes[count] = Math.abs(change(panel, column, row, row + 1));
                count += changes[count] > 0 ? 1 : 0;
            }
        }
        Arrays.sort(changes, 0, count);
        // The lower fifth, since half the rows may be outliers, and each spoils two changes.
        return count == 0 ? 0 : changes[count / 5];
    }

    /** Returns the size, in the response's units, of a standardised residual of 1. */
    double unit() {
        return units[p];
    }

    double[] toOriginal(double[] slopes) {
        double[] original = new double[p];
        Arrays.setAll(original, j -> slopes[j] * (unit() / units[j]));
        return original;
    }

    double[] fromOriginal(double[] slopes) {
        double[] standardised = new double[p];
        Arrays.setAll(standardised, j -> slopes[j] * (units[j] / unit()));
        return standardised;
    }

    /** Converts a covariance that is stored by rows. */
    double[][] covarianceToOriginal(double[] covariance) {
        double[][] original = new double[p][p];
        for (int j = 0; j < p; j++) {
            for (int k = 0; k < p; k++) {
                original[j][k] = covariance[j * p + k] * (unit() / units[j]) * (unit() / units[k]);
            }
        }
        return original;
    }
}
