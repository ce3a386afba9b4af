package lts.model.compare;

import java.util.ArrayList;
import java.util.List;
import lts.api.Notice;
import lts.api.Settings;
import lts.model.design.Design;
import lts.model.design.Designer;
import lts.model.errors.FewRows;
import lts.model.errors.TestResult;
import lts.model.errors.Wald;
import lts.model.finish.Finished;
import lts.model.pipeline.FitState;
import lts.model.pipeline.Pipeline;
import lts.model.request.Choice;
import lts.model.statistics.Student;

/** The Wald and the deviance test of a reduced model. */
public record NestedTests(String reducedFormula, TestResult wald, TestResult deviance, List<Notice> notices) {
    /** The full fit is beaten, and not merely by the M-step's tolerance, if its loss is higher by this share. */
    private static final double CLEARLY_LOWER = 1e-6;

    /** Tests a formula against a fit, whose pipeline fits the reduced model. */
    public static NestedTests of(FitState full, String formula, Pipeline pipeline) {
        Design reduced = Designer.onSameRows(full.design(), formula);
        Nesting nesting = new Nesting(full.design(), reduced);
        Finished fit = full.finished();
        int q = full.design().p() - reduced.p();
        double statistic = Wald.ofContrasts(
                nesting.fromOrigin(fit.coefficients()),
                full.inference().covariance().matrix(),
                nesting.restrictions());
        TestResult wald = Wald.test("Wald", q, statistic, full.inference());
        List<Notice> notices = new ArrayList<>(full.notices());
        if (Double.isNaN(wald.statistic())) {
            notices.add(Notice.warning(
                    "no-test",
                    "there is no Wald test: "
                            + (full.design().request().has(Choice.CLUSTER)
                                            && q > full.inference().degreesOfFreedom()
                                    ? "it takes more clusters than its " + q + " restrictions"
                                    : "the covariance of what is tested is unknown or singular")));
        }
        if (q > 1) {
            notices.addAll(FewRows.ofJointWald(fit, full.inference()));
            notices.addAll(FewRows.ofJointDeviance(fit));
        }
        double deviance = deviance(full, reduced, nesting, pipeline, notices);
        return new NestedTests(
                reduced.formula().text(),
                wald,
                TestResult.of(
                        "Deviance",
                        q,
                        deviance,
                        full.inference().degreesOfFreedom() == Student.INFINITE
                                ? Student.INFINITE
                                : fit.degreesOfFreedom()),
                List.copyOf(notices));
    }

    private static double deviance(
            FitState full, Design reduced, Nesting nesting, Pipeline pipeline, List<Notice> notices) {
        Finished fit = full.finished();
        FixedScale.Loss step = FixedScale.lossOf(fit).orElse(null);
        if (step == null) {
            notices.add(Notice.warning("no-test", "there is no deviance test: " + whyNoMStep(fit)));
            return Double.NaN;
        }
        if (!full.errors().equals("default") || full.design().request().has(Choice.CLUSTER)) {
            notices.add(Notice.warning(
                    "deviance",
                    "the deviance test assumes independent rows of equal variance, whatever errors were chosen"));
        }
        Settings settings = full.design().request().settings();
        FixedScale own = step.own();
        FixedScale small = step.least(
                reduced,
                problem -> List.of(pipeline.finish(reduced).coefficients(), own.startFor(problem, settings.threads())),
                settings);
        FixedScale large = own;
        if (small.loss() < (1 - CLEARLY_LOWER) * large.loss()) {
            notices.add(
                    Notice.warning(
                            "deviance",
                            "the reduced model fits better than the full fit, which is only a local minimum; the deviance test restarted it from the reduced fit, and the Wald test is in doubt"));
            large = step.least(full.design(), problem -> List.of(nesting.embed(small.coefficients())), settings);
        }
        return 2 * Math.max(0, small.loss() - large.loss()) / large.dispersion();
    }

    static String whyNoMStep(Finished fit) {
        return fit.design()
                .kind()
                .whyNoNestedFits()
                .orElse(
                        fit.scale() == 0
                                ? "the fit is exact, so there is no scale to compare models by"
                                : "it takes a fit that ends with an M-step, as one of mm does, or auto, and this is none; its estimator is "
                                        + fit.solved().solver().estimator());
    }
}
