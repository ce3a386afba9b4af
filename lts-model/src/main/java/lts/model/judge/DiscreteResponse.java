package lts.model.judge;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.Column;
import lts.api.Message;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Design;
import lts.model.design.Diagnostic;
import lts.model.finish.Finished;
import lts.model.formula.Expression;
import lts.model.request.Choice;
import lts.model.table.Variable;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Points to a family where a linear model explains two values, or counts so small that it gives negative ones a real chance. */
final class DiscreteResponse implements Check {
    /** The mean chance of a response below &minus;&frac12; from which normal errors do not suit counts. */
    private static final double NEGATIVE = 0.025;

    /** Two values other than 0 and 1 are codes if the rarer has this share of the rows; otherwise it may be a slip among constants. */
    private static final double LEAST_SHARE = 0.1;

    private static final int LEAST_ROWS = 3;

    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        Design design = fit.design();
        Expression response = design.formula().response();
        Column y = design.data().observed();
        if (!(response instanceof Expression.Name || response.isLogical())
                || design.request().has(Choice.FAMILY)
                || !design.kind().has(Diagnostic.OTHER_TERMS)
                || design.explainsDates()
                || !IntStream.range(0, design.n()).allMatch(i -> y.get(i) >= 0 && y.get(i) == Math.rint(y.get(i)))) {
            return List.of();
        }
        if (!Design.hasThreeValues(y)) {
            return twoValues(design, y);
        }
        boolean admitted = design.request().has(Choice.REGRESS)
                && Stream.of(Choice.WEIGHTS, Choice.SPREAD, Choice.SOLVER, Choice.H, Choice.ALPHA)
                        .noneMatch(design.request()::has)
                && design.kind().rank() == 0
                && !design.request().solvers().families().isEmpty();
        return admitted && chanceOfNegative(evidence) > NEGATIVE
                ? List.of(Notice.finding(
                                "count-response",
                                "the response " + response.label()
                                        + " looks like counts, and normal errors would make some of them negative")
                        .withRemedies(List.of(Remedy.of("family", "negative-binomial"))))
                : List.of();
    }

    private static List<Notice> twoValues(Design design, Column y) {
        DoubleSummaryStatistics range =
                IntStream.range(0, design.n()).mapToDouble(y::get).summaryStatistics();
        long high = IntStream.range(0, design.n())
                .filter(i -> y.get(i) > range.getMin())
                .count();
        boolean binary = range.getMin() == 0 && range.getMax() == 1;
        if (!binary && Math.min(high, design.n() - high) < Math.max(LEAST_ROWS, LEAST_SHARE * design.n())) {
            return List.of();
        }
        String label = design.formula().response().label();
        Message message = Message.of("the response " + label + " is " + Variable.spell(range.getMin()) + " or "
                        + Variable.spell(range.getMax()) + ", and a robust line takes the rarer value for outliers")
                .advising("; for logistic regression, ");
        message = binary && design.request().has(Choice.SELECTS)
                ? message.and("add ").remedy(Remedy.of("family", "binomial"))
                : message.and(
                        binary
                                ? "use regress"
                                : "give regress the response I(" + label + " == " + Variable.spell(range.getMax())
                                        + ")");
        return List.of(
                Notice.of(Notice.Kind.WARNING, "binary-response", message).withColumns(List.of(label)));
    }

    /** An exact fit at 0 has called every other count an anomaly, and counts as certain to be wrong. */
    private static double chanceOfNegative(Evidence evidence) {
        OutlierTest test = evidence.outlierTest;
        if (test.scale() == 0) {
            return test.anomalies().isEmpty() || Math.abs(test.fitted(0)) > 0.5 ? 0 : 1;
        }
        NormalDistribution normal = NormalDistribution.of(0, 1);
        return Arrays.stream(evidence.rows)
                .mapToDouble(i -> normal.survivalProbability(
                        (test.fitted(i) + 0.5) / (test.scale() * test.spread().at(i))))
                .average()
                .orElse(0);
    }
}
