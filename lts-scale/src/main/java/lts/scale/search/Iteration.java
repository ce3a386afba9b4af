package lts.scale.search;

import java.util.List;
import lts.api.Parameter;
import lts.api.Settings;

/**
 * How reweighting steps are taken.
 *
 * @param scaleSteps fixed-point steps for the scale in a candidate's first steps; 0 for the exact scale
 * @param innerSteps LSQR steps for each weighted fit; 0 for the exact fit
 */
public record Iteration(int scaleSteps, int innerSteps, Refinement refinement, int mostSteps) {
    /** How the best candidates are taken to convergence. */
    public enum Refinement {
        /** With the exact scale, and Newton or lengthened steps near the minimum. */
        ACCELERATED,
        /** With the exact scale. */
        EXACT,
        /** With one fixed-point step for the scale each time; unchecked, until exact steps confirm the end. */
        APPROXIMATE
    }

    private static final Parameter<Integer> SCALE_STEPS = Parameter.integer(
            "scale-steps", 1, 0, 1000, "iterations for the scale in a candidate's first steps; 0 solves for it");
    private static final Parameter<Integer> INNER_STEPS = Parameter.integer(
            "inner-steps", 0, 0, 10_000, "LSQR iterations for each weighted fit (IIRLS); 0 solves it exactly");
    private static final Parameter<Refinement> REFINEMENT =
            Parameter.choice("irls", Refinement.ACCELERATED, "how the best candidates are refined");
    private static final Parameter<Integer> MOST_STEPS =
            Parameter.integer("max-steps", 1000, 1, Integer.MAX_VALUE, "the most steps of one refinement");

    public static List<Parameter<?>> parameters() {
        return List.of(SCALE_STEPS, INNER_STEPS, REFINEMENT, MOST_STEPS);
    }

    public static Iteration of(Settings settings) {
        return new Iteration(
                settings.get(SCALE_STEPS),
                settings.get(INNER_STEPS),
                settings.get(REFINEMENT),
                settings.get(MOST_STEPS));
    }
}
