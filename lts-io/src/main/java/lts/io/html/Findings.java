package lts.io.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.Coefficient;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.subset.Deletions;
import lts.model.subset.McdFit;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Words;
import lts.model.text.Worst;
import lts.model.verdict.Verdict;

/** What a result shows, in a few plain sentences for the top of its report. */
final class Findings {
    private static final int DIGITS = 3;

    /** The number of anomalies that are named; the table has the others. */
    private static final int MOST_NAMED = 5;

    /** A number with more digits was computed, as by a logarithm, and not measured. */
    private static final int MOST_GIVEN_DIGITS = 13;

    private static final String INTERCEPT = "(Intercept)";

    private Findings() {}

    static String of(Fit fit, Function<Remedy, String> spelling) {
        StringJoiner text = new StringJoiner(" ");
        Verdict verdict = Verdict.in(fit::summarise);
        verdict.sentence().ifPresent(text::add);
        Variable response = fit.diagnostics().response();
        worst(verdict, fit.table(), text, row -> {
            double observed = response.numbers().get(row);
            double fitted = fit.fitted()[row];
            return "where " + response.name() + " is " + asGiven(observed, fitted, response.isDate())
                    + " and the fit gives " + Words.apart(fitted, observed, response.isDate());
        });
        cautions(fit.notices(), spelling, text);
        effects(fit, response, text);
        return text.toString();
    }

    /** Spells a value of the data in full, unless it is the long result of a computation. */
    static String asGiven(double value, double other, boolean isDate) {
        return !isDate
                        && Double.isFinite(value)
                        && BigDecimal.valueOf(value).stripTrailingZeros().precision() <= MOST_GIVEN_DIGITS
                ? Variable.spell(value).replace('E', 'e').replace(".0e", "e")
                : Words.apart(value, other, isDate);
    }

    /** Describes the worst anomaly, and names the next few. */
    private static void worst(Verdict verdict, Table table, StringJoiner text, IntFunction<String> description) {
        int[] rows = verdict.worst(MOST_NAMED).rows();
        if (rows.length > 0) {
            text.add("The worst is row " + table.rowName(rows[0]) + ", " + description.apply(rows[0]) + ".");
        }
        if (rows.length > 1) {
            text.add((rows.length == 2 ? "Next comes " : "Next come ")
                    + named(Arrays.copyOfRange(rows, 1, rows.length), table) + ".");
        }
    }

    private static String named(int[] rows, Table table) {
        return (rows.length == 1 ? "row " : "rows ")
                + Words.list(Arrays.stream(rows).mapToObj(table::rowName).toList());
    }

