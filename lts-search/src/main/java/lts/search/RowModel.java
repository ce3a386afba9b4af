package lts.search;

/**
 * A model for {@link TrimmedSearch}: what a row costs, and how to lower the cost of some rows. It holds its own data, whose
 * rows count from 0. An instance belongs to one thread and may keep a workspace, but each result must depend on the
 * arguments alone, which it must not change.
 */
public interface RowModel {
    /**
     * Returns what a row costs; NaN or an infinity where the model is undefined. Rivals and restarts are judged best if a
     * perfect fit costs 0, as with a squared residual or a deviance.
     */
    double cost(int row, double[] parameters);

    /**
     * Returns new parameters at which some rows, ascending, cost less in sum; or the given ones if it knows none. A step that
     * raises the trimmed cost is taken back, and ends a refinement.
     */
    double[] step(double[] parameters, int[] rows);

    /** Returns a rough fit to a few rows, which may not determine it, from a start. By default that takes three steps. */
    default double[] fitTo(double[] start, int[] rows) {
        return step(step(step(start, rows), rows), rows);
    }
}
