package lts.linalg.factor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;

/**
 * The rule for rank. A certificate treats columns as dependent only if the data's own numbers are exactly so, which an
 * instance decides without rounding. Floating-point factorisations use {@link #isNoise} to steer, and prove nothing by it.
 *
 * <p>A double is a whole number times a power of two, so rows can be eliminated modulo a prime. Columns that are
 * independent there are independent; the converse fails only if the prime divides every minor, for one nearly singular
 * matrix in two billion. An instance belongs to one thread.
 */
public final class Rank {
    /** The rounding errors that a factorisation of a million rows leaves, as a share of what went into it. */
    private static final double NOISE = 1e-12;

    /** Products fit a long, and 2 has a long period, so that no two powers of it look alike. */
    private static final long PRIME = 2_147_483_629L;

    private static final int FRACTION_BITS = 52;
    private static final int[] POWERS_OF_TWO = powersOfTwo();

    private final int p;

    /** For each column, the reduced row that begins there. */
    private final long[][] echelon;

    /** For each column, the position among the rows of the one that begins there, or -1. */
    private final int[] origin;

    private final long[] work;
    private int rows;
    private int rank;

    /** The numbers of the first rows, of which a leading part is valid. */
    private int[] followed = {};

    private int known;

    /** Begins with no rows of p columns. */
    public Rank(int p) {
        this.p = p;
        this.echelon = new long[p][p];
        this.origin = new int[p];
        this.work = new long[p];
        Arrays.fill(origin, -1);
    }

    /** Returns true if what is left of a length, or of a sum of squares, after an elimination may be mere rounding. */
    public static boolean isNoise(double left, double whole) {
        return !(left > NOISE * whole);
    }

    private static int[] powersOfTwo() {
        int[] powers = new int[1 << (Double.SIZE - 1 - FRACTION_BITS)];
        powers[0] = 1;
        for (int k = 1; k < powers.length; k++) {
            powers[k] = (int) (2L * powers[k - 1] % PRIME);
        }
        return powers;
    }

    /** Returns the value times a fixed power of two, modulo the prime. */
    private static long residue(double value) {
        long bits = Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
        int exponent = (int) (bits >>> FRACTION_BITS);
        long digits = exponent == 0 ? bits << 1 : (bits & ((1L << FRACTION_BITS) - 1)) | (1L << FRACTION_BITS);
        long residue = digits % PRIME * POWERS_OF_TWO[exponent] % PRIME;
        return value < 0 ? (PRIME - residue) % PRIME : residue;
    }

    /** Adds a row, of which the first p entries count. */
    public void add(double[] row) {
        int position = rows++;
        for (int j = 0; j < p; j++) {
            work[j] = residue(row[j]);
        }
        for (int j = 0; j < p; j++) {
            if (work[j] != 0 && origin[j] < 0) {
                System.arraycopy(work, j, echelon[j], j, p - j);
                origin[j] = position;
                rank++;
                return;
            }
            for (int k = j + 1; work[j] != 0 && k < p; k++) {
                work[k] = (work[k] * echelon[j][j] + (PRIME - work[j]) * echelon[j][k]) % PRIME;
            }
        }
    }

    /**
     * Puts the rows of the first {@code count} numbers in place of all others, and stops at full rank. A depth-first search changes
     * only its last rows, so the elimination of those that are as in the last call is kept.
     *
     * @param source returns the row of a number, the same in every call
     */
    public void follow(int[] numbers, int count, IntFunction<double[]> source) {
        if (followed.length < count) {
            followed = Arrays.copyOf(followed, numbers.length);
        }
        int shared = Math.min(count, known);
        int differing = Arrays.mismatch(followed, 0, shared, numbers, 0, shared);
        truncate(differing < 0 ? shared : differing);
        for (known = rows; known < count && !isFull(); known++) {
            followed[known] = numbers[known];
            add(source.apply(numbers[known]));
        }
    }

    private void truncate(int count) {
        rows = count;
        for (int j = 0; j < p; j++) {
            if (origin[j] >= count) {
                origin[j] = -1;
                rank--;
            }
        }
    }

    public boolean isFull() {
        return rank == p;
    }

    /** Returns the columns that the earlier ones determine. */
    public BitSet dependent() {
        BitSet columns = new BitSet();
        for (int j = 0; j < p; j++) {
            columns.set(j, origin[j] < 0);
        }
        return columns;
    }
}
