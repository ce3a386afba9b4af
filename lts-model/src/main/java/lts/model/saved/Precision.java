package lts.model.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lts.api.BadInputException;
import lts.model.errors.Inference;
import lts.model.pipeline.FitState;
import org.jspecify.annotations.Nullable;

/**
 * What a model needs for intervals.
 *
 * @param triangle the covariance of the coefficients that are not aliased, each row up to the diagonal; NaN where unknown
 * @param errorScale the standard deviation of a new row's error at a prior weight of 1
 */
public record Precision(double[][] triangle, int degreesOfFreedom, double errorScale) {
    /** A model keeps at most this many covariances, which fill a third of the largest model file. */
    public static final long MOST_ENTRIES = 1_000_000;

    /** A variance that is a smaller share of its terms' sizes has lost all but two digits to rounding. */
    private static final double LEAST_SHARE = 1e-14;

    public static long entries(int p) {
        return p * (p + 1L) / 2;
    }

    /** Returns that of a fit; null if no coefficient has a standard error, or if those of absorbed effects would be needed. */
    public static @Nullable Precision of(FitState fit) {
        Inference inference = fit.inference();
        double[][] triangle = inference.covariance().copy();
        Arrays.setAll(
                triangle,
                j -> Arrays.stream(triangle[j], 0, j + 1)
                        .map(entry -> Double.isFinite(entry) ? entry : Double.NaN)
                        .toArray());
        return inference.covariance().isKnown()
                        && !fit.design().hasEffects()
                        && inference.degreesOfFreedom() > 0
                        && Double.isFinite(inference.errorScale())
                ? new Precision(triangle, inference.degreesOfFreedom(), inference.errorScale())
                : null;
    }

    static Precision read(Fields fields) {
        double[][] triangle = fields.rows("covariance");
        for (int j = 0; j < triangle.length; j++) {
            if (triangle[j].length != j + 1 || triangle[j][j] < 0) {
                throw Fields.malformed("covariance");
            }
        }
        double freedom = fields.number("degreesOfFreedom");
        if (freedom < 1 || freedom != (int) freedom) {
            throw Fields.malformed("degreesOfFreedom");
        }
        double errorScale = fields.number("errorScale");
        if (errorScale < 0) {
            throw new BadInputException("'errorScale' is negative");
        }
        return new Precision(triangle, (int) freedom, errorScale);
    }

    Map<String, Object> write() {
        List<List<Double>> rows = new ArrayList<>();
        for (double[] row : triangle) {
            rows.add(Arrays.stream(row).boxed().toList());
        }
        Map<String, Object> saved = new LinkedHashMap<>();
        saved.put("covariance", rows);
        saved.put("degreesOfFreedom", degreesOfFreedom);
        saved.put("errorScale", errorScale);
        return saved;
    }

    /** Returns the standard error that an interval is built on, for a row of the design and its prior weight. */
    public double standardError(double[] x, boolean newValue, double weight) {
        double sum = 0;
        double size = 0;
        for (int j = 0; j < x.length; j++) {
            // Skipping zeros spares a large factor its square, and a row the variances that it does not need.
            for (int k = 0; x[j] != 0 && k <= j; k++) {
                double term = x[k] == 0 ? 0 : (k == j ? 1 : 2) * x[j] * triangle[j][k] * x[k];
                sum += term;
                size += Math.abs(term);
            }
        }
        double variance = newValue ? sum + errorScale * errorScale / weight : sum;
        return variance >= LEAST_SHARE * size && Double.isFinite(variance) ? Math.sqrt(variance) : Double.NaN;
    }
}