    private static void effects(Fit fit, Variable response, StringJoiner text) {
        int[] outliers = fit.outliers();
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
            text.add(Doubts.of(fit).failure().orElseGet(() -> "The curve has " + Estimates.of(fit) + "."));
        } else if (GlmPlots.suit(fit)) {
            ratio(fit, effects, text);
        } else if (sole.isPresent()) {
            Coefficient slope = effects.get(0);
            text.add("By the robust fit, " + response.name() + " changes by " + Estimates.withInterval(slope)
                    + " for each " + (sole.get().isDate() ? "day" : "unit") + " of " + slope.name() + ".");
        } else {
            effects.stream()
                    .filter(c -> Math.abs(c.estimate()) > c.margin(Estimates.LEVEL) && c.standardError() > 0)
                    .max(Comparator.comparingDouble(c -> Math.abs(c.t())))
                    .ifPresent(c -> text.add(
                            "The clearest effect is that of " + c.name() + ", " + Estimates.withInterval(c) + "."));
        }
        answers(fit, text);
        effects.stream()
                .filter(c -> outliers.length > 0
                        && (c.leastSquares() < c.lower(Estimates.LEVEL) || c.leastSquares() > c.upper(Estimates.LEVEL)))
                .max(Comparator.comparingDouble(c -> Math.abs(c.leastSquares() - c.estimate()) / c.standardError()))
                .ifPresent(c -> text.add((GlmPlots.suit(fit) ? "The ordinary fit to" : "Least squares on")
                        + " all the rows differs: it gives "
                        + Estimates.like(c, c.leastSquares()) + " for " + c.name() + ", against "
                        + Estimates.like(c, c.estimate()) + " here."));
    }

    /** Adds what the user asked for by name: the derived quantities, and the test of shared parameters. */
    private static void answers(Fit fit, StringJoiner text) {
        if (Doubts.of(fit).failure().isPresent()) {
            return;
        }
        if (!fit.derived().isEmpty()) {
            text.add("Derived: " + Estimates.derived(fit) + ".");
        }
        fit.sharing()
                .filter(test -> !Double.isNaN(test.pValue()))
                .ifPresent(test -> text.add("The test of the shared parameters against separate curves has the p-value "
                        + Words.pValue(test.pValue()) + "."));
    }

    /** Gives the clearest effect of a generalised linear model as the factor that it is. */
    private static void ratio(Fit fit, List<Coefficient> effects, StringJoiner text) {
        String response = fit.diagnostics().response().name();
        String what = fit.family().link().equals("log")
                ? "the mean of " + response
                : "the odds of "
                        + fit.family()
                                .yes()
                                .map(yes -> response + " = " + Words.shortened(yes))
                                .orElse("success");
        effects.stream()
                .filter(c -> effects.size() == 1 || Math.abs(c.estimate()) > c.margin(Estimates.LEVEL))
                .max(Comparator.comparingDouble(c -> Math.abs(c.t())))
                .ifPresent(c -> text.add((effects.size() > 1 ? "The clearest effect: each" : "Each") + " unit of "
                        + c.name() + " multiplies " + what + " by " + Estimates.ratio(c) + "."));
    }

    /** Adds any reason to doubt the test, and names the doubts of the model. */
    private static void cautions(List<Notice> notices, Function<Remedy, String> spelling, StringJoiner text) {
        Verdict.caveats(notices, spelling).forEach(text::add);
        Doubts doubts = Doubts.among(notices);
        if (doubts.exist()) {
            text.add("Before you trust the numbers, see the doubts below: " + doubts.kinds() + ".");
        }
    }

    static String of(GroupedFit groups) {
        Fit first = groups.fits().values().iterator().next();
        StringJoiner text = new StringJoiner(" ");
        text.add(Words.shortened(first.formula()) + " was fitted to "
                + Words.count(groups.fits().size(), "group") + " of " + groups.column() + ", each by itself.");
        List<String> doubted = new ArrayList<>();
        List<Map.Entry<String, Double>> anomalies = new ArrayList<>();
        groups.fits().forEach((group, fit) -> {
            Doubts doubts = Doubts.of(fit);
            if (doubts.exist()) {
                doubted.add(Words.shortened(group) + " (" + doubts.kinds() + ")");
            }
            double[] deviations = fit.anomalies().deviations();
            for (int row : Worst.of(fit.anomalies().rows(), Marks.sizes(fit), MOST_NAMED)) {
                anomalies.add(Map.entry(
                        "row " + fit.table().rowName(row) + " in " + Words.shortened(group),
                        Math.abs(deviations[row])));
            }
        });
        text.add(
                doubted.isEmpty()
                        ? "None is in doubt."
                        : Words.grouped(doubted.size()) + (doubted.size() == 1 ? " is" : " are") + " in doubt: "
                                + Words.list(doubted) + ".");
        if (!groups.failures().isEmpty()) {
            text.add("It could not be fitted to " + Words.list(groups.failures().keySet()) + ".");
        }
        text.add(Verdict.sentence(
                groups.anomalies().length,
                groups.fits().values().stream().mapToInt(Fit::n).sum(),
                "further off the group's fit than chance explains"));
        if (!anomalies.isEmpty()) {
            text.add((anomalies.size() == 1 ? "It is " : "The worst are ")
                    + Words.list(anomalies.stream()
                            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                            .limit(MOST_NAMED)
                            .map(Map.Entry::getKey)
                            .toList())
                    + ".");
        }
        return text.toString();
    }

    static String of(McdFit fit, Function<Remedy, String> spelling) {
        StringJoiner text = new StringJoiner(" ");
        Verdict verdict = Verdict.in(fit::summarise);
        verdict.sentence().ifPresent(text::add);
        String columns = Words.list(fit.columns());
        if (fit.hyperplanes().length > 0) {
            text.add("The exact fit is a linear relation in " + columns
                    + (verdict.count() == 0
                            ? ""
                            : ", which fails in "
                                    + named(verdict.worst(MOST_NAMED).rows(), fit.table()))
                    + (verdict.count() > MOST_NAMED ? " and others." : "."));
        } else {
            worst(
                    verdict,
                    fit.table(),
                    text,
                    row -> "at a robust distance of " + Words.number(fit.distances()[row], DIGITS) + " in " + columns);
        }
        cautions(fit.notices(), spelling, text);
        return text.toString();
    }

    static String of(Deletions result) {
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
