package lts.search.engine;

import lts.api.StartKind;
import lts.search.step.Candidate;

/**
 * A candidate with the kind of start that led to it.
 *
 * @param origin the id of a {@link StartKind}, or one of the constants here
 * @param hits how many random starts are known to have led to it
 */
public record Minimum(Candidate candidate, String origin, long hits) {
    /** The origin of a solver's own random starts. */
    public static final String RANDOM = "random";

    /** The origin of starts from the rows that another fit rejects. */
    public static final String COMPLEMENT = "complement";

    /** The origin of the caller's warm start. */
    public static final String WARM = "warm";

    /** The origin of the starts that an estimator brings itself. */
    static final String OWN = "own";

    /** Costs this close, relatively, belong to the same minimum. */
    private static final double SAME = 1e-9;

    Minimum(Candidate candidate, String origin) {
        this(candidate, origin, 0);
    }

    public double cost() {
        return candidate.cost();
    }

    Minimum movedTo(Candidate next) {
        return new Minimum(next, origin, hits);
    }

    Minimum withHits(long count) {
        return new Minimum(candidate, origin, count);
    }

    /** Returns true if the first cost is lower by more than rounding. */
    public static boolean beats(double a, double b) {
        return a < b && !isSameCost(a, b);
    }

    static boolean isSameCost(double a, double b) {
        return a == b || (Double.isFinite(a - b) && Math.abs(a - b) <= SAME * Math.min(Math.abs(a), Math.abs(b)));
    }
}
