package lts.scale.steps;

import java.util.List;
import java.util.Optional;
import lts.api.Notice;
import lts.linalg.data.Frame;
import lts.search.residuals.Refiner;
import lts.search.residuals.Residuals;

/** S, tau and MM on the cluster, by the very steps of the in-memory solvers. */
public record ScaleRefiner(Estimator estimator, int mostSteps) implements Refiner {
    @Override
    public Refined refine(Residuals residuals, double[] start) {
        Reweigher fit =
                new Reweigher(estimator.objective(residuals.rows(), start.length), residuals, start.length, null);
        fit.moveTo(start);
        boolean converged = fit.converge(mostSteps, true, () -> false);
        fit.finish();
        return new Refined(fit.point(), fit.cost(), fit.scale(), converged);
    }

    @Override
    public Optional<Finished> finish(Residuals residuals, Refined best, Frame frame, List<Notice> warnings) {
        FinalEstimate last =
                FinalEstimate.of(estimator, residuals, best.point(), best.converged(), best.size(), mostSteps);
        if (best.converged() && !last.converged()) {
            warnings.add(Notice.warning("not-converged", "the M-step did not converge; raise maxIter"));
        }
        return Optional.of(new Finished(
                last.point(), best.cost(), last.covariance().length == 0 ? new double[0][] : last.covarianceIn(frame)));
    }

    @Override
    public double objective(double cost, double unit) {
        return cost * unit;
    }
}
