package lts.model;

import java.util.ArrayList;
import java.util.List;

/** Warns where {@code ./bench coverage} finds intervals or tests far from their level, for want of rows. */
final class FewRows {
    /** With 10 rows for each coefficient, the sandwich of S covers 72%, and MM's rejects 12% of true joint hypotheses. */
    private static final int FOR_THE_SANDWICH = 20;

    /** With 5 rows for each coefficient the deviance test rejects 14% of them, and with 10 it holds its level. */
    private static final int FOR_THE_DEVIANCE = 10;

    private FewRows() {}

    /** Warns of the standard errors of a fit. */
    static List<String> ofErrors(Fit fit) {
        return hasThinSandwich(fit) && !fit.solver().estimator().equals("mm")
                ? List.of(under(FOR_THE_SANDWICH) + "the standard errors of "
                        + fit.solver().estimator() + " are much too small; those of lts and smdm hold their level")
                : List.of();
    }

    /** Warns of a Wald test of several coefficients at once. */
    static List<String> ofJointWald(Fit fit) {
        return hasThinSandwich(fit)
                ? List.of(under(FOR_THE_SANDWICH) + "a Wald test of several coefficients by "
                        + fit.solver().estimator() + " rejects too often; that by smdm holds its level")
                : List.of();
    }

    /** Warns of both tests of several coefficients at once. */
    static List<String> ofJointTests(Fit fit) {
        List<String> warnings = new ArrayList<>(ofJointWald(fit));
        if (fit.mStep().isPresent() && fit.n() < FOR_THE_DEVIANCE * fit.p()) {
            warnings.add(under(FOR_THE_DEVIANCE) + "a deviance test of several coefficients rejects too often");
        }
        return warnings;
    }

    private static boolean hasThinSandwich(Fit fit) {
        return fit.n() < FOR_THE_SANDWICH * fit.p()
                && List.of("s", "tau", "mm").contains(fit.solver().estimator())
                && fit.errors() != Errors.BOOTSTRAP
                && !fit.isExactFit();
    }

    private static String under(int rows) {
        return "with under " + rows + " rows for each coefficient, ";
    }
}
