package lts.api;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The final estimate of an estimator that brings its own scale and inference, as S, tau and MM do. Immutable. A solution
 * without one is finished by the usual reweighted least squares.
 */
public final class Estimate {
    private final double[] coefficients;
    private final double scale;
    private final double[][] covariance;
    private final double rSquared;

    private Estimate(double[] coefficients, double scale, double[][] covariance, double rSquared) {
        this.coefficients = coefficients;
        this.scale = scale;
        this.covariance = covariance;
        this.rSquared = rSquared;
    }

    /** Returns an estimate with a residual scale that is consistent at the normal, and 0 for an exact fit. */
    public static Estimate of(double[] coefficients, double scale) {
        if (!(scale >= 0 && Double.isFinite(scale))) {
            throw new IllegalArgumentException("a scale must be finite and not negative, not " + scale);
        }
        return new Estimate(Solution.finiteCopy(coefficients, "the estimate"), scale, new double[0][], Double.NaN);
    }

    /** Returns this estimate with the p by p covariance of its coefficients. */
    public Estimate withCovariance(double[][] matrix) {
        int p = coefficients.length;
        if (matrix.length != p || Arrays.stream(matrix).anyMatch(row -> row.length != p)) {
            throw new IllegalArgumentException("the covariance must be " + p + " by " + p);
        }
        return new Estimate(coefficients, scale, copy(matrix), rSquared);
    }

    /** Returns this estimate with a robust R&sup2;. */
    public Estimate withRSquared(double value) {
        return new Estimate(coefficients, scale, covariance, value);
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

    /** Returns the robust R&sup2;, if it is known. */
    public OptionalDouble rSquared() {
        return Double.isNaN(rSquared) ? OptionalDouble.empty() : OptionalDouble.of(rSquared);
    }
}
