package lts.model.judge;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.Column;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Design;
import lts.model.design.Diagnostic;
import lts.model.finish.Finished;
import lts.model.formula.Expression;
import lts.model.request.Choice;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Points to a family where a linear model explains 0 and 1, or counts so small that it gives negative ones a real chance. */
final class DiscreteResponse implements Check {
    /** The mean chance of a response below &minus;&frac12; from which normal errors do not suit counts. */
    private static final double NEGATIVE = 0.025;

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
        double mean =
                IntStream.range(0, design.n()).mapToDouble(y::get).average().orElseThrow();
        if (IntStream.range(0, design.n()).allMatch(i -> y.get(i) <= 1)) {
            return mean == 0 || mean == 1 || design.request().has(Choice.REGRESS)
                    ? List.of()
                    : List.of(Notice.warning(
                                    "binary-response",
                                    "the response " + response.label()
                                            + " is 0 or 1, and a robust line takes the rarer value for outliers; regress fits it by logistic regression")
                            .withColumns(List.of(response.label())));
        }
        OutlierTest test = evidence.outlierTest;
        if (!design.request().has(Choice.REGRESS)
                || Stream.of(Choice.WEIGHTS, Choice.SPREAD, Choice.SOLVER, Choice.H, Choice.ALPHA)
                        .anyMatch(design.request()::has)
                || design.kind().rank() > 0
                || design.request().solvers().families().isEmpty()) {
            return List.of();
        }
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double negative = // An exact fit at 0 has called every other count an anomaly.
                test.scale() == 0
                        ? (test.anomalies().isEmpty() || Math.abs(test.fitted(0)) > 0.5 ? 0 : 1)
                        : Arrays.stream(evidence.rows)
                                .mapToDouble(i -> normal.survivalProbability((test.fitted(i) + 0.5)
                                        / (test.scale() * test.spread().at(i))))
                                .average()
                                .orElse(0);
        return negative > NEGATIVE
                ? List.of(Notice.finding(
                                "count-response",
                                "the response " + response.label()
                                        + " looks like counts, and normal errors would make some of them negative")
                        .withRemedies(List.of(Remedy.of("family", "negative-binomial"))))
                : List.of();
    }
}
