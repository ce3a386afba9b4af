package lts.model.pipeline;

import java.util.List;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Design;
import lts.model.errors.Inference;
import lts.model.errors.NoErrors;
import lts.model.errors.SandwichErrors;
import lts.model.finish.AutoFinish;
import lts.model.finish.Finished;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.statistics.Student;
import lts.model.text.Words;

/** Says where the default fit has no anomalies to justify its trimming, and yet tests a coefficient otherwise than least squares. */
final class SecondOpinion {
    /** The two p-values lie on either side of this level, and are apart by this factor. */
    private static final double LEVEL = 0.05;

    private static final double APART = 5;

    /** No test of least squares fails where the default has a t of this size, so a long table is spared the passes. */
    private static final double SURE = 20;

    private static final List<Choice<?>> NOT_DEFAULT =
            List.of(Choice.ESTIMATOR, Choice.SOLVER, Choice.H, Choice.ALPHA, Choice.ERRORS, Choice.CLUSTER);

    private SecondOpinion() {}

    static List<Notice> of(Finished fit, Inference inference) {
        Design design = fit.design();
        int[] slopes = IntStream.range(design.hasIntercept() ? 1 : 0, design.p())
                .filter(j -> Math.abs(fit.coefficients()[j]) < SURE * inference.standardError(j))
                .toArray();
        if (slopes.length == 0 || fit.isAuto() || NOT_DEFAULT.stream().anyMatch(design.request()::has)) {
            return List.of();
        }
        OutlierTest test = fit.outlierTest().get();
        if (!test.anomalies().isEmpty() || !(test.scale() > 0)) {
            return List.of();
        }
        Finished plain = AutoFinish.of(fit, fit.solved(), test);
        Inference its = new SandwichErrors(new NoErrors()).of(plain);
        for (int j : slopes) {
            double own =
                    Student.pValue(fit.coefficients()[j] / inference.standardError(j), inference.degreesOfFreedom());
            double other = Student.pValue(plain.coefficients()[j] / its.standardError(j), its.degreesOfFreedom());
            if ((own < LEVEL) != (other < LEVEL) && Math.max(own, other) > APART * Math.min(own, other)) {
                String name = design.estimated().get(j);
                return List.of(Notice.finding(
                                "regress-differs",
                                "no row is an anomaly, and regress, which uses them all, gives " + name
                                        + " a p-value of " + Words.pValue(other) + " in place of " + Words.pValue(own))
                        .withColumns(List.of(name))
                        .withRemedies(List.of(Remedy.of("estimator", Request.AUTO))));
            }
        }
        return List.of();
    }
}
