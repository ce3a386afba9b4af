package lts.scale.steps;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.linalg.factor.Cholesky;
import lts.linalg.kernel.RhoCurve;
import lts.scale.rho.Score;
import lts.search.residuals.Residuals;
import lts.search.residuals.Rho;

/**
 * The covariance of an estimate that solves &Sigma;&psi;(r/s)x = 0, where s is the M-scale of a first fit (Croux, Dhaene and
 * Hoorelbeke 2003). It holds for skewed and heteroscedastic errors too. For S and tau the first fit is the estimate itself.
 */
public final class Sandwich {

    /** A row of smaller &psi; adds nothing that a double could hold. */
    private static final double LEAST_PSI = 1e-50;

    private record Squared(RhoCurve curve, double factor) implements RhoCurve {
        @Override
        public double at(double u) {
            return factor * square(curve.at(u));
        }

        @Override
        public RhoCurve times(double f) {
            return new Squared(curve, factor * f);
        }
    }

    private Sandwich() {}

    private static double square(double value) {
        return value * value;
    }

    private static double over(double value, double psi) {
        return Math.abs(psi) > LEAST_PSI ? value / psi : 0;
    }

    /** Returns the standardised covariance, stored by rows, or nothing if the equation's derivative is singular. */
    public static Optional<double[]> covariance(
            Residuals residuals, double[] point, double[] first, Score score, Estimator estimator, double s) {
        int p = point.length;
        double n = (double) residuals.rows();
        Rho rho = estimator.first();
        residuals.moveTo(point);
        double[] slope = residuals.moments(
                first, (r, r0) -> score.curvature(r / s), (r, r0) -> score.weight(r / s) == 0 ? 0 : r / s);
        // With the weights psi squared and z = rho/psi, the last column is the sum of psi rho x.
        double[] meat = residuals.moments(
                first,
                (r, r0) -> square(score.psi(r / s)),
                (r, r0) -> over(rho.value().at(r0 / s), score.psi(r / s)));
        residuals.moveTo(first);
        double meanSquare = residuals.sums(s, new Squared(rho.value(), 1))[0] / n;
        double meanMoment = residuals.sums(s, rho.moment())[0] / n;
        double breakdown = estimator.breakdown();
        Cholesky derivative = new Cholesky(p);
        if (!derivative.factor(slope, p + 1) || !(meanMoment > 0)) {
            return Optional.empty();
        }
        double[] a = lastColumn(slope, p);
        double[] g = lastColumn(meat, p);
        double[][] middle = new double[p][p];
        for (int j = 0; j < p; j++) {
            for (int k = 0; k < p; k++) {
                double aj = a[j] / meanMoment;
                double ak = a[k] / meanMoment;
                middle[j][k] = meat[Math.min(j, k) * (p + 1) + Math.max(j, k)]
                        - (aj * g[k] + g[j] * ak) / n
                        + (meanSquare - breakdown * breakdown) * aj * ak / n;
            }
            derivative.solve(middle[j]);
        }
        double[] covariance = new double[p * p];
        for (int k = 0; k < p; k++) {
            int column = k;
            double[] solved = Arrays.stream(middle)
                    .mapToDouble(row -> s * s * row[column])
                    .toArray();
            derivative.solve(solved);
            System.arraycopy(solved, 0, covariance, k * p, p);
        }
        return Optional.of(covariance);
    }

    private static double[] lastColumn(double[] gram, int p) {
        return IntStream.range(0, p).mapToDouble(j -> gram[j * (p + 1) + p]).toArray();
    }
}
