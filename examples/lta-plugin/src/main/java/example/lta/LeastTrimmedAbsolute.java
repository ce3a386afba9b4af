package example.lta;

import java.util.Arrays;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.SolverInfo;
import lts.search.Method;
import lts.search.Scheme;
import lts.search.SearchSolver;
import lts.search.step.Rows;
import lts.search.step.Steps;

/** Minimises the sum of the h least absolute residuals (Hawkins and Olive 1999). */
public final class LeastTrimmedAbsolute extends SearchSolver {
    public LeastTrimmedAbsolute() {
        super(SolverInfo.of("lta", "lta", "Least trimmed absolute deviations"), Scheme.thorough());
    }

    @Override
    protected Method method(Problem problem, Settings settings) {
        return AbsoluteSteps::new;
    }

    private static final class AbsoluteSteps extends Steps {
        /** No residual counts as less than this share of the mean, or the rows on the fit could never leave it. */
        private static final double LEAST = 1e-4;

        private final double[] residuals = rows.newColumn();
        private final double[] weights = rows.newColumn();
        private double sum;

        AbsoluteSteps(Rows rows) {
            super(rows, 1);
        }

        @Override
        public double cost(double[] coefficients) {
            rows.residuals(coefficients, residuals);
            rows.trim(residuals, rows.h(), weights);
            sum = 0;
            for (int i = 0; i < rows.n(); i++) {
                sum += weights[i] > 0 ? Math.abs(residuals[i]) : 0;
            }
            return sum;
        }

        /** Least squares with the weights 1/|r| lowers the sum of |r|. */
        @Override
        public double[] step(double[] coefficients) {
            double least = Math.max(LEAST * sum / rows.h(), Double.MIN_NORMAL);
            Arrays.setAll(weights, i -> weights[i] > 0 ? least / Math.max(least, Math.abs(residuals[i])) : 0);
            return rows.leastSquares(weights, coefficients);
        }
    }
}
