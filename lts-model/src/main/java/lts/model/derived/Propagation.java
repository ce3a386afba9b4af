package lts.model.derived;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import lts.model.design.CoefficientFormula;
import lts.model.design.ParameterMap;
import lts.model.errors.Intervals;
import lts.model.formula.Program;
import lts.model.pipeline.FitState;
import lts.model.statistics.Student;

/**
 * Carries the errors of the coefficients over to a function of them. The standard error is the delta method's. The interval is
 * the function's range over the ellipsoid whose shadows are the coefficients' own intervals. That is Wald's for a sum, Fieller's
 * for a ratio, and the image of the coefficient's interval for a function of one.
 */
final class Propagation {
    private static final double LEVEL = 0.95;

    /** An end that lies more than this many of the delta method's half-widths away is a pole, and so open. */
    private static final double POLE = 1e6;

    /** A coefficient's open end is taken to lie this number of half-widths away, and then the square of that. */
    private static final double FAR = 1e6;

    /** An end that this moves by more than such a share of its distance is open too. */
    private static final double MOVED = 1e-3;

    /** The ascent's steps, in radii of the ellipsoid. Short first steps keep it from passing a pole. */
    private static final double FIRST_STEP = 0.125;

    private static final double LONGEST_STEP = 4;
    private static final double SHORTEST_STEP = 1e-12;

    /** A box of more coefficients has too many corners to visit. */
    private static final int MOST_IN_BOX = 12;

    /** A smooth function needs under a hundred. */
    private static final int MOST_STEPS = 500;

    private final CoefficientFormula formula;
    private final Program.Workspace function;
    private final int p;
    private final double[] estimates;
    private final double[] errors;
    private final double[][] correlations;

    /** How far each coefficient's interval reaches to either side. */
    private final double[] below;

    private final double[] above;
    private final double quantile;

    Propagation(FitState fit, CoefficientFormula formula) {
        this.formula = formula;
        this.function = formula.program().workspace();
        this.p = formula.coefficients().size();
        this.estimates = new double[p];
        this.errors = new double[p];
        this.correlations = new double[p][p];
        this.below = new double[p];
        this.above = new double[p];
        this.quantile = Student.quantile(LEVEL, fit.inference().degreesOfFreedom());
        Map<String, Double> fixed =
                fit.design().kind().parameterMap().map(ParameterMap::fixed).orElse(Map.of());
        int[] places = formula.coefficients().stream()
                .mapToInt(fit.design().estimated()::indexOf)
                .toArray();
        for (int j = 0; j < p; j++) {
            if (places[j] < 0) {
                estimates[j] = fixed.getOrDefault(formula.coefficients().get(j), Double.NaN);
            } else {
                estimates[j] = fit.finished().coefficients()[places[j]];
                errors[j] = fit.inference().standardError(places[j]);
                Intervals.Ends ends = fit.intervals().of(places[j], LEVEL);
                below[j] = estimates[j] - ends.lower();
                above[j] = ends.upper() - estimates[j];
            }
        }
        double[][] covariance = fit.inference().covariance().matrix();
        for (int j = 0; j < p; j++) {
            for (int k = 0; k < p; k++) {
                correlations[j][k] =
                        errors[j] > 0 && errors[k] > 0 ? covariance[places[j]][places[k]] / errors[j] / errors[k] : 0;
            }
        }
    }

    Quantity quantity() {
        double[] gradient = new double[p];
        double estimate = value(estimates, gradient);
        if (!Double.isFinite(estimate)) {
            return new Quantity(formula.name(), formula.text(), Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        Arrays.setAll(gradient, j -> errors[j] == 0 ? 0 : gradient[j] * errors[j]);
        double error = norm(gradient);
        double margin = quantile * error;
        boolean known =
                Double.isFinite(margin) && IntStream.range(0, p).noneMatch(j -> Double.isNaN(below[j] + above[j]));
        return new Quantity(
                formula.name(),
                formula.text(),
                estimate,
                Double.isFinite(error) ? error : Double.NaN,
                known ? end(-1, estimate, margin) : Double.NaN,
                known ? end(1, estimate, margin) : Double.NaN);
    }

    private double value(double[] point, double[] gradient) {
        function.at(point);
        return function.value(0, gradient);
    }

    private double[] correlated(double[] vector) {
        return Arrays.stream(correlations).mapToDouble(row -> dot(row, vector)).toArray();
    }

    private double norm(double[] vector) {
        return Math.sqrt(Math.max(0, dot(vector, correlated(vector))));
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
    }

    private double end(int side, double estimate, double margin) {
        boolean unbounded = IntStream.range(0, p).anyMatch(j -> Double.isInfinite(below[j] + above[j]));
        double end = unbounded ? overBox(side, FAR) : extreme(side, FAR);
        boolean moves = unbounded
                && !(Math.abs(overBox(side, FAR * FAR) - end) <= MOVED * Math.min(margin, Math.abs(end - estimate)));
        return moves || (margin > 0 && Math.abs(end - estimate) > POLE * margin)
                ? side * Double.POSITIVE_INFINITY
                : end;
    }

    /** Where a coefficient's interval is open, the correlations say little. So the corners of the box of intervals count too. */
    private double overBox(int side, double far) {
        if (p > MOST_IN_BOX) {
            return side * Double.POSITIVE_INFINITY;
        }
        double best = extreme(side, far);
        double[] point = new double[p];
        for (int corner = 0; corner < 1 << p; corner++) {
            for (int j = 0; j < p; j++) {
                point[j] = estimates[j] + ((corner >> j & 1) == 1 ? reach(j, true, far) : -reach(j, false, far));
            }
            double value = value(point, new double[p]);
            best = side * value > side * best ? value : best;
        }
        return best;
    }

    private double reach(int j, boolean upwards, double far) {
        double reach = upwards ? above[j] : below[j];
        return Double.isInfinite(reach) ? far * quantile * errors[j] : reach;
    }

    /**
     * Climbs by projected gradients. With R the correlations, the coefficients have gone the shares z = Ra of their reach, and the
     * ellipsoid is a&prime;Ra &le; 1. An ascent that is stopped where the function ends gives an open end.
     */
    private double extreme(int side, double far) {
        double[] dual = new double[p];
        double[] gradient = new double[p];
        double best = value(estimates, gradient);
        boolean blocked = false;
        double step = FIRST_STEP;
        for (int round = 0; round < MOST_STEPS && step > SHORTEST_STEP; round++) {
            double[] shares = correlated(dual);
            double[] direction = new double[p];
            for (int j = 0; j < p; j++) {
                double slope = errors[j] == 0 ? 0 : side * gradient[j];
                direction[j] = slope * reach(j, shares[j] == 0 ? slope > 0 : shares[j] > 0, far);
            }
            double length = norm(direction);
            if (!(length > 0)) {
                break;
            }
            double[] trial = dual.clone();
            for (int j = 0; j < p; j++) {
                trial[j] += step * direction[j] / length;
            }
            double radius = Math.max(1, norm(trial));
            Arrays.setAll(trial, j -> trial[j] / radius);
            double[] point = correlated(trial);
            Arrays.setAll(point, j -> estimates[j] + point[j] * reach(j, point[j] > 0, far));
            double[] slopes = new double[p];
            double value = value(point, slopes);
            if (Double.isFinite(value) && side * value > side * best) {
                best = value;
                dual = trial;
                gradient = slopes;
                step = Math.min(LONGEST_STEP, 2 * step);
            } else {
                blocked = !Double.isFinite(value);
                step /= 2;
            }
        }
        return blocked ? side * Double.POSITIVE_INFINITY : best;
    }
}
