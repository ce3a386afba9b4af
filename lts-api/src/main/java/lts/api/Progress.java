package lts.api;

/**
 * How far a solver has come.
 *
 * @param stage what the solver is doing, in a word or two
 * @param steps how many of its own units of work (starts, nodes, boxes, stages) are done
 * @param objective the best objective so far, or NaN if none is known yet for the whole data
 * @param lowerBound a lower bound on the optimum, or NaN if the solver gives none
 */
public record Progress(String stage, long steps, double objective, double lowerBound) {
    /** Returns 1 &minus; lowerBound/objective, or NaN if either is unknown. */
    public double gap() {
        return objective == 0 && lowerBound == 0 ? 0 : 1 - lowerBound / objective;
    }
}
