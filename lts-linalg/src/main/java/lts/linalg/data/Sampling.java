package lts.linalg.data;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Draws rows so that each is as likely as any other. Every sample of rows comes from here: a prefix or a fixed stride
 * would make results depend on how a file is sorted, or on which rows of it hold a fill value.
 */
public final class Sampling {
    /** Strata of at least this many rows so seldom share a pick that moving one of the two biases nothing. */
    private static final int WIDE_STRATUM = 8;

    /** Number of moves that cost as much as a row of the one pass. Keeping a sample in order takes about size&sup2; moves. */
    private static final long PASS_COST = 8;

    private Sampling() {}

    /** Returns {@code size} of the numbers below n, ascending, and the same on every call. */
    public static int[] fixed(int n, int size) {
        return random(n, size, new SplittableRandom(n));
    }

    /** Returns {@code size} of the numbers below n, ascending, in time proportional to the size. */
    public static int[] random(int n, int size, SplittableRandom random) {
        if (n / WIDE_STRATUM < size) {
            return byOnePass(n, size, random);
        }
        int[] chosen = new int[size];
        double width = (double) n / size;
        for (int i = 0; i < size; i++) {
            int pick = Math.min(n - 1, (int) ((i + random.nextDouble()) * width));
            chosen[i] = i > 0 && pick == chosen[i - 1] ? pick + 1 : pick;
        }
        return chosen;
    }

    /** Returns {@code size} of the numbers below n, each set as likely as any other, in ascending order. */
    public static int[] subset(int n, int size, SplittableRandom random) {
        if ((long) size * size > PASS_COST * n) {
            return byOnePass(n, size, random);
        }
        // Floyd's method, which takes no time in proportion to n.
        int[] chosen = new int[size];
        for (int found = 0; found < size; found++) {
            int top = n - size + found;
            int pick = random.nextInt(top + 1);
            int place = -1 - Arrays.binarySearch(chosen, 0, found, pick);
            if (place < 0) {
                chosen[found] = top;
            } else {
                System.arraycopy(chosen, place, chosen, place + 1, found - place);
                chosen[place] = pick;
            }
        }
        return chosen;
    }

    private static int[] byOnePass(int n, int size, SplittableRandom random) {
        int[] chosen = new int[size];
        for (int i = 0, found = 0; found < size; i++) {
            chosen[found] = i;
            found += size == n || random.nextDouble() * (n - i) < size - found ? 1 : 0;
        }
        return chosen;
    }

    /** Returns a stride that visits each of n rows once, modulo n, in a scattered order. */
    public static int scatteringStride(int n, SplittableRandom random) {
        int stride = 1 + random.nextInt(n);
        while (!isCoprime(stride, n)) {
            stride++;
        }
        return stride;
    }

    private static boolean isCoprime(int a, int b) {
        return b == 0 ? a == 1 : isCoprime(b, a % b);
    }
}
