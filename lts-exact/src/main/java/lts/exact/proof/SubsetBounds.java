package lts.exact.proof;

import java.util.Arrays;
import java.util.BitSet;
import lts.linalg.data.Source;
import lts.linalg.factor.Qr;
import lts.linalg.factor.Rank;
import lts.linalg.factor.RationalFit;

/**
 * What a floating-point factorisation proves about the least sum of squares of some rows. It is exact for rows that were
 * changed by rounding errors, and a nearly singular subset magnifies those; so they are taken off. A whole subset that
 * this leaves in doubt is fitted in exact arithmetic. An instance belongs to one thread.
 */
public final class SubsetBounds {
    /** The backward error of Givens rotations for each root of the number of rows, with room to spare. */
    private static final double BACKWARD_ERROR = 1e-15;

    /** Where errors grow to this share of y, their first-order estimate no longer holds. */
    private static final double MOST_DOUBT = 0.1;

    private static final BitSet NONE = new BitSet();

    private final Coordinates coordinates;
    private final Incumbent incumbent;
    private final Source original;
    private final int p;
    private final Rank rank;
    private final double[] row;

    public SubsetBounds(Coordinates coordinates, Incumbent incumbent) {
        this.coordinates = coordinates;
        this.incumbent = incumbent;
        this.original = incumbent.regression.source;
        this.p = original.columns() - 1;
        this.rank = new Rank(p);
        this.row = new double[p + 1];
    }

    /** Returns the sum of squares to refute, in the coordinates' unit. */
    public double target(double share) {
        return incumbent.target(share) / coordinates.unit;
    }

    /** Returns the error in the root of a sum of squares, for each unit of the length of y; perhaps infinite. */
    public double doubt(Qr factor, int count) {
        return doubt(factor, count, NONE);
    }

    private double doubt(Qr factor, int count, BitSet dependent) {
        double doubt = BACKWARD_ERROR * Math.sqrt(count + 1) * (1 + factor.condition(dependent, coordinates.largest));
        return doubt < MOST_DOUBT ? doubt : Double.POSITIVE_INFINITY;
    }

    /** Returns true if the first {@code count} rows, which the factor stands for, provably cost at least the target. */
    public boolean reaches(Qr factor, int[] rows, int count, double share) {
        double room = Math.sqrt(factor.rss()) - Math.sqrt(target(share));
        if (!(room > 0)) {
            return false;
        }
        double length = factor.columnLength(p);
        return room > length * doubt(factor, count) || room > length * doubt(factor, count, dependent(rows, count));
    }

    private BitSet dependent(int[] rows, int count) {
        rank.follow(rows, count, number -> original.row(number, row));
        return rank.dependent();
    }

    /**
     * Makes sure that a whole subset has at least the target, by improving the incumbent or else by lowering the target.
     *
     * @param asShrunk whether the subset stands for others too, which only the rows as the search sees them can show
     */
    public void decide(Qr factor, int[] subset, double share, boolean asShrunk) {
        if (!reaches(factor, subset, subset.length, share) && factor.hasFullRank()) {
            incumbent.improveFrom(coordinates.coefficients(factor.leastSquares()));
        }
        if (target(share) == 0 || reaches(factor, subset, subset.length, share)) {
            return;
        }
        RationalFit exact = incumbent.regression.rationalFit(subset);
        if (exact.rss() < incumbent.cost()) {
            incumbent.improveFrom(exact.coefficients());
        }
        if (asShrunk && Arrays.stream(subset).anyMatch(number -> coordinates.shrunk[number] > 0)) {
            exact = RationalFit.of(subset.length, p, i -> shrunkRow(subset[i]));
        }
        incumbent.lowerFloor(exact.rss());
    }

    private double[] shrunkRow(int number) {
        original.row(number, row);
        Arrays.setAll(row, j -> Math.scalb(row[j], -coordinates.shrunk[number]));
        return row;
    }
}
