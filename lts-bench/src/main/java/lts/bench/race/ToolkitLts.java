package lts.bench.race;

import lts.api.Problem;
import lts.api.Settings;
import lts.api.SolverInfo;
import lts.search.Method;
import lts.search.Scheme;
import lts.search.SearchSolver;
import lts.search.step.Rows;
import lts.search.step.Steps;

/** FAST-LTS as a third party would write it: on the exported API alone, and overriding nothing for speed. */
final class ToolkitLts extends SearchSolver {
    ToolkitLts() {
        super(SolverInfo.of("toolkit-lts", "lts", "FAST-LTS on the toolkit"), Scheme.fast());
    }

    @Override
    protected Method method(Problem problem, Settings settings) {
        return Concentration::new;
    }

    private static final class Concentration extends Steps {
        private final double[] residuals = rows.newColumn();
        private final double[] weights = rows.newColumn();

        Concentration(Rows rows) {
            super(rows, 2);
        }

        @Override
        public double cost(double[] coefficients) {
            rows.residuals(coefficients, residuals);
            return rows.trim(residuals, rows.h(), weights);
        }

        @Override
        public double[] step(double[] coefficients) {
            return rows.leastSquares(weights, coefficients);
        }
    }
}
