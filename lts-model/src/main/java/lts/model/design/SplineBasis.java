package lts.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lts.model.formula.Spline;

/**
 * The columns of R's {@code bs} and {@code ns}. The first are B-splines by the recurrence of Cox and de Boor, whose outer
 * pieces go on beyond the boundary knots. The second are the combinations of them that have no curvature at those knots, and
 * go on as straight lines.
 */
final class SplineBasis {
    private final Spline term;
    private final int degree;

    /** Each boundary knot stands degree + 1 times. */
    private final double[] knots;

    private final int count;

    /** Without an intercept the first B-spline is left out. */
    private final int first;

    /** The Householder reflections that turn the curvature at the two boundaries into the first two coordinates. */
    private final List<double[]> reflections = new ArrayList<>();

    /** Takes the distinct boundary knots with the inner ones between them. */
    SplineBasis(Spline term, double[] given) {
        this.term = term;
        this.degree = term.degree();
        this.knots = new double[given.length + 2 * degree];
        Arrays.setAll(knots, k -> given[Math.max(0, Math.min(given.length - 1, k - degree))]);
        this.count = knots.length - degree - 1;
        this.first = term.intercept() ? 0 : 1;
        if (term.natural()) {
            addReflection(reflected(splines(knots[0], 2)));
            addReflection(reflected(splines(knots[count], 2)));
        }
    }

    private void addReflection(double[] curvature) {
        int pivot = first + reflections.size();
        Arrays.fill(curvature, 0, pivot, 0);
        double length = Arrays.stream(curvature).reduce(0, StrictMath::hypot) * (curvature[pivot] < 0 ? -1 : 1);
        Arrays.setAll(curvature, k -> curvature[k] / length);
        curvature[pivot] += 1;
        reflections.add(curvature);
    }

    private double[] reflected(double[] values) {
        for (int r = 0; r < reflections.size(); r++) {
            double[] normal = reflections.get(r);
            double product = 0;
            for (int k = first + r; k < count; k++) {
                product += normal[k] * values[k];
            }
            for (int k = first + r; k < count; k++) {
                values[k] -= product / normal[first + r] * normal[k];
            }
        }
        return values;
    }

    /** Returns a derivative of every B-spline at x; that of order 0 is the value. */
    private double[] splines(double x, int derivative) {
        int span = degree;
        while (span < count - 1 && x >= knots[span + 1]) {
            span++;
        }
        double[] values = new double[count];
        values[span] = 1;
        for (int order = 1; order <= degree; order++) {
            boolean differentiates = order > degree - derivative;
            for (int k = span - order + 1; k <= span; k++) {
                double share = values[k] / (knots[k + order] - knots[k]);
                values[k - 1] += share * (differentiates ? -order : knots[k + order] - x);
                values[k] = share * (differentiates ? order : x - knots[k]);
            }
        }
        return values;
    }

    private double[] row(double x) {
        double within = term.natural() ? Math.max(knots[0], Math.min(knots[count], x)) : x;
        double[] values = splines(within, 0);
        if (within != x) {
            double[] slopes = splines(within, 1);
            Arrays.setAll(values, k -> values[k] + (x - within) * slopes[k]);
        }
        return reflected(values);
    }

    /** Returns the columns at any values. */
    List<double[]> at(double[] x) {
        int skipped = first + reflections.size();
        double[][] columns = new double[count - skipped][x.length];
        for (int i = 0; i < x.length; i++) {
            double[] row = row(x[i]);
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = row[skipped + j];
            }
        }
        return List.of(columns);
    }
}
