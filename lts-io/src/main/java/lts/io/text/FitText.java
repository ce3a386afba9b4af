package lts.io.text;

import java.util.ArrayList;
import java.util.List;
import lts.model.Coefficient;
import lts.model.Diagnostics;
import lts.model.Fit;
import lts.model.RowClass;
import lts.model.text.CertificateText;
import lts.model.text.Grid;
import lts.model.text.Words;

/** A fit as a summary in the manner of R's. */
public final class FitText {
    private FitText() {}

    public static String of(Fit fit) {
        return heading(fit) + "\n\n" + coefficients(fit) + "\n" + String.join("\n", findings(fit)) + "\n";
    }

    private static String heading(Fit fit) {
        String dropped = (fit.missingRows() > 0 ? ", " + fit.missingRows() + " dropped for missing values" : "")
                + (fit.weightlessRows() > 0 ? ", " + fit.weightlessRows() + " dropped for weight 0" : "");
        return "Formula: " + Words.printable(fit.formula()) + "\nEstimator "
                + fit.solver().estimator() + " by solver "
                + fit.solver().id() + "; " + Words.count(fit.n(), "row") + " used" + dropped
                + (fit.subset().length > 0 ? "; h = " + fit.h() : "");
    }

    private static Grid coefficients(Fit fit) {
        Grid grid = new Grid("lr", "", "Estimate", "Std. Error", "t value", "Pr(>|t|)", "2.5 %", "97.5 %", "Least sq.");
        for (Coefficient c : fit.coefficients()) {
            double margin = c.margin(0.95);
            grid.add(
                    c.name(),
                    Words.number(c.estimate()),
                    Words.number(c.standardError(), 4),
                    Words.number(c.t(), 4),
                    c.pValue() < 2e-16 ? "<2e-16" : Words.number(c.pValue(), 3),
                    Words.number(c.estimate() - margin, 5),
                    Words.number(c.estimate() + margin, 5),
                    Words.number(c.leastSquares(), 5));
        }
        return grid;
    }

    private static List<String> findings(Fit fit) {
        List<String> lines = new ArrayList<>();
        lines.add(
                fit.isExactFit()
                        ? "Exact fit: most rows lie on it, so the residual scale is 0."
                        : "Residual scale: " + Words.number(fit.scale()) + " on " + fit.degreesOfFreedom()
                                + " degrees of freedom");
        lines.add("Robust R-squared: " + Words.number(fit.rSquared(), 4) + ", adjusted: "
                + Words.number(fit.adjustedRSquared(), 4));
        int[] outliers = fit.outliers();
        lines.add("Outliers (" + Words.count(outliers.length, "row") + "): " + Words.rows(outliers));
        Diagnostics diagnostics = fit.diagnostics();
        for (RowClass kind : List.of(RowClass.VERTICAL_OUTLIER, RowClass.BAD_LEVERAGE, RowClass.GOOD_LEVERAGE)) {
            int[] rows = diagnostics.rows(kind);
            if (rows.length > 0) {
                lines.add((kind == RowClass.GOOD_LEVERAGE ? "Far out but on the fit, as " : "  ") + kind.label() + " ("
                        + rows.length + "): " + Words.rows(rows));
            }
        }
        diagnostics
                .whyNoDistances()
                .ifPresent(reason -> lines.add("Leverage was not assessed: " + Words.printable(reason) + "."));
        lines.add("Objective: " + Words.number(fit.objective(), 10));
        lines.add(CertificateText.of(fit.certificate(), fit.objective()));
        return lines;
    }
}
