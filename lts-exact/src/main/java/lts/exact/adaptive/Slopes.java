package lts.exact.adaptive;

import java.util.Arrays;
import lts.api.Problem;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;
import lts.linalg.order.SlidingMoments;
import lts.search.regression.Regression;

/** Bounds on the LTS cost for a slope vector or for a box of them (Mount et al., section 4). */
final class Slopes {
    /** Clipping an interval's ends can only bring intervals closer, so bounds stay valid. */
    private static final double FAR = 1e140;

    /** Each interval is widened by this share of its terms, for each operation that rounds them. */
    private static final double ROUNDING = 4e-16;

    private final Regression regression;
    private final int offset;

    /** The regressors less their centres, over the unit of y. Centring narrows the intervals. */
    private final double[][] x;

    private final double[] y;

    Slopes(Regression regression) {
        Problem problem = regression.problem;
        this.regression = regression;
        this.offset = problem.hasIntercept() ? 1 : 0;
        this.x = new double[problem.p() - offset][];
        Arrays.setAll(x, j -> centred(j + offset));
        this.y = centred(problem.p());
    }

    private double[] centred(int column) {
        double[] values = new double[regression.problem.n()];
        Arrays.setAll(
                values, i -> (regression.problem.get(i, column) - regression.frame.centre(column)) / regression.unit());
        return values;
    }

    int count() {
        return x.length;
    }

    /** Returns the scale of a slope's regressor, by which the sides of cells are compared. */
    double weight(int slope) {
        return regression.frame.unit(slope + offset);
    }

    /** Returns the slopes among coefficients. */
    double[] of(double[] coefficients) {
        return Arrays.copyOfRange(coefficients, offset, coefficients.length);
    }

    /** Returns each row's least intercept over the box if {@code sign} is &minus;1, and its greatest if it is 1. */
    private double[] intercepts(double[] lower, double[] upper, int sign) {
        double[] ends = new double[y.length];
        double outwards = sign * ROUNDING * (x.length + 2);
        Arrays.setAll(ends, i -> y[i] + outwards * Math.abs(y[i]));
        for (int j = 0; j < x.length; j++) {
            for (int i = 0; i < ends.length; i++) {
                double term = x[j][i] * (x[j][i] * sign > 0 ? lower[j] : upper[j]);
                ends[i] += outwards * Math.abs(term) - term;
            }
        }
        Arrays.setAll(ends, i -> Double.isNaN(ends[i]) ? sign * FAR : Math.max(-FAR, Math.min(FAR, ends[i])));
        return ends;
    }

    /** Returns the coefficients with these slopes and the best intercept for h rows. */
    double[] complete(double[] slopes, int h) {
        double[] coefficients = new double[x.length + offset];
        System.arraycopy(slopes, 0, coefficients, offset, slopes.length);
        if (offset == 1) {
            coefficients[0] =
                    SlidingMoments.tightest(intercepts(slopes, slopes, 1), h).mean() * regression.unit()
                            + regression.frame.centre(coefficients.length);
            for (int j = 1; j < coefficients.length; j++) {
                coefficients[0] -= coefficients[j] * regression.frame.centre(j);
            }
        }
        return coefficients;
    }

    /** Returns a lower bound on the sum of the h smallest squared residuals for all slopes in a box. */
    double lowerBound(double[] lower, double[] upper, int h) {
        double[] lefts = intercepts(lower, upper, -1);
        double[] rights = intercepts(lower, upper, 1);
        double bound;
        if (offset == 1) {
            bound = IntervalLts.solve(lefts, rights, h);
        } else {
            Arrays.setAll(lefts, i -> Math.max(0, Math.max(lefts[i], -rights[i])));
            bound = new KthSelector(Kernels.scalar()).trim(lefts, lefts.length, h, rights);
        }
        return bound * (1 - ROUNDING * h) * regression.unit() * regression.unit();
    }
}
