package lts.model.mcd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lts.linalg.data.Sweep;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;

/** The mean and covariance of some of the points, from their triangular factor. */
final class Ellipsoid {
    /** A column is constant on the rows, given the others, if it varies by less than this many standardised units. */
    private static final double FLAT = 1e-11;

    /** However far values are from their origin, a point this far from a plane is off it. */
    private static final double LOOSEST = 1e-4;

    /** A plane and a point are each off by a few units in the last place of the values. */
    private static final double ULPS = 8;

    /** The noise is that of the typical row, and one that is on the flat may be this many times as far off. */
    private static final double FLAT_SPREAD = 100;

    /** The terms of a far point's distance from a plane cancel to within this share of their size. */
    private static final double ROUNDING = 1e-12;

    private final StandardisedPoints points;
    private final Sweep sweep;
    private final Qr factor;
    private final int count;

    /** Takes weights of 0 and 1. */
    Ellipsoid(StandardisedPoints points, Sweep sweep, double[] weights) {
        this.points = points;
        this.sweep = sweep;
        this.factor = sweep.factor(weights, null);
        this.count = points.rows() - sweep.kernels().count(weights, points.rows(), 0);
    }

    int count() {
        return count;
    }

    double[] centre() {
        double[] centre = new double[points.p];
        Arrays.setAll(
                centre,
                j -> points.frame.centre(j + 1) + points.frame.unit(j + 1) * factor.get(0, j + 1) / factor.get(0, 0));
        return centre;
    }

    /** Returns the sample covariance, with divisor count &minus; 1, times a factor. */
    double[][] covariance(double times) {
        double[][] covariance = new double[points.p][points.p];
        for (int j = 1; j <= points.p; j++) {
            for (int k = 1; k <= j; k++) {
                double sum = 0;
                for (int i = 1; i <= k; i++) {
                    sum += factor.get(i, j) * factor.get(i, k);
                }
                covariance[j - 1][k - 1] = sum * times / (count - 1) * points.frame.unit(j) * points.frame.unit(k);
                covariance[k - 1][j - 1] = covariance[j - 1][k - 1];
            }
        }
        return covariance;
    }

    double logDeterminant() {
        double sum = points.logVolume();
        for (int j = 1; j <= points.p; j++) {
            sum += 2 * Math.log(factor.get(j, j)) - Math.log(count - 1);
        }
        return sum;
    }

    /** Writes each row's squared Mahalanobis distance under the covariance times a factor. */
    void squaredDistances(double times, double[] out) {
        squaredDistances(sweep, times, out);
    }

    /** Does the same for other rows in the same coordinates. */
    void squaredDistances(Sweep rows, double times, double[] out) {
        double[] whitener = factor.whitener(points.p + 1);
        whitener[0] = 0;
        sweep.kernels().standardise(whitener, 0, whitener.length, 0, Math.sqrt((count - 1) / times), Double.MAX_VALUE);
        rows.squaredNorms(whitener, points.p + 1, out);
    }

    /** Values far from their origin carry fewer digits of their spread. */
    private double noise() {
        double noise = FLAT;
        for (int j = 1; j <= points.p; j++) {
            noise = Math.max(noise, Math.min(LOOSEST, ULPS * Math.ulp(points.frame.centre(j)) / points.frame.unit(j)));
        }
        return noise;
    }

    /** Returns the independent equations (1, x)&middot;v = 0, in standardised coordinates, that all the rows satisfy. */
    List<double[]> equations() {
        int size = points.p + 1;
        Kernels kernels = sweep.kernels();
        List<double[]> basis = new ArrayList<>();
        List<double[]> equations = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            // The column of R, followed by the combination of columns that it stands for.
            double[] column = new double[2 * size];
            for (int i = 0; i <= j; i++) {
                column[i] = factor.get(i, j);
            }
            column[size + j] = 1;
            for (double[] unit : basis) {
                kernels.addScaled(-kernels.dot(unit, 0, column, 0, size), unit, 0, column, 0, 2 * size);
            }
            double left = Math.sqrt(kernels.dot(column, 0, column, 0, size));
            if (left > noise() * Math.sqrt(count)) {
                kernels.standardise(column, 0, 2 * size, 0, 1 / left, Double.MAX_VALUE);
                basis.add(column);
            } else {
                equations.add(Arrays.copyOfRange(column, size, 2 * size));
            }
        }
        return equations;
    }

    /** Writes 1 for the rows of the whole points that satisfy the equations, and 0 for the others. */
    void markFlat(List<double[]> equations, double[] weights) {
        double[] row = new double[points.p + 1];
        double noise = FLAT_SPREAD * noise();
        for (int i = 0; i < points.rows(); i++) {
            points.data.row(i, row);
            weights[i] = 1;
            for (double[] equation : equations) {
                double size = 0;
                for (int j = 0; j < row.length; j++) {
                    size += Math.abs(equation[j] * row[j]);
                }
                if (Math.abs(sweep.kernels().dot(equation, 0, row, 0, row.length)) > noise + ROUNDING * size) {
                    weights[i] = 0;
                }
            }
        }
    }

    /** Converts an equation to a unit normal in the original columns. */
    double[] normal(double[] equation) {
        double[] normal = new double[points.p];
        Arrays.setAll(normal, j -> Math.abs(equation[j + 1]) < FLAT ? 0 : equation[j + 1] / points.frame.unit(j + 1));
        double length = Arrays.stream(normal).reduce(0, Math::hypot);
        return Arrays.stream(normal).map(value -> value / length).toArray();
    }
}
