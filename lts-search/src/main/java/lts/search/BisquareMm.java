package lts.search;

import java.util.Arrays;
import lts.api.BadInputException;
import lts.linalg.kernel.RhoCurve;
import lts.search.residuals.MScale;
import lts.search.residuals.PsiMoments;
import lts.search.residuals.ResidualSums;
import lts.search.residuals.Rho;

/**
 * The formulas of the default MM-estimator (Yohai 1987), for a model that brings its own weighted least squares: Tukey's
 * bisquare, tuned to a breakdown point of 0.5 in the S-stage and to an efficiency of 0.95 in the M-stage. A residual that is
 * NaN counts as infinitely large. Stateless.
 */
public final class BisquareMm {
    private static final Rho S_STAGE = Rho.of(Rho.BISQUARE, Rho.BISQUARE_FOR_BREAKDOWN);
    private static final Rho M_STAGE = Rho.of(Rho.BISQUARE, Rho.BISQUARE_FOR_EFFICIENCY);

    private BisquareMm() {}

    /**
     * Returns the M-scale of the n residuals of p coefficients: the s that solves &Sigma;&rho;(r/s) = (n &minus; p)/2 in the
     * S-stage. It is 0 if no more residuals than that differ from 0. Fewer than that must be infinite or NaN.
     *
     * @param guess a scale near the answer, or 0 for none
     * @throws BadInputException unless 0 &le; p &lt; n
     */
    public static double scale(double[] residuals, int p, double guess) {
        if (p < 0 || p >= residuals.length) {
            throw new BadInputException(residuals.length + " residuals give no scale for " + p + " coefficients");
        }
        MScale equation = new MScale(S_STAGE, (residuals.length - p) / 2.0);
        double unit = guess > 0 ? guess : new Standardised(residuals, 1).kth(equation.zerosNeeded(residuals.length));
        return unit == 0 ? 0 : unit * equation.solve(new Standardised(residuals, unit), 1);
    }

    /** Returns the S-stage's weight &psi;(u)/u of a residual u in scales; 1 at u = 0. */
    public static double sWeight(double u) {
        return weight(S_STAGE, u);
    }

    /** Returns the M-stage's weight &psi;(u)/u of a residual u in scales; 1 at u = 0. */
    public static double mWeight(double u) {
        return weight(M_STAGE, u);
    }

    private static double weight(Rho rho, double u) {
        // The polynomial can round to just below 0 where it ends.
        return Math.max(0, rho.weight().at(u) / rho.weight().at(0));
    }

    /** Returns &Sigma;&rho;(r/scale) of the M-stage, where &rho; rises from 0 to 1. */
    public static double loss(double[] residuals, double scale) {
        return new Standardised(residuals, 1).sums(scale, M_STAGE.value())[0];
    }

    /**
     * Returns the multiple of (J&prime;WJ)<sup>&minus;1</sup> that estimates the covariance of p coefficients, where J is the
     * Jacobian and W holds the M-stage's weights. It includes Huber's correction, and is NaN unless the mean of
     * &psi;&prime; is positive.
     */
    public static double covarianceFactor(double[] residuals, int p, double scale) {
        PsiMoments psi = PsiMoments.corrected(M_STAGE, residuals, residuals.length, scale, p);
        double meanWeight =
                Arrays.stream(residuals).map(r -> mWeight(r / scale)).sum() / residuals.length;
        return psi.slope() > 0 ? scale * scale * meanWeight * psi.variance() / (psi.slope() * psi.slope()) : Double.NaN;
    }

    /** Residuals divided by a unit, which brings their scale near 1. */
    private record Standardised(double[] values, double unit) implements ResidualSums {
        @Override
        public long rows() {
            return values.length;
        }

        @Override
        public double kth(long k) {
            return Arrays.stream(values).map(Math::abs).sorted().toArray()[(int) k - 1] / unit;
        }

        @Override
        public double[] sums(double scale, RhoCurve... curves) {
            double[] sums = new double[curves.length];
            double width = scale * unit;
            for (double value : values) {
                for (int k = 0; k < sums.length; k++) {
                    sums[k] += curves[k].at(value / width);
                }
            }
            return sums;
        }
    }
}
