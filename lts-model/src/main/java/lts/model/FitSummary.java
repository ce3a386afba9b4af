package lts.model;

import java.util.ArrayList;
import java.util.List;
import lts.model.table.SummaryWriter;
import lts.model.text.CertificateText;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** A fit as a summary in the manner of R's. */
final class FitSummary {
    private final Fit fit;
    private final SummaryWriter out;

    FitSummary(Fit fit, SummaryWriter out) {
        this.fit = fit;
        this.out = out;
    }

    /** Writes the summary; without diagnostics it says nothing of leverage. */
    void write(@Nullable Diagnostics diagnostics) {
        heading();
        coefficients();
        scale();
        outliers(diagnostics);
        out.section("The search");
        out.line("Objective: " + Words.number(fit.objective(), 10));
        out.line(CertificateText.of(fit.certificate(), fit.objective()));
    }

    private void heading() {
        out.section("Model");
        out.line("Formula: " + fit.formula());
        out.line("Estimator " + fit.solver().estimator() + " by solver "
                + fit.solver().id() + "; "
                + Words.count(fit.n(), "row") + " used"
                + (fit.missingRows() > 0 ? ", " + fit.missingRows() + " dropped for missing values" : "")
                + (fit.weightlessRows() > 0 ? ", " + fit.weightlessRows() + " dropped for weight 0" : "")
                + (fit.subset().length > 0 ? "; h = " + fit.h() : ""));
    }

    private void coefficients() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "Estimate", "Std. Error", "t value", "Pr(>|t|)", "2.5 %", "97.5 %", "Least sq."));
        for (Coefficient c : fit.coefficients()) {
            double margin = c.margin(0.95);
            rows.add(List.of(
                    c.name(),
                    Words.number(c.estimate()),
                    Words.number(c.standardError(), 4),
                    Words.number(c.t(), 4),
                    c.pValue() < 2e-16 ? "<2e-16" : Words.number(c.pValue(), 3),
                    Words.number(c.estimate() - margin, 5),
                    Words.number(c.estimate() + margin, 5),
                    Words.number(c.leastSquares(), 5)));
        }
        out.section("Coefficients");
        out.table("lr", rows);
    }

    private void scale() {
        out.section("How well it fits");
        out.line(
                fit.isExactFit()
                        ? "Exact fit: most rows lie on it, so the residual scale is 0."
                        : "Residual scale: " + Words.number(fit.scale()) + " on " + fit.degreesOfFreedom()
                                + " degrees of freedom");
        out.line("Robust R-squared: " + Words.number(fit.rSquared(), 4) + ", adjusted: "
                + Words.number(fit.adjustedRSquared(), 4));
    }

    private void outliers(@Nullable Diagnostics diagnostics) {
        int[] outliers = fit.outliers();
        out.section("Outliers");
        out.line("Outliers (" + Words.count(outliers.length, "row") + "): " + Words.rows(outliers));
        if (diagnostics == null) {
            return;
        }
        for (RowClass kind : List.of(RowClass.VERTICAL_OUTLIER, RowClass.BAD_LEVERAGE, RowClass.GOOD_LEVERAGE)) {
            int[] rows = diagnostics.rows(kind);
            if (rows.length > 0) {
                out.line((kind == RowClass.GOOD_LEVERAGE ? "Far out but on the fit, as " : "  ") + kind.label() + " ("
                        + rows.length + "): " + Words.rows(rows));
            }
        }
        diagnostics.whyNoDistances().ifPresent(reason -> out.line("Leverage was not assessed: " + reason + "."));
    }
}
