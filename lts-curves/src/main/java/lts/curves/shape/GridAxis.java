package lts.curves.shape;

import java.util.Arrays;

/** Where the values of x lie: the places and lengths of a grid, in whatever units x has. */
final class GridAxis {
    /** This share of the distinct values at each end does not count for the width, as they may be far out. */
    private static final double TAIL = 0.1;

    /** With fewer gaps between the values, none can be spared. */
    private static final int FEWEST_TRIMMED_GAPS = 4;

    private final double[] distinct;

    /** Takes ascending values. */
    GridAxis(double[] sorted) {
        double[] found = new double[sorted.length];
        int count = 0;
        for (double value : sorted) {
            if (count == 0 || value > found[count - 1]) {
                found[count++] = value;
            }
        }
        distinct = count == 0 ? new double[1] : Arrays.copyOf(found, count);
    }

    /** Returns the axis of the logarithms of the positive values. */
    GridAxis logarithms() {
        return new GridAxis(
                Arrays.stream(distinct).filter(x -> x > 0).map(Math::log).toArray());
    }

    /** Returns the place below which a share of the distinct values lie. */
    double at(double share) {
        double rank = share * (distinct.length - 1);
        int below = (int) rank;
        return below + 1 < distinct.length
                ? distinct[below] + (rank - below) * (distinct[below + 1] - distinct[below])
                : distinct[below];
    }

    /** Returns the range that the values would have if they were evenly spread; 1 if they are all the same. */
    double width() {
        int gaps = distinct.length - 1;
        int tail = gaps < FEWEST_TRIMMED_GAPS ? 0 : (int) Math.ceil(TAIL * gaps);
        double width = (distinct[gaps - tail] - distinct[tail]) * gaps / (gaps - 2 * tail);
        return width > 0 ? width : 1;
    }

    /** Returns the number of distinct values. */
    int size() {
        return distinct.length;
    }
}
