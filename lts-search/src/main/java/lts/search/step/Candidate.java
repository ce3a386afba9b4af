package lts.search.step;

import lts.api.Certificate;

/** A place in a search. Immutable: its arrays are taken over and handed out without copies, and nobody may change them. */
public final class Candidate {
    private static final int[] NO_ROWS = {};

    private final double[] coefficients;
    private final int[] rows;
    private final double cost;
    private final Certificate.Kind stability;

    private Candidate(double[] coefficients, int[] rows, double cost, Certificate.Kind stability) {
        this.coefficients = coefficients;
        this.rows = rows;
        this.cost = cost;
        this.stability = stability;
    }

    /** Returns a candidate of known cost. NaN counts as infinity. */
    public static Candidate at(double[] coefficients, double cost) {
        return new Candidate(
                coefficients, NO_ROWS, Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost, Certificate.Kind.NONE);
    }

    /** Returns a candidate whose cost is not known. */
    public static Candidate at(double[] coefficients) {
        return at(coefficients, Double.POSITIVE_INFINITY);
    }

    /** Returns this candidate with the rows, ascending, whose fit it is. */
    public Candidate withRows(int[] subset) {
        return new Candidate(coefficients, subset, cost, stability);
    }

    /** Returns this candidate with what the steps that led to it have shown: step-stable, swap-stable or nothing. */
    public Candidate with(Certificate.Kind shown) {
        return new Candidate(coefficients, rows, cost, shown);
    }

    /** Returns the coefficients, in the coordinates of the {@link Rows}. */
    public double[] coefficients() {
        return coefficients;
    }

    /** Returns the rows whose fit this is; empty where the coefficients say it all. */
    public int[] rows() {
        return rows;
    }

    /** Returns the cost on the rows where this candidate was last seen, or infinity if that is not known. */
    public double cost() {
        return cost;
    }

    /** Returns what has been shown. */
    public Certificate.Kind stability() {
        return stability;
    }

    @Override
    public String toString() {
        return "Candidate[cost " + cost + ", " + stability.id() + "]";
    }
}
