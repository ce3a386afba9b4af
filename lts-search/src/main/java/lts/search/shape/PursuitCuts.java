package lts.search.shape;

import java.util.ArrayList;
import java.util.List;
import lts.api.StartKind;
import lts.linalg.kernel.Kernels;

/**
 * Projection pursuit in the whitened rows w. A cluster of outliers makes its direction skewed, or gives it a kurtosis far
 * from the normal's; the fixed-point iterations of Hyv&auml;rinen (1999) climb to such directions from a few seeds.
 */
public final class PursuitCuts implements StartKind {
    /** The iterations converge quadratically once they are near, and otherwise wander. */
    private static final int ROUNDS = 15;

    /** Directions with at least this cosine cut alike. */
    private static final double SAME = 0.995;

    /** A round that turns the direction by less than this cosine is the last. */
    private static final double CONVERGED = 0.9999;

    @Override
    public String id() {
        return "pursuit";
    }

    @Override
    public String description() {
        return "cuts along directions of extreme skewness and kurtosis; finds clusters and heavy tails";
    }

    @Override
    public void propose(Points given, Proposals proposals) {
        StandardPoints points = StandardPoints.of(given);
        if (!points.isLong()) {
            return;
        }
        Matrix white = points.whitened();
        List<double[]> directions = new ArrayList<>();
        for (double[] seed : seeds(white)) {
            for (double[] direction : List.of(seed, pursue(white, seed, false), pursue(white, seed, true))) {
                if (isNew(direction, directions, white.kernels)) {
                    directions.add(direction);
                    proposals.cut(white.times(direction));
                }
            }
        }
    }

    /** The least-squares residual, Mardia's skewness vector, and the extreme axes of the fourth moments. */
    private static List<double[]> seeds(Matrix white) {
        List<double[]> seeds = new ArrayList<>();
        if (white.d > 0) {
            double[] residual = new double[white.d];
            residual[white.d - 1] = 1;
            double[] norms = white.squaredNorms();
            List<double[]> axes = white.axes(norms);
            seeds.addAll(List.of(residual, unit(white.sum(norms), white.kernels)));
            seeds.addAll(axes.isEmpty() ? axes : List.of(axes.get(0), axes.get(axes.size() - 1)));
        }
        return seeds;
    }

    /** Repeats v &larr; mean (w&middot;v)&sup2;w for skewness, or v &larr; mean (w&middot;v)&sup3;w &minus; 3v for kurtosis. */
    private static double[] pursue(Matrix white, double[] seed, boolean kurtosis) {
        Kernels kernels = white.kernels;
        double[] direction = seed;
        for (int round = 0; round < ROUNDS; round++) {
            double[] scores = white.times(direction);
            double[] powers = scores.clone();
            kernels.multiply(scores, 0, powers, 0, white.n);
            if (kurtosis) {
                kernels.multiply(scores, 0, powers, 0, white.n);
            }
            double[] next = white.sum(powers);
            kernels.addScaled(kurtosis ? -3.0 * white.n : 0, direction, 0, next, 0, white.d);
            double cosine = Math.abs(kernels.dot(unit(next, kernels), 0, direction, 0, white.d));
            direction = next;
            if (cosine > CONVERGED) {
                break;
            }
        }
        return direction;
    }

    private static double[] unit(double[] vector, Kernels kernels) {
        double length = Math.sqrt(kernels.dot(vector, 0, vector, 0, vector.length));
        kernels.standardise(vector, 0, vector.length, 0, 1 / Math.max(length, Double.MIN_NORMAL), 1);
        return vector;
    }

    private static boolean isNew(double[] direction, List<double[]> earlier, Kernels kernels) {
        for (double[] other : earlier) {
            if (Math.abs(kernels.dot(direction, 0, other, 0, other.length)) >= SAME) {
                return false;
            }
        }
        return true;
    }
}
