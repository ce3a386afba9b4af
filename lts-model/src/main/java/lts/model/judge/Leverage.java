package lts.model.judge;

import java.util.List;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Settings;
import lts.api.SolverInfo;
import lts.api.Solvers;
import lts.api.SubsetMinimizer;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.finish.Finished;
import lts.model.statistics.Coverage;
import lts.model.statistics.McdEstimate;
import org.jspecify.annotations.Nullable;

/**
 * The robust distances of a design's rows, or the reason why there are none. Dummies are left out, as half the rows of
 * nearly any dummy lie on a hyperplane. A variable enters once, as x and x&sup2; lie on a curve.
 */
public record Leverage(
        @Nullable McdEstimate estimate, @Nullable String obstacle) {
    /** The classes of rows hardly depend on the last digits of the determinant, so one chain of restarts will do. */
    private static final double EFFORT = 0.25;

    /**
     * Runs the MCD with the fit's alpha; with a penalty, on the regressors that were selected, and with absorbed factors on
     * what those leave of them. A failure never fails the fit.
     */
    public static Leverage of(Finished fit, Settings settings) {
        if (fit.design().isCurve()) {
            return new Leverage(null, "on a curve, a row's pull does not follow its distance in the regressors");
        }
        Design design = fit.design().selected(fit.coefficients());
        Solvers solvers = design.request().solvers();
        List<Column> columns = design.axes().stream().map(Axis::values).toList();
        SubsetMinimizer minimizer = solvers.defaultMinimizer().orElse(null);
        if (columns.isEmpty() || minimizer == null) {
            return new Leverage(
                    null,
                    columns.isEmpty()
                            ? "the model has no regressor with more than two values"
                            : "no subset minimizer is installed");
        }
        try {
            // The solver's parameters are not the minimizer's, even where their names agree.
            Settings plain = settings.withSolversIfAbsent(solvers)
                    .onlyFor(SolverInfo.of("none", "subset", ""))
                    .with("effort", EFFORT)
                    .onlyFor(minimizer.info());
            McdEstimate mcd = McdEstimate.of(
                    design.structure().within(columns, fit.accepted()),
                    Coverage.ofAlpha(fit.solved().coverage().alpha(), design.n(), columns.size()),
                    () -> minimizer,
                    plain);
            if (mcd.certificate.stoppedEarly() || !mcd.normals.isEmpty()) {
                return new Leverage(
                        null,
                        mcd.certificate.stoppedEarly()
                                ? "the search was stopped"
                                : "the regressors of most rows lie on a hyperplane");
            }
            return new Leverage(mcd, null);
        } catch (RuntimeException failure) {
            return new Leverage(
                    null, failure instanceof BadInputException ? failure.getMessage() : "the MCD failed: " + failure);
        }
    }

    public double distance(int i) {
        return estimate == null ? Double.NaN : estimate.distances[i];
    }

    public boolean isFar(int i) {
        return estimate != null && estimate.accepted[i] == 0;
    }

    public double cutoff() {
        return estimate == null ? Double.NaN : estimate.cutoff;
    }
}
