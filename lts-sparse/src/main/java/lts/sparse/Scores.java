package lts.sparse;

import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/**
 * One criterion along a path.
 *
 * @param name the detail under which the chosen score is reported
 * @param unfit the points that the criterion cannot judge
 */
record Scores(String name, Path path, IntToDoubleFunction score, Predicate<Path.Point> unfit) {
    /** An error of prediction is clearly worse if it is higher by a share of this over &radic;n: two standard errors. */
    private static final double CLEARLY = 1.5;

    /** BIC finds a few strong slopes. It charges too much for many, as the lasso selects several false ones with each. */
    static Scores bic(Path path) {
        return new Scores("bic", path, path::bic, path::isCrowded);
    }

    static Scores leaveOneOut(Path path) {
        return new Scores("gcv", path, path::error, path::isSaturated);
    }

    /** Takes the errors of a cross-validation, for which BIC stands in if it was stopped and has none. */
    static Scores validated(Path path, double[] errors) {
        return errors.length == 0 ? bic(path) : new Scores("cv", path, k -> errors[k], path::isSaturated);
    }

    /** Returns a point's score, or NaN if it cannot be judged. The first always can. */
    double of(int index) {
        return index > 0 && unfit.test(path.points().get(index)) ? Double.NaN : score.applyAsDouble(index);
    }

    /** Returns the index of the least score. */
    int best() {
        int best = 0;
        for (int k = 1; k < path.points().size(); k++) {
            best = of(k) < of(best) ? k : best;
        }
        return best;
    }

    /** Returns true if this criterion's choice predicts clearly worse than another fit to the n rows does. */
    boolean predictsWorse(int n) {
        return path.error(best())
                > (1 + CLEARLY / Math.sqrt(n)) * path.error(leaveOneOut(path).best());
    }
}
