package lts.model.judge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.Notice;
import lts.api.Remedy;
import lts.api.ResponseFamily;
import lts.api.glm.GlmFit;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.finish.Finished;
import lts.model.request.Choice;
import lts.model.text.Words;

/** Words what the solver of a generalised linear model has found against it. */
final class GlmDoubts implements Check {
    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        Design design = fit.design();
        GlmFit glm = design.kind().likelihood().orElseThrow();
        GlmFit.Findings found = glm.findings();
        boolean counts = design.glmProblem().family().support() == ResponseFamily.Support.COUNTS;
        List<Notice> notices = new ArrayList<>();
        if (!glm.separated().isEmpty()) {
            List<String> names =
                    glm.separated().stream().mapToObj(design.estimated()::get).toList();
            notices.add(Notice.finding(
                            "separation",
                            "some rows are separated, that is, " + (counts ? "all 0" : "all yes or all no")
                                    + " in a part of the design, so maximum likelihood has no finite answer for "
                                    + Words.list(names)
                                    + ". The fit is Firth's; trust the direction of a large effect, and not its size")
                    .withColumns(names));
        }
        if (glm.test().coreOnly()) {
            notices.add(Notice.finding(
                            "core-only",
                            "the rows far out in the regressors do not follow the model, so none of them is fitted")
                    .withRemedies(Rewrites.first(
                            evidence, Rewrites.logarithmsOfRegressors(design), trial -> !isCoreOnly(trial))));
        }
        if (found.overdispersed()) {
            notices.add(Notice.finding(
                            "over-dispersed",
                            "the " + (counts ? "counts" : "successes") + " vary "
                                    + Words.number(found.pearsonRatio(), 2)
                                    + " times as much as the family allows, so the standard errors are those of a sandwich"
                                    + (design.request().has(Choice.CLUSTER)
                                                    || design.request().has(Choice.ERRORS)
                                            ? ""
                                            : " (HC3)"))
                    .withRemedies(counts ? List.of(Remedy.of("family", "negative-binomial")) : List.of()));
        }
        if (found.zeros() > 0) {
            notices.add(Notice.finding(
                    "excess-zeros",
                    Words.grouped(found.zeros()) + " counts are 0, where the model expects "
                            + Words.grouped(Math.round(found.expectedZeros()))
                            + "; whether a count is above 0 may need a binomial model of its own"));
        }
        if (!found.far().isEmpty()) {
            notices.add(farRows(fit, found));
        }
        return notices;
    }

    private static boolean isCoreOnly(Evidence evidence) {
        return evidence.design.kind().likelihood().orElseThrow().test().coreOnly();
    }

    private static Notice farRows(Finished fit, GlmFit.Findings found) {
        Design design = fit.design();
        double[] without = found.coreCoefficients();
        double[][] covariance = fit.rows().covariance(fit.factor(), 1).matrix();
        int j = IntStream.range(design.hasIntercept() ? 1 : 0, design.p())
                .boxed()
                .max(Comparator.comparingDouble(
                        k -> Math.abs(without[k] - fit.coefficients()[k]) / Math.sqrt(covariance[k][k])))
                .orElseThrow();
        int[] named = design.rows().inTable(found.far().stream().toArray());
        boolean one = named.length == 1;
        Optional<Map.Entry<Stretch, Long>> most = design.axes().stream()
                .flatMap(axis ->
                        Stream.of(beyondCore(fit, found.far(), axis, 1), beyondCore(fit, found.far(), axis, -1)))
                .flatMap(Optional::stream)
                .filter(beyond -> 2 * beyond.getValue() > named.length)
                .max(Map.Entry.comparingByValue());
        Optional<Stretch> stretch = most.map(Map.Entry::getKey);
        String where = most.map(each -> each.getValue() == named.length
                        ? each.getKey().label()
                        : "the regressors, most of them in " + each.getKey().label() + ",")
                .orElse("the regressors");
        return Notice.finding(
                        "far-rows",
                        Words.counted(named, design.table()::rowName) + " far out in "
                                + where + (one ? " decides" : " decide")
                                + " the fit: the coefficient of "
                                + design.estimated().get(j) + " is " + Words.number(fit.coefficients()[j], 3) + " with "
                                + (one ? "it" : "them") + " and " + Words.number(without[j], 3) + " without")
                .withRows(named)
                .withColumns(stretch.map(Stretch::label).stream().toList())
                .withRemedies(stretch.map(each -> Conditions.where(design, each.opposite())).stream()
                        .toList());
    }

    /** Returns the stretch of a variable beyond all the other fitted rows on one side, with the number of far rows in it. */
    private static Optional<Map.Entry<Stretch, Long>> beyondCore(Finished fit, BitSet far, Axis axis, int side) {
        Design design = fit.design();
        double inner = IntStream.range(0, design.n())
                .filter(i -> !far.get(i) && fit.weights()[i] > 0)
                .mapToDouble(i -> side * axis.values().get(i))
                .max()
                .orElseThrow();
        DoubleSummaryStatistics beyond = far.stream()
                .mapToDouble(i -> side * axis.values().get(i))
                .filter(value -> value > inner)
                .summaryStatistics();
        if (beyond.getCount() == 0) {
            return Optional.empty();
        }
        return Optional.of(Map.entry(Stretch.beyond(design, axis, side, inner, beyond.getMin()), beyond.getCount()));
    }
}
