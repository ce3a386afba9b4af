package lts.model.saved;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;
import lts.model.errors.Inference;
import lts.model.pipeline.FitState;
import lts.model.request.Choice;
import lts.model.statistics.Covariance;
import org.jspecify.annotations.Nullable;

/**
 * What a model needs for intervals.
 *
 * @param triangle the covariance of the coefficients that are not aliased, each row up to the diagonal; NaN where unknown
 * @param errorScale the standard deviation of a new row's error at a prior weight of 1
 * @param dispersion that of the law of a new response, in a generalised linear model; otherwise 0
 * @param root the lower-triangular L whose LL&prime; is the covariance; empty unless a far origin makes that lose its digits
 * @param weights the prior weights of the fit, if it had any
 * @param spread null if all errors have the same
 */
public record SavedCovariance(
        double[][] triangle,
        double[][] root,
        int degreesOfFreedom,
        double errorScale,
        double dispersion,
        @Nullable String weights,
        @Nullable SavedSpread spread) {
    /** A model keeps at most this many covariances, which fill a third of the largest model file. */
    public static final long MOST_ENTRIES = 1_000_000;

    /** A variance that is a smaller share of its terms' sizes has lost all but two digits to rounding. */
    private static final double LEAST_SHARE = 1e-14;

    /** The root is kept if the earlier coefficients leave less than this share of one's standard error: half the digits are gone. */
    private static final double NEARLY_TIED = 1e-4;

    public static long entries(int p) {
        return p * (p + 1L) / 2;
    }

    /** Returns that of a fit; null if no coefficient has a standard error, or if those of absorbed effects would be needed. */
    public static @Nullable SavedCovariance of(FitState fit) {
        Inference inference = fit.inference();
        double[][] triangle = inference.covariance().copy();
        Arrays.setAll(
                triangle,
                j -> Arrays.stream(triangle[j], 0, j + 1)
                        .map(entry -> Double.isFinite(entry) ? entry : Double.NaN)
                        .toArray());
        return inference.covariance().isKnown()
                        && fit.finished().effects().length == 0
                        && inference.degreesOfFreedom() > 0
                        && Double.isFinite(inference.errorScale())
                ? new SavedCovariance(
                        triangle,
                        root(inference.covariance()),
                        inference.degreesOfFreedom(),
                        inference.errorScale(),
                        fit.design()
                                .kind()
                                .likelihood()
                                .map(glm -> glm.findings().newDispersion())
                                .orElse(0.0),
                        fit.design().request().get(Choice.WEIGHTS).orElse(null),
                        inference.spread() == null ? null : SavedSpread.of(inference.spread(), fit.design()))
                : null;
    }

    /** Returns this with its coefficients at some ascending places. One whose place is &minus;1 is fixed, and has no variance. */
    SavedCovariance at(int[] places) {
        return new SavedCovariance(
                at(triangle, places),
                root.length == 0 ? root : at(root, places),
                degreesOfFreedom,
                errorScale,
                dispersion,
                weights,
                spread);
    }

    private static double[][] at(double[][] triangle, int[] places) {
        return IntStream.range(0, places.length)
                .mapToObj(j -> IntStream.rangeClosed(0, j)
                        .mapToDouble(k -> places[j] < 0 || places[k] < 0 ? 0 : triangle[places[j]][places[k]])
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[][] root(Covariance covariance) {
        int p = covariance.matrix().length;
        Qr factor = new Qr(p, Kernels.scalar());
        for (double[] vector : covariance.root()) {
            factor.insert(Arrays.copyOf(vector, p + 1));
        }
        boolean needed = covariance.root().length > 0 && factor.independence() < NEARLY_TIED;
        return IntStream.range(0, needed ? p : 0)
                .mapToObj(j -> IntStream.rangeClosed(0, j)
                        .mapToDouble(k -> factor.get(k, j))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[][] triangle(Fields fields, String field) {
        double[][] triangle = fields.rows(field);
        for (int j = 0; j < triangle.length; j++) {
            if (triangle[j].length != j + 1 || triangle[j][j] < 0) {
                throw Fields.malformed(field);
            }
        }
        return triangle;
    }

    private static List<List<Double>> lists(double[][] rows) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
    }

    /** Reads it; format 2 named the weights only in the provenance, and those are given. */
    static SavedCovariance read(Fields fields, @Nullable String formerWeights) {
        double[][] triangle = triangle(fields, "covariance");
        double[][] root = fields.has("covarianceRoot") ? triangle(fields, "covarianceRoot") : new double[0][];
        if (root.length > 0 && root.length != triangle.length) {
            throw Fields.malformed("covarianceRoot");
        }
        double freedom = fields.number("degreesOfFreedom");
        if (freedom < 1 || freedom != (int) freedom) {
            throw Fields.malformed("degreesOfFreedom");
        }
        double errorScale = fields.number("errorScale");
        double dispersion = fields.has("dispersion") ? fields.number("dispersion") : 0;
        if (errorScale < 0 || dispersion < 0) {
            throw new BadInputException((errorScale < 0 ? "'errorScale'" : "'dispersion'") + " is negative");
        }
        return new SavedCovariance(
                triangle,
                root,
                (int) freedom,
                errorScale,
                dispersion,
                fields.has("weights") ? fields.text("weights") : formerWeights,
                fields.has("spread") ? SavedSpread.read(fields.object("spread")) : null);
    }

    Map<String, Object> write() {

        Map<String, Object> saved = new LinkedHashMap<>();
        saved.put("covariance", lists(triangle));
        if (root.length > 0) {
            saved.put("covarianceRoot", lists(root));
        }
        saved.put("degreesOfFreedom", degreesOfFreedom);
        saved.put("errorScale", errorScale);
        if (dispersion > 0) {
            saved.put("dispersion", dispersion);
        }
        if (weights != null) {
            saved.put("weights", weights);
        }
        if (spread != null) {
            saved.put("spread", spread.write());
        }
        return saved;
    }

    /** Returns the standard error that an interval is built on, for a row of the design and its prior weight. */
    public double standardError(double[] x, boolean newValue, double weight) {
        double sum = 0;
        double size = 0;
        for (int k = 0; k < root.length; k++) {
            double part = 0;
            for (int j = k; j < x.length; j++) {
                part += x[j] * root[j][k];
            }
            sum += part * part;
        }
        for (int j = 0; j < x.length && root.length == 0; j++) {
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
