package lts.io.html;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import lts.model.Coefficient;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.subset.Deletions;
import lts.model.subset.McdFit;
import lts.model.table.Variable;
import lts.model.text.Words;
import lts.model.text.Worst;

/** What a result shows, in a few plain sentences for the top of its report. */
public final class Findings {
    private static final int DIGITS = 3;

    /** The share of clean normal rows that the cutoffs flag in a large sample. */
    private static final double FALSE_ALARMS = 0.025;

    private static final String INTERCEPT = "(Intercept)";

    private Findings() {}

    public static String of(Fit fit) {
        StringJoiner text = new StringJoiner(" ");
        int[] outliers = fit.outliers();
        if (fit.isExactFit()) {
            text.add(fit.n() - outliers.length + " of the " + fit.n() + " rows lie exactly on the fit.");
        } else {
            text.add(flagged(
                    outliers.length,
                    fit.n(),
                    "from the pattern of the others",
                    isBeyondChance(furthest(fit), fit.n())));
        }
        Variable response = fit.diagnostics().response();
        if (outliers.length > 0) {
            int row = Worst.of(outliers, fit.isExactFit() ? fit.residuals() : fit.standardisedResiduals())[0];
            text.add("The furthest off is row " + fit.table().rowName(row) + ", where " + response.name() + " is "
                    + Words.value(response.numbers().get(row), response.isDate()) + " and the fit gives "
                    + Words.value(fit.fitted()[row], response.isDate()) + ".");
        }
        List<Coefficient> effects = fit.coefficients().stream()
                .filter(c -> !c.isAliased() && !c.name().equals(INTERCEPT))
                .toList();
        if (fit.solver().isPenalised()) {
            List<String> names = fit.selected().stream().map(Coefficient::name).toList();
            text.add("The penalty keeps " + names.size() + " of " + Words.count(effects.size(), "regressor")
                    + (names.isEmpty() ? "." : ": " + Words.list(names) + "."));
        }
        Optional<Variable> sole = fit.diagnostics().soleRegressor();
        if (sole.isPresent()) {
            Coefficient slope = effects.get(0);
            text.add("By the robust fit, " + response.name() + " changes by " + withInterval(slope) + " for each "
                    + (sole.get().isDate() ? "day" : "unit") + " of " + slope.name() + ".");
        } else {
            effects.stream()
                    .filter(c -> Math.abs(c.estimate()) > c.margin(0.95) && c.standardError() > 0)
                    .max(Comparator.comparingDouble(c -> Math.abs(c.t())))
                    .ifPresent(
                            c -> text.add("The clearest effect is that of " + c.name() + ", " + withInterval(c) + "."));
        }
        effects.stream()
                .filter(c -> outliers.length > 0 && Math.abs(c.leastSquares() - c.estimate()) > c.margin(0.95))
                .max(Comparator.comparingDouble(c -> Math.abs(c.leastSquares() - c.estimate()) / c.standardError()))
                .ifPresent(c -> text.add("The outliers matter: least squares on all the rows gives "
                        + Words.number(c.leastSquares(), DIGITS) + " for " + c.name() + ", against "
                        + Words.number(c.estimate(), DIGITS) + " here."));
        return text.toString();
    }

    private static String withInterval(Coefficient c) {
        double margin = c.margin(0.95);
        return Words.number(c.estimate(), DIGITS)
                + (margin > 0
                        ? " (95% interval " + Words.number(c.estimate() - margin, DIGITS) + " to "
                                + Words.number(c.estimate() + margin, DIGITS) + ")"
                        : "");
    }

    private static String flagged(int outliers, int n, String from, boolean beyondChance) {
        long byChance = Math.round(FALSE_ALARMS * n);
        return (outliers == 0 ? "None" : Integer.toString(outliers)) + " of the " + n + " rows "
                + (outliers <= 1 ? "stands" : "stand") + " apart " + from
                + (outliers > 0 && byChance > 1
                        ? "; chance alone would give about " + byChance
                                + (beyondChance ? ", but none as far off as the worst." : ".")
                        : ".");
    }

    /** The largest of n normal errors is near the root of 2 ln n, and hardly ever a whole scale more. */
    private static boolean isBeyondChance(double residual, int n) {
        return residual > Math.sqrt(2 * Math.log(n)) + 1;
    }

    public static String of(GroupedFit groups) {
        Fit first = groups.fits().values().iterator().next();
        int rows = groups.fits().values().stream().mapToInt(Fit::n).sum();
        StringJoiner text = new StringJoiner(" ");
        text.add(Words.shortened(first.formula()) + " was fitted to "
                + Words.count(groups.fits().size(), "group") + " of " + groups.column() + ", each by itself.");
        if (!groups.failures().isEmpty()) {
            text.add("It could not be fitted to " + Words.list(groups.failures().keySet()) + ".");
        }
        double furthest = groups.fits().values().stream()
                .mapToDouble(Findings::furthest)
                .max()
                .orElse(0);
        text.add(flagged(
                groups.outliers().length, rows, "from the pattern of their group", isBeyondChance(furthest, rows)));
        groups.fits().entrySet().stream()
                .filter(group -> group.getValue().outliers().length > 0)
                .max(Comparator.comparingDouble(group -> furthest(group.getValue())))
                .ifPresent(group -> {
                    Fit fit = group.getValue();
                    int row = Worst.of(fit.outliers(), fit.standardisedResiduals())[0];
                    text.add("The furthest off is row " + fit.table().rowName(row) + ", in " + group.getKey() + ".");
                });
        return text.toString();
    }

    private static double furthest(Fit fit) {
        double[] residuals = fit.standardisedResiduals();
        return Arrays.stream(fit.outliers())
                .mapToDouble(row -> Math.abs(residuals[row]))
                .max()
                .orElse(0);
    }

    public static String of(McdFit fit) {
        int[] outliers = fit.outliers();
        String columns = Words.list(fit.columns());
        if (fit.hyperplanes().length > 0) {
            return fit.n() - outliers.length + " of the " + fit.n() + " rows obey an exact linear relation in "
                    + columns + ".";
        }
        String text = flagged(outliers.length, fit.n(), "from the bulk in " + columns, false);
        if (outliers.length == 0) {
            return text;
        }
        double[] distances = fit.distances();
        int row = Worst.of(outliers, distances)[0];
        return text + " The furthest off is row " + fit.table().rowName(row) + ", at a robust distance of "
                + Words.number(distances[row], DIGITS) + " against a cutoff of " + Words.number(fit.cutoff(), DIGITS)
                + ".";
    }

    public static String of(Deletions result) {
        int[] rows = result.deleted();
        double[] deltas = result.deltas();
        // Ratios among the small effects are noise, so only the upper half is searched.
        int gap = 0;
        for (int i = 1; i < rows.length / 2; i++) {
            gap = deltas[i + 1] > 0 && deltas[i] / deltas[i + 1] > deltas[gap] / deltas[gap + 1] ? i : gap;
        }
        return "Of the " + (rows.length + result.subset().length) + " rows, row "
                + Series.rowName(result.table().orElse(null), rows[0])
                + " has the largest effect."
                + (rows.length > 1 && deltas[gap + 1] > 0
                        ? " The sharpest fall in the effects, from " + Words.number(deltas[gap], DIGITS) + " to "
                                + Words.number(deltas[gap + 1], DIGITS) + ", comes after the first "
                                + Words.count(gap + 1L, "row") + "."
                        : "")
                + " The method sets no cutoff: rows are outliers only if they stand clearly apart at the top of the plot.";
    }
}
