package lts.exact.proof;

/** What one step of each method costs, in the unit of the budgets: about the time of a visit to one row. */
public final class Work {
    private Work() {}

    /** Adding a row to a factor takes p rotations. */
    public static long insertion(int p) {
        return 2L * p + 4;
    }

    /** An enumeration of subsets makes about two insertions for each, with the inner nodes of its tree. */
    public static long subset(int p) {
        return 2 * insertion(p);
    }

    /** A border point needs a small linear system, and then all the residuals. */
    public static long border(long n, int p) {
        return n + 10L * p * p;
    }

    /** A node of the branch and bound tries about a quarter of the rows. */
    public static double node(double n, int p) {
        return (n / 4 + 2) * (p + 1);
    }

    /** A box has a fixed cost, and about a third of the rows are still undecided in it. */
    public static double box(double n) {
        return 150 + n / 3;
    }
}
