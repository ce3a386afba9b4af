package lts.heuristics;

import java.util.List;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.SolverInfo;
import lts.search.Method;
import lts.search.Scheme;
import lts.search.step.Rows;
import lts.search.trimming.FinalFit;
import lts.search.trimming.TrimmedSteps;

/**
 * FAST-LTS (Rousseeuw and Van Driessen 2006; Jen&ccaron; 2.2): elemental starts, two C-steps for each, and the ten best
 * followed to a fixed point, with the nested extension for large n.
 */
public final class FastLts extends TrimmingSolver {
    /** When the intercept is replaced by the exact best one for the slopes. */
    private enum Adjust {
        AUTO,
        FINAL,
        EVERY_STEP,
        NEVER
    }

    /** Above this many rows the adjustment's sort would take a good part of the time, and change next to nothing. */
    private static final int MOST_ROWS_ADJUSTED = 5000;

    private static final Parameter<Adjust> INTERCEPT = Parameter.choice(
            "intercept",
            Adjust.AUTO,
            "when to adjust the intercept exactly; auto is final up to " + MOST_ROWS_ADJUSTED + " rows");

    public FastLts() {
        super(
                SolverInfo.of("fast-lts", "lts", "elemental starts and C-steps; the fastest")
                        .withParameters(List.of(INTERCEPT))
                        .withCertifies(Certificate.Kind.STEP_STABLE)
                        .withPriority(50),
                Scheme.fast());
    }

    @Override
    protected Method method(Problem problem, Settings settings) {
        Adjust adjust = settings.get(INTERCEPT);
        boolean adjusts = adjust == Adjust.AUTO ? problem.n() <= MOST_ROWS_ADJUSTED : adjust != Adjust.NEVER;
        return new Trimming(
                adjust == Adjust.EVERY_STEP && problem.hasIntercept() ? AdjustingSteps::new : TrimmedSteps::new,
                null,
                adjusts ? FinalFit.Polish.INTERCEPT : FinalFit.Polish.STEPS);
    }

    /** C-steps that each end with the exact adjustment of the intercept. */
    private static final class AdjustingSteps extends TrimmedSteps {
        AdjustingSteps(Rows rows) {
            super(rows);
        }

        @Override
        public double[] step(double[] coefficients) {
            return adjustIntercept(super.step(coefficients));
        }
    }
}
