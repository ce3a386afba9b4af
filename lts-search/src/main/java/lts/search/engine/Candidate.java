package lts.search.engine;

import java.util.Comparator;
import lts.api.Certificate;

/**
 * A place in a search. Its arrays are never changed.
 *
 * @param point the coefficients, in standardised coordinates; empty where a subset says it all
 * @param rows the subset that defines it, ascending; empty where the coefficients say it all
 * @param cost its cost on the rows where it was last seen, or infinity if that is not known
 * @param stability what the step that produced it has shown
 */
public record Candidate(double[] point, int[] rows, double cost, Certificate.Kind stability) {
    static final Comparator<Candidate> BY_COST = (a, b) -> Double.compare(a.cost, b.cost);

    /** Costs this close, relatively, belong to the same minimum. */
    private static final double SAME = 1e-9;

    private static final int[] NO_ROWS = {};

    /** Returns a candidate that takes over the coefficients. */
    public static Candidate at(double[] point, double cost) {
        return new Candidate(point, NO_ROWS, cost, Certificate.Kind.NONE);
    }

    /** Returns a candidate whose cost is not known. */
    public static Candidate at(double[] point) {
        return at(point, Double.POSITIVE_INFINITY);
    }

    public Candidate with(Certificate.Kind shown) {
        return new Candidate(point, rows, cost, shown);
    }

    /** Tells whether this cost is lower by more than rounding. */
    public boolean beats(Candidate other) {
        return cost < other.cost && !isSameCost(cost, other.cost);
    }

    static boolean isSameCost(double a, double b) {
        return a == b || (Double.isFinite(a - b) && Math.abs(a - b) <= SAME * Math.min(Math.abs(a), Math.abs(b)));
    }
}
