package lts.io.html;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import lts.api.Notice;
import lts.model.Coefficient;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.subset.Deletions;
import lts.model.subset.McdFit;
import lts.model.table.Variable;
import lts.model.text.Notices;
import lts.model.text.Remedies;
import lts.model.text.Words;
import lts.model.verdict.Verdict;

/** What a result shows, in a few plain sentences for the top of its report. */
public final class Findings {
    private static final int DIGITS = 3;

    private static final String INTERCEPT = "(Intercept)";

    private Findings() {}

    public static String of(Fit fit) {
        StringJoiner text = new StringJoiner(" ");
        int[] outliers = fit.outliers();
        Verdict verdict = Verdict.in(fit::summarise);
        verdict.sentence().ifPresent(text::add);
        Variable response = fit.diagnostics().response();
        for (int row : verdict.worst(1).rows()) {
            double observed = response.numbers().get(row);
            double fitted = fit.fitted()[row];
            text.add("The worst is row " + fit.table().rowName(row) + ", where " + response.name() + " is "
                    + Words.apart(observed, fitted, response.isDate()) + " and the fit gives "
                    + Words.apart(fitted, observed, response.isDate())
                    + ".");
        }
        cautions(fit.notices(), text);
        List<Coefficient> effects = fit.coefficients().stream()
                .filter(c -> !c.isAliased() && !c.name().equals(INTERCEPT))
                .toList();
        if (fit.solver().isPenalised()) {
            List<String> names = fit.selected().stream().map(Coefficient::name).toList();
            text.add("The penalty keeps " + names.size() + " of " + Words.count(effects.size(), "regressor")
                    + (names.isEmpty() ? "." : ": " + Words.list(names) + "."));
        }
        Optional<Variable> sole = fit.diagnostics().soleRegressor();
        if (fit.isCurve()) {
            text.add(failure(fit)
                    .orElseGet(() -> "The curve has "
                            + Words.list(effects.stream()
                                    .map(c -> c.name() + " = " + withInterval(c))
                                    .toList()) + "."));
        } else if (sole.isPresent()) {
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
                .filter(c ->
                        outliers.length > 0 && (c.leastSquares() < c.lower(0.95) || c.leastSquares() > c.upper(0.95)))
                .max(Comparator.comparingDouble(c -> Math.abs(c.leastSquares() - c.estimate()) / c.standardError()))
                .ifPresent(c -> text.add("Least squares on all the rows differs: it gives "
                        + Words.number(c.leastSquares(), digits(c)) + " for " + c.name() + ", against "
                        + Words.number(c.estimate(), digits(c)) + " here."));
        return text.toString();
    }

    /** Says why a curve's parameters should not be quoted, if they should not. */
    static Optional<String> failure(Fit fit) {
        if (fit.notices().stream().anyMatch(notice -> notice.code().equals("flat"))) {
            return Optional.of("The rows show no clear curve.");
        }
        List<String> open = fit.notices().stream()
                .filter(notice -> List.of("undetermined", "not-identified").contains(notice.code()))
                .flatMap(notice -> notice.columns().stream())
                .toList();
        return !fit.isConverged()
                ? Optional.of("The fit did not converge.")
                : open.isEmpty() ? Optional.empty() : Optional.of("The data leave " + Words.list(open) + " in doubt.");
    }

    private static int digits(Coefficient c) {
        return Words.digitsApart(c.estimate(), c.margin(0.95), DIGITS);
    }

    private static String withInterval(Coefficient c) {
        double margin = c.margin(0.95);
        int digits = digits(c);
        return Words.number(c.estimate(), digits)
                + (margin > 0
                        ? " (95% interval " + Words.number(c.lower(0.95), digits) + " to "
                                + Words.number(c.upper(0.95), digits) + ")"
                        : "");
    }

    /** Adds any reason to doubt the test, and names the doubts of the model. */
    private static void cautions(List<Notice> notices, StringJoiner text) {
        Verdict.caveats(notices, Remedies::asFlags).forEach(text::add);
        List<String> kinds =
                Notices.doubts(notices).stream().map(Findings::kind).distinct().toList();
        if (!kinds.isEmpty()) {
            text.add("Before you trust the numbers, see the doubts below: " + String.join(", ", kinds) + ".");
        }
    }

    /** Returns a notice's code in words. */
    static String kind(Notice notice) {
        return notice.code().replace('-', ' ');
    }

    /** Returns the measure by which a fit's anomalies are ranked. Off an exact fit, all deviations are infinite. */
    static double[] sizes(Fit fit) {
        double[] deviations = fit.anomalies().deviations();
        return Arrays.stream(fit.anomalies().rows()).allMatch(row -> Double.isFinite(deviations[row]))
                ? deviations
                : fit.residuals();
    }

    public static String of(GroupedFit groups) {
        Fit first = groups.fits().values().iterator().next();
        StringJoiner text = new StringJoiner(" ");
        text.add(Words.shortened(first.formula()) + " was fitted to "
                + Words.count(groups.fits().size(), "group") + " of " + groups.column() + ", each by itself.");
        if (!groups.failures().isEmpty()) {
            text.add("It could not be fitted to " + Words.list(groups.failures().keySet()) + ".");
        }
        text.add(Verdict.sentence(
                groups.anomalies().length,
                groups.fits().values().stream().mapToInt(Fit::n).sum(),
                "further off the group's fit than chance explains"));
        String worst = "";
        double furthest = 0;
        int doubted = 0;
        for (Map.Entry<String, Fit> group : groups.fits().entrySet()) {
            Fit fit = group.getValue();
            double[] deviations = fit.anomalies().deviations();
            for (int row : fit.anomalies().rows()) {
                if (Math.abs(deviations[row]) > furthest) {
                    furthest = Math.abs(deviations[row]);
                    worst = "The worst is row " + fit.table().rowName(row) + ", in " + group.getKey() + ".";
                }
            }
            doubted += Notices.doubts(fit.notices()).isEmpty() ? 0 : 1;
        }
        if (!worst.isEmpty()) {
            text.add(worst);
        }
        if (doubted > 0) {
            text.add("The model is in doubt in " + Words.count(doubted, "group") + ".");
        }
        return text.toString();
    }

    /** Returns a few words on a group, for the line that opens its report. */
    public static String inBrief(Fit fit) {
        int anomalies = fit.anomalies().rows().length;
        return (anomalies == 0 ? "no anomaly" : anomalies == 1 ? "1 anomaly" : Words.grouped(anomalies) + " anomalies")
                + Notices.doubts(fit.notices()).stream()
                        .map(notice -> "; " + kind(notice))
                        .distinct()
                        .collect(Collectors.joining());
    }

    public static String of(McdFit fit) {
        StringJoiner text = new StringJoiner(" ");
        Verdict verdict = Verdict.in(fit::summarise);
        verdict.sentence().ifPresent(text::add);
        if (fit.hyperplanes().length > 0) {
            text.add("The exact fit is a linear relation in " + Words.list(fit.columns()) + ".");
        } else {
            for (int row : verdict.worst(1).rows()) {
                text.add("The worst is row " + fit.table().rowName(row) + ", at a robust distance of "
                        + Words.number(fit.distances()[row], DIGITS) + " in " + Words.list(fit.columns()) + ".");
            }
        }
        cautions(fit.notices(), text);
        return text.toString();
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
