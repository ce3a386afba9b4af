package lts.api;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Factors to {@linkplain Solver#solveAbsorbing absorb}: each level has an effect on its rows, as if the problem had its dummy.
 * Immutable.
 */
public final class Factors {
    private final int[][] codes;
    private final @Nullable Column multipliers;

    private Factors(int[][] codes, @Nullable Column multipliers) {
        this.codes = codes;
        this.multipliers = multipliers;
    }

    /** Takes for each factor the level of each row, counted from 0 and below the number of rows. The arrays are copied. */
    public static Factors of(List<int[]> levels) {
        int[][] codes = levels.stream().map(int[]::clone).toArray(int[][]::new);
        if (codes.length == 0) {
            throw new BadInputException("there is no factor to absorb");
        }
        for (int[] factor : codes) {
            if (factor.length != codes[0].length) {
                throw new BadInputException(
                        "one factor has " + codes[0].length + " rows, and another " + factor.length);
            }
            for (int code : factor) {
                if (code < 0 || code >= factor.length) {
                    throw new BadInputException("a level must be from 0 to " + (factor.length - 1) + ", not " + code);
                }
            }
        }
        return new Factors(codes, null);
    }

    /** Returns these factors for rows that were each multiplied by a positive number, such as the root of a prior weight. */
    public Factors withMultipliers(Column values) {
        if (values.size() != rows() || !Arrays.stream(values.toArray()).allMatch(v -> v > 0 && Double.isFinite(v))) {
            throw new BadInputException(
                    "there must be one positive, finite multiplier for each of " + rows() + " rows");
        }
        return new Factors(codes, values);
    }

    /** Returns the number of rows. */
    public int rows() {
        return codes[0].length;
    }

    /** Returns a copy of each factor's level in each row. */
    public int[][] levels() {
        return Arrays.stream(codes).map(int[]::clone).toArray(int[][]::new);
    }

    /** Returns what a row's dummies hold: 1 unless it was multiplied. */
    public double multiplier(int row) {
        return multipliers == null ? 1 : multipliers.get(row);
    }

    @Override
    public String toString() {
        return "Factors[" + codes.length + " on " + rows() + " rows]";
    }
}
