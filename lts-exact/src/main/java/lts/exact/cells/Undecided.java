package lts.exact.cells;

import lts.linalg.kernel.Block;

/** What is known throughout a box: the rows that are in every best subset, and those that may or may not be. */
final class Undecided {
    /** The undecided rows. */
    final Block rows;

    /** Their numbers in the problem. */
    final int[] numbers;

    /** The Gram matrix of the rows that are in. */
    final double[] gram;

    /** How many of the undecided rows complete a subset. */
    int needed;

    /** Whether the rows that are in are known to have full rank. */
    boolean determined;

    Undecided(Block rows, int[] numbers) {
        this.rows = rows;
        this.numbers = numbers;
        this.gram = new double[rows.columns * rows.columns];
    }
}
