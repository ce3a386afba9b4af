package lts.model.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Estimate;
import lts.api.Problem;
import lts.api.Solution;
import lts.linalg.data.Rounding;
import lts.model.statistics.ReweightedVariance.Window;

/**
 * The final estimate, its scale and the rows that it accepts. A solution without an estimate of its own gets the
 * {@link LtsReweighting} or, if it has a penalty, just a scale.
 */
public final class Reweighting implements ReweightedVariance.Residuals {
    public final double[] coefficients;
    public final double rawScale;
    public final double scale;

    /** The final residuals of the problem's rows, followed by padding. */
    public final double[] residuals;

    /** 1 for the rows that are not outliers, and 0 for those that are. */
    public final double[] accepted;

    public final List<String> warnings = new ArrayList<>();

    private final LeastSquares rows;
    private final int n;

    /** Finishes a solution; {@code intercept} tells whether the formula has one, which prior weights would hide. */
    public Reweighting(LeastSquares rows, Solution solution, double alpha, boolean intercept) {
        Problem problem = rows.problem();
        this.rows = rows;
        this.n = problem.n();
        this.residuals = rows.newColumn();
        this.accepted = rows.newColumn();
        Estimate own = solution.estimate().orElse(null);
        double[] raw = own == null ? solution.coefficients() : own.coefficients();
        rows.residuals(raw, residuals);
        if (own != null) {
            coefficients = raw;
            rawScale = own.scale();
            scale = own.scale();
        } else if (problem.isPenalised()) {
            coefficients = raw;
            rawScale = trimmedScale(new InMemory(raw));
            scale = rawScale;
        } else {
            InMemory fitted = new InMemory(raw);
            LtsReweighting scales = LtsReweighting.of(
                    fitted, new TrimmedScales(n, problem.p(), problem.h(), intercept, alpha), warnings);
            coefficients = fitted.fit;
            rawScale = scales.rawScale();
            scale = scales.scale();
        }
        accept(coefficients, scale);
    }

    /** The problem's rows, with this object's arrays as the workspace. */
    private final class InMemory implements LtsReweighting.Rows {
        private double[] fit;

        InMemory(double[] raw) {
            fit = raw;
        }

        @Override
        public double trimmedSquares() {
            return rows.sweep().newSelection().trim(residuals, n, rows.problem().h(), accepted);
        }

        @Override
        public boolean isExact(Window best) {
            return rows.rounding(fit, residuals, (int) best.count()).isExactFit();
        }

        @Override
        public Window refit(double limit) {
            rows.sweep().trim(residuals, n, limit, accepted);
            fit = rows.refit(fit, residuals, accepted);
            rows.residuals(fit, residuals);
            double squares = 0;
            for (int i = 0; i < n; i++) {
                // A trimmed row's residual may be infinite, and 0 times that is not 0.
                double residual = Double.isFinite(residuals[i]) ? accepted[i] * residuals[i] : 0;
                squares += residual * residual;
            }
            return new Window(n - rows.sweep().count(accepted, n, 0), squares);
        }
    }

    /** Least squares would undo a penalty, and the small-sample factors are not made for one. */
    private double trimmedScale(InMemory fitted) {
        Window best = new Window(rows.problem().h(), fitted.trimmedSquares());
        return fitted.isExact(best)
                ? 0
                : Math.sqrt(best.squares() / best.count() * Consistency.factor(1, (double) best.count() / n));
    }

    /** Counts the final coefficients that are not 0. */
    int size() {
        return (int) Arrays.stream(coefficients).filter(value -> value != 0).count();
    }

    /** Marks the rows within the cutoff or, at scale 0, those that the fit passes through. */
    private void accept(double[] fit, double spread) {
        if (spread > 0) {
            rows.sweep().trim(residuals, n, Consistency.CUTOFF * spread, accepted);
        } else {
            Rounding rounding =
                    rows.rounding(fit, residuals, Math.min(rows.problem().h(), n / 2 + 1));
            for (int i = 0; i < n; i++) {
                accepted[i] = rounding.isZero(i) ? 1 : 0;
            }
        }
    }

    @Override
    public Window within(double limit) {
        double squares = rows.sweep().trim(residuals, n, limit, rows.newColumn());
        return new Window(rows.sweep().count(residuals, n, limit), squares);
    }

    /** Returns the outliers, as indices of the problem's rows. */
    public int[] outliers() {
        return IntStream.range(0, n).filter(i -> accepted[i] == 0).toArray();
    }
}
