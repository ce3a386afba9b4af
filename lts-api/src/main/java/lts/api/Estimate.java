package lts.api;

import java.util.Arrays;
import java.util.Optional;

/**
 * The final estimate of an estimator that brings its own scale and inference, as S, tau and MM do. Immutable. A solution
 * without one is finished by the usual reweighted least squares.
 */
public final class Estimate {
    private final double[] coefficients;
    private final double scale;
    private final double[][] covariance;
    private final double[] weights;
    private final double correction;

    private Estimate(double[] coefficients, double scale, double[][] covariance, double[] weights, double correction) {
        this.coefficients = coefficients;
        this.scale = scale;
        this.covariance = covariance;
        this.weights = weights;
        this.correction = correction;
    }

    /** Returns an estimate with a residual scale that is consistent at the normal, and 0 for an exact fit. */
    public static Estimate of(double[] coefficients, double scale) {
        if (!(scale >= 0 && Double.isFinite(scale))) {
            throw new IllegalArgumentException("a scale must be finite and not negative, not " + scale);
        }
        return new Estimate(
                Solution.finiteCopy(coefficients, "the estimate"), scale, new double[0][], new double[0], 1);
    }

    /** Returns this estimate with the p by p covariance of its coefficients. */
    public Estimate withCovariance(double[][] matrix) {
        int p = coefficients.length;
        if (matrix.length != p || Arrays.stream(matrix).anyMatch(row -> row.length != p)) {
            throw new IllegalArgumentException("the covariance must be " + p + " by " + p);
        }
        return new Estimate(coefficients, scale, copy(matrix), weights, correction);
    }

    /**
     * Returns this estimate with the weight w that it gives each row. From the weighted total and residual sums of squares T
     * and E, a model reports the R&sup2; of Renaud and Victoria-Feser, (T &minus; E)/(T &minus; E + aE).
     *
     * @param a the mean of w over the mean of u&sup2;w for a standard normal u; 1 for least squares
     */
    public Estimate withRowWeights(double[] values, double a) {
        return new Estimate(coefficients, scale, covariance, values.clone(), a);
    }

    private static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    /** Returns a copy of the coefficients. */
    public double[] coefficients() {
        return coefficients.clone();
    }

    /** Returns the scale of the residuals. */
    public double scale() {
        return scale;
    }

    /** Returns a copy of the coefficients' covariance, if it is known. */
    public Optional<double[][]> covariance() {
        return covariance.length == 0 ? Optional.empty() : Optional.of(copy(covariance));
    }

    /** Returns a copy of the rows' weights; empty if they are not known. */
    public double[] rowWeights() {
        return weights.clone();
    }

    /** Returns the constant a that came with the row weights. */
    public double rSquaredCorrection() {
        return correction;
    }

    @Override
    public String toString() {
        return "Estimate[coefficients " + Brief.of(coefficients) + ", scale " + scale + "]";
    }
}
