package lts.exact.adaptive;

import java.util.Arrays;
import lts.linalg.order.Moments;
import lts.linalg.order.SlidingMoments;

/**
 * Mount et al.'s interval LTS problem in O(n log n): the least sum of squared distances from one point to h of n intervals.
 * Their appendix B divides by h, where the mean must be over the intervals that do not contain the point, and it ends two
 * windows early.
 */
final class IntervalLts {
    private IntervalLts() {}

    /** Sorts both arrays. */
    static double solve(double[] lefts, double[] rights, int h) {
        int n = lefts.length;
        Arrays.sort(lefts);
        Arrays.sort(rights);
        SlidingMoments before = new SlidingMoments(rights);
        SlidingMoments after = new SlidingMoments(lefts);
        int passedRights = 0;
        int passedLefts = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int first = 0; first + h <= n; first++) {
            if (rights[first] >= lefts[first + h - 1]) {
                return 0;
            }
            // The best point only moves right from one window to the next, so each endpoint is passed once.
            while (true) {
                Moments ends = before.of(first, passedRights).plus(after.of(passedLefts, first + h));
                double right = passedRights < n ? rights[passedRights] : Double.POSITIVE_INFINITY;
                double left = passedLefts < n ? lefts[passedLefts] : Double.POSITIVE_INFINITY;
                if (ends.count() > 0 && !(ends.mean() > Math.min(left, right))) {
                    least = Math.min(least, ends.squares());
                    break;
                }
                passedLefts += left <= right ? 1 : 0;
                passedRights += left <= right ? 0 : 1;
            }
        }
        return least;
    }
}
