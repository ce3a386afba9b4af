package lts.api;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Something that a solver {@linkplain SolverInfo#withTraits declares} of its estimator. A model chooses by these how to
 * prepare, finish and check a fit, and refuses what they do not cover. Later releases may add constants.
 */
public enum Trait {
    /** The objective is that of LTS, the sum of the h least squared residuals, for which a refit's errors are calibrated. */
    TRIMMED_SQUARES,
    /** The objective is a smooth scale of the residuals, in the response's units, as those of S and tau are. */
    SMOOTH_SCALE,
    /** The fit follows any change of the columns' units and origin, so the search may standardise them. */
    EQUIVARIANT,
    /** Any number of coefficients will do: no column is dropped as aliased, h is &lceil;&alpha;n&rceil;, and a start has three rows. */
    WIDE,
    /** A penalty shrinks the coefficients and sets some to 0, which leaves no standard errors or tests. */
    SHRINKS,
    /** A solution without an {@link Estimate} is to be refitted by least squares on the rows near it. */
    REFIT,
    /** Rows may be multiplied by the roots of prior weights. */
    WEIGHTS,
    /** The solver overrides {@link Solver#solveAbsorbing}. */
    ABSORBS,
    /** Its estimate has a {@link Linearisation}, from which resampled and clustered errors are made. */
    LINEARISES,
    /** Its estimate has an {@link MStep}, by which models are compared. */
    M_STEP;

    /** Returns the traits of a solver that declares none. What it may be able to do is presumed, and fails when it is tried. */
    static Set<Trait> presumed(String estimator) {
        Set<Trait> traits = EnumSet.of(EQUIVARIANT, REFIT, WEIGHTS, ABSORBS, LINEARISES, M_STEP);
        switch (estimator) {
            case "lts" -> {
                traits.add(TRIMMED_SQUARES);
                traits.removeAll(List.of(LINEARISES, M_STEP));
            }
            case "s", "tau", "mm", "smdm" -> traits.add(SMOOTH_SCALE);
            default -> {}
        }
        return traits;
    }
}
