package lts.model.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import lts.api.Message;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.anomaly.VarianceFunction;
import lts.model.anomaly.VarianceTerm;
import lts.model.finish.Finished;
import lts.model.request.Choice;
import lts.model.text.Words;

/** Says that the errors' spread changes, and along what. */
final class UnequalSpread implements Check {

    /** From this ratio on, a fit that takes the spread as equal keeps only the quiet rows, and no formula mends its errors. */
    private static final double HOPELESS = 10;

    private static final int MOST_NAMED = 3;

    static double size(Evidence evidence) {
        return Math.log(evidence.outlierTest.spread().ratio());
    }

    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        if (size(evidence) == 0) {
            return evidence
                    .design
                    .request()
                    .get(Choice.SPREAD)
                    .filter(terms -> !terms.replace("~", "").strip().equals("1"))
                    .map(terms -> Notice.of(
                            Notice.Kind.REMARK,
                            "equal-spread",
                            Message.of("the spread of the errors does not change with " + terms
                                    + ", so it is taken as equal")))
                    .stream()
                    .toList();
        }
        VarianceFunction spread = evidence.outlierTest.spread();
        List<String> names = spread.terms().stream()
                .map(VarianceTerm::name)
                .distinct()
                .limit(MOST_NAMED)
                .toList();
        String change = "the spread of the errors " + verb(spread) + " " + Words.number(spread.ratio(), 2)
                + "-fold with " + names.get(0)
                + (names.size() > 1 ? ", and also with " + String.join(" and ", names.subList(1, names.size())) : "");
        List<String> columns = spread.terms().stream()
                .map(term -> term.terms().isEmpty()
                        ? evidence.design.formula().response().label()
                        : term.name())
                .distinct()
                .toList();
        if (fit.isAuto()) {
            return List.of(
                    Notice.of(Notice.Kind.REMARK, "unequal-spread", Message.of(change + "; the fit allows for that"))
                            .withColumns(columns));
        }
        List<Remedy> remedies =
                new ArrayList<>(fit.byAuto().isEmpty() ? List.of() : List.of(Remedy.of("estimator", "auto")));
        remedies.addAll(Rewrites.best(evidence, evidence.logarithms.get(), UnequalSpread::size));
        boolean trims = fit.solved().coverage().h() < fit.design().n();
        return List.of(Notice.finding(
                        "unequal-spread",
                        change
                                + (trims ? ", so this fit favours the quiet rows" : ", which least squares ignores")
                                + (spread.ratio() >= HOPELESS || !trims
                                        ? ", and its standard errors cannot be trusted"
                                        : ""))
                .withColumns(columns)
                .withRemedies(remedies));
    }

    /** Compares the ends and the middle of the first variable, by all the terms in it. */
    private static String verb(VarianceFunction spread) {
        VarianceTerm first = spread.terms().get(0);
        double[] knots = first.line().knots();
        double[] logs = DoubleStream.of(
                        knots[knots.length / 6], knots[knots.length / 2], knots[knots.length - 1 - knots.length / 6])
                .map(x -> spread.terms().stream()
                        .filter(term -> term.column().equals(first.column()))
                        .mapToDouble(term -> term.line().at(x))
                        .sum())
                .toArray();
        boolean numeric = first.levels().isEmpty()
                && (first.terms().isEmpty() || first.column().equals(first.name()));
        double swing = Math.abs(logs[1] - logs[0]) + Math.abs(logs[2] - logs[1]);
        return !numeric || Math.abs(logs[2] - logs[0]) < swing / 2 ? "changes" : logs[2] > logs[0] ? "grows" : "falls";
    }
}
