package lts.model.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import lts.api.Notice;
import lts.api.Remedy;
import lts.linalg.kernel.Kernels;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.design.Diagnostic;
import lts.model.finish.Finished;
import lts.model.statistics.Consistency;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Says that the residuals bend. The square of each variable and of the fit, less what the design explains of it, gets a score
 * test whose variance is a sandwich, so that unequal spread does not set it off.
 */
final class Curvature implements Check {
    /** The share of the residual variance from which a bend matters. */
    private static final double MATTERS = 0.02;

    /** The design explains a square, as a quadratic's does, if it leaves less than this share of it. The cube is then tried. */
    private static final double EXPLAINED = 1e-6;

    /**
     * The largest significant bend.
     *
     * @param axis the variable along which it is largest; null if there is none
     * @param ofTheFit whether it is larger still along the fitted values
     * @param share its part of the residual variance; 0 if there is no bend that matters
     */
    record Bend(@Nullable Axis axis, boolean ofTheFit, double share) {
        boolean isAlong(Axis other) {
            return axis != null && axis.columns().equals(other.columns());
        }
    }

    static double size(Evidence evidence) {
        return evidence.bend.get().share;
    }

    static Bend measure(Evidence evidence) {
        Design design = evidence.design;
        List<Axis> axes = design.axes();
        if (design.regressors().isEmpty() || evidence.rows.length <= design.p() + 2) {
            return new Bend(null, false, 0);
        }
        Projection projection = new Projection(evidence);
        double[] residuals = projection.unexplained(evidence.residuals.clone());
        // Errors that drift make bends of their own.
        double rho = evidence.lagOne.get().rho();
        double needed = Consistency.quantile(1, 1 - LEVEL / (axes.size() + 1)) * (1 + rho) / (1 - rho);
        Bend best = new Bend(null, false, 0);
        for (Axis axis : axes) {
            double share = share(projection, residuals, axis.values()::get, needed);
            best = share > best.share ? new Bend(axis, false, share) : best;
        }
        double ofTheFit = axes.size() > 1
                        || design.factors().size() + axes.size() > 1
                        || design.kind().rank() > 0
                ? share(projection, residuals, i -> design.family().predictor(evidence.outlierTest.fitted(i)), needed)
                : 0;
        // Where one variable shows half of the bend, it is the simpler cause.
        return ofTheFit > 2 * best.share ? new Bend(best.axis, true, ofTheFit) : best;
    }

    private static double share(Projection projection, double[] residuals, IntToDoubleFunction values, double needed) {
        Kernels kernels = Kernels.scalar();
        int m = projection.size();
        for (int power = 2; power <= 3; power++) {
            double[] shape = projection.power(values, power);
            double whole = kernels.dot(shape, 0, shape, 0, m);
            projection.unexplained(shape);
            double left = kernels.dot(shape, 0, shape, 0, m);
            if (left > EXPLAINED * whole) {
                double pull = Math.pow(kernels.dot(shape, 0, residuals, 0, m), 2);
                double share = pull / left / kernels.dot(residuals, 0, residuals, 0, m);
                kernels.multiply(residuals, 0, shape, 0, m);
                // Where events are rare, a stretch without any has a sandwich near 0, so the model's own variance must
                // agree.
                boolean agrees = projection.design().kind().has(Diagnostic.NORMAL_ERRORS) || share * m > needed;
                return share >= MATTERS && agrees && pull > needed * kernels.dot(shape, 0, shape, 0, m) ? share : 0;
            }
        }
        return 0;
    }

    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        Bend bend = evidence.bend.get();
        if (bend.share == 0) {
            return List.of();
        }
        Design design = evidence.design;
        Axis axis = bend.axis;
        List<Map<String, String>> rewrites = new ArrayList<>(
                axis == null || !design.kind().has(Diagnostic.OTHER_TERMS) ? List.of() : Rewrites.bends(design, axis));
        rewrites.addAll(evidence.logarithms.get());
        boolean named = axis != null && !bend.ofTheFit;
        // Another variable may bend too, which is no failure of the cure for this one.
        List<Remedy> remedies = Rewrites.best(
                evidence,
                rewrites,
                trial -> named && !trial.bend.get().isAlong(Objects.requireNonNull(axis)) ? 0 : size(trial));
        String along = axis == null || !named ? "the fitted values" : axis.label();
        return List.of(Notice.finding(
                        "curvature",
                        "the residuals bend along " + along + ", by " + Words.number(100 * bend.share, 2)
                                + "% of their variance"
                                + (remedies.isEmpty() ? "; " + design.kind().causeOfCurvature() : ""))
                .withColumns(List.of(named ? along : design.formula().response().label()))
                .withRemedies(remedies));
    }
}
