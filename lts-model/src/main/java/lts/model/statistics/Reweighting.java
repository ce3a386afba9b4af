package lts.model.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Estimate;
import lts.api.Problem;
import lts.api.Solution;
import lts.linalg.data.Rounding;

/**
 * The final estimate, its scale and the rows that it accepts. A solution without an estimate of its own is finished as
 * robustbase finishes LTS: least squares on the rows whose residuals are within the cutoff of a trimmed scale.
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
        } else {
            TrimmedScales scales = new TrimmedScales(n, problem.p(), problem.h(), intercept, alpha);
            rawScale = rows.rounding(raw, residuals, problem.h()).isExactFit()
                    ? 0
                    : scales.raw(rows.sweep().newSelection().trim(residuals, n, problem.h(), accepted), warnings);
            if (rawScale == 0 || problem.h() == n) {
                coefficients = raw;
                scale = rawScale;
            } else {
                int kept = accept(raw, rawScale);
                coefficients = rows.refit(raw, residuals, accepted);
                rows.residuals(coefficients, residuals);
                scale = scale(kept, scales);
            }
        }
        accept(coefficients, scale);
    }

    private double scale(int kept, TrimmedScales scales) {
        if (kept > n / 2 && rows.rounding(coefficients, residuals, kept).isExactFit()) {
            return 0;
        }
        if (kept <= rows.problem().p()) {
            return rawScale;
        }
        double squares = 0;
        for (int i = 0; i < n; i++) {
            // A trimmed row's residual may be infinite, and 0 times that is not 0.
            double residual = Double.isFinite(residuals[i]) ? accepted[i] * residuals[i] : 0;
            squares += residual * residual;
        }
        return scales.reweighted(squares, kept, warnings);
    }

    /** Marks the rows within the cutoff or, at scale 0, those that the fit passes through. Returns their number. */
    private int accept(double[] fit, double spread) {
        if (spread > 0) {
            rows.sweep().trim(residuals, n, Consistency.CUTOFF * spread, accepted);
        } else {
            Rounding rounding =
                    rows.rounding(fit, residuals, Math.min(rows.problem().h(), n / 2 + 1));
            for (int i = 0; i < n; i++) {
                accepted[i] = rounding.isZero(i) ? 1 : 0;
            }
        }
        return n - rows.sweep().count(accepted, n, 0);
    }

    @Override
    public ReweightedVariance.Window within(double limit) {
        double squares = rows.sweep().trim(residuals, n, limit, rows.newColumn());
        return new ReweightedVariance.Window(rows.sweep().count(residuals, n, limit), squares);
    }

    /** Returns the outliers, as indices of the problem's rows. */
    public int[] outliers() {
        return IntStream.range(0, n).filter(i -> accepted[i] == 0).toArray();
    }
}
