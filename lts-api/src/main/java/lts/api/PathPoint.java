package lts.api;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One of the fits among which an estimator with a penalty chose. Immutable. It stores only what is not 0. */
public final class PathPoint {
    private final double lambda;
    private final double score;
    private final int p;
    private final int[] columns;
    private final double[] values;

    private PathPoint(double lambda, double score, double[] coefficients) {
        this.lambda = lambda;
        this.score = score;
        this.p = coefficients.length;
        this.columns = IntStream.range(0, p).filter(j -> coefficients[j] != 0).toArray();
        this.values = Arrays.stream(columns).mapToDouble(j -> coefficients[j]).toArray();
    }

    /** Returns the final coefficients at a penalty, with the score by which they were judged: the lower, the better. */
    public static PathPoint of(double lambda, double[] coefficients, double score) {
        if (!(lambda >= 0 && Double.isFinite(lambda))) {
            throw new IllegalArgumentException("a penalty must be finite and not negative, not " + lambda);
        }
        return new PathPoint(lambda, score, Solution.finiteCopy(coefficients, "a point of the path"));
    }

    /** Returns the size of the penalty. */
    public double lambda() {
        return lambda;
    }

    /** Returns the criterion's value, or NaN if this fit could not be judged. */
    public double score() {
        return score;
    }

    /** Returns all the coefficients, in a new array. */
    public double[] coefficients() {
        double[] coefficients = new double[p];
        for (int k = 0; k < columns.length; k++) {
            coefficients[columns[k]] = values[k];
        }
        return coefficients;
    }

    @Override
    public String toString() {
        return "PathPoint[lambda " + lambda + ", score " + score + ", " + columns.length + " of " + p + " not 0]";
    }
}
