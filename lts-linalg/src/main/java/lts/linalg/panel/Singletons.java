package lts.linalg.panel;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/**
 * The rows that are alone in a level, or become so once such rows are gone. Each is fitted exactly by that level's effect,
 * and says nothing about anything else.
 */
final class Singletons {
    final BitSet rows = new BitSet();

    /** The rows of each level that are left, with the levels of all factors in one sequence. */
    final int[] sizes;

    private final int[][] codes;
    private final int[] offsets;

    /** For each level, the exclusive or of the rows that are left: the row itself, once there is only one. */
    private final int[] members;

    /** The levels that lost their last row, in that order. */
    private final int[] emptied;

    private int count;

    Singletons(int[][] codes, int[] offsets) {
        this.codes = codes;
        this.offsets = offsets;
        int levels = offsets[codes.length];
        sizes = new int[levels];
        members = new int[levels];
        emptied = new int[levels];
        for (int f = 0; f < codes.length; f++) {
            tally(codes[f], offsets[f]);
        }
        int[] waiting = new int[levels];
        int last = 0;
        for (int level = 0; level < levels; level++) {
            if (sizes[level] == 1) {
                waiting[last++] = level;
            }
        }
        for (int next = 0; next < last; next++) {
            int level = waiting[next];
            if (sizes[level] == 1) {
                int row = members[level];
                rows.set(row);
                emptied[count++] = level;
                for (int f = 0; f < codes.length; f++) {
                    int other = offsets[f] + codes[f][row];
                    members[other] ^= other == level ? 0 : row;
                    if (--sizes[other] == 1) {
                        waiting[last++] = other;
                    }
                }
            }
        }
    }

    private void tally(int[] factor, int offset) {
        for (int row = 0; row < factor.length; row++) {
            sizes[offset + factor[row]]++;
            members[offset + factor[row]] ^= row;
        }
    }

    /** Sets the effects that these rows determine, so that each row's effects add up to its value. */
    void fit(double[] effects, IntToDoubleFunction value) {
        for (int k = count - 1; k >= 0; k--) {
            int row = members[emptied[k]];
            double rest = value.applyAsDouble(row);
            for (int f = 0; f < codes.length; f++) {
                rest -= effects[offsets[f] + codes[f][row]];
            }
            effects[emptied[k]] += rest;
        }
    }
}
