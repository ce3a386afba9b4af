package lts.model.errors;

import java.util.List;
import lts.api.Estimate;
import lts.api.Notice;
import lts.api.Trait;
import lts.model.finish.Finished;

/** Warns where {@code ./bench coverage} finds intervals or tests far from their level, for want of rows. */
public final class FewRows {
    /** With 10 rows for each coefficient, the sandwich of S covers 72%, and MM's rejects 12% of true joint hypotheses. */
    private static final int FOR_THE_SANDWICH = 20;

    /** With 5 rows for each coefficient the deviance test rejects 14% of them, and with 10 it holds its level. */
    private static final int FOR_THE_DEVIANCE = 10;

    private FewRows() {}

    /** Warns of the standard errors of a fit. */
    public static List<Notice> ofErrors(Finished fit, Inference inference) {
        return hasThinSandwich(fit, inference) && !fit.solved().solver().has(Trait.M_STEP)
                ? List.of(under(
                        FOR_THE_SANDWICH,
                        "the standard errors of " + fit.solved().solver().estimator()
                                + " are much too small; those of lts and smdm hold their level"))
                : List.of();
    }

    /** Warns of a Wald test of several coefficients at once. */
    public static List<Notice> ofJointWald(Finished fit, Inference inference) {
        return hasThinSandwich(fit, inference)
                ? List.of(under(
                        FOR_THE_SANDWICH,
                        "a Wald test of several coefficients by "
                                + fit.solved().solver().estimator()
                                + " rejects too often; that by smdm holds its level"))
                : List.of();
    }

    /** Warns of a deviance test of several coefficients at once. */
    public static List<Notice> ofJointDeviance(Finished fit) {
        return !fit.isAuto()
                        && fit.solved()
                                .solution()
                                .estimate()
                                .flatMap(Estimate::mStep)
                                .isPresent()
                        && fit.design().n() < FOR_THE_DEVIANCE * fit.design().p()
                ? List.of(under(FOR_THE_DEVIANCE, "a deviance test of several coefficients rejects too often"))
                : List.of();
    }

    private static boolean hasThinSandwich(Finished fit, Inference inference) {
        return fit.design().n() < FOR_THE_SANDWICH * fit.design().p()
                && fit.solved().solver().has(Trait.SMOOTH_SCALE)
                && inference.basis() == Inference.Basis.ROWS
                && inference.covariance().isKnown()
                && fit.scale() > 0;
    }

    private static Notice under(int rows, String fault) {
        return Notice.warning("few-rows", "with under " + rows + " rows for each coefficient, " + fault);
    }
}
