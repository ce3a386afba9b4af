package lts.model.finish;

import java.util.List;
import lts.model.solve.Solved;
import lts.model.statistics.Consistency;
import lts.model.statistics.LeastSquares;

/** Keeps the solution's coefficients, which least squares would undo, and gives them a trimmed scale. */
public final class Unrefitted implements Finish {
    @Override
    public Finished of(Solved solved) {
        LeastSquares rows = solved.rows();
        int n = rows.problem().n();
        int h = rows.problem().h();
        double[] coefficients = solved.solution().coefficients();
        double[] residuals = rows.newColumn();
        rows.residuals(coefficients, residuals);
        double squares = rows.sweep().newSelection().trim(residuals, n, h, rows.newColumn());
        double scale = rows.rounding(coefficients, residuals, h).isExactFit()
                ? 0
                : Math.sqrt(squares / h * Consistency.factor(1, (double) h / n));
        return Finished.of(solved, coefficients, scale, scale, residuals, List.of());
    }
}
