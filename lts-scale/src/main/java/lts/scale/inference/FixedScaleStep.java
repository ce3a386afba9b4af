package lts.scale.inference;

import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.MStep;
import lts.api.Problem;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.linalg.data.Sweep;
import lts.scale.rho.Score;
import lts.scale.steps.Objective;
import lts.scale.steps.Reweigher;
import lts.search.regression.Regression;
import lts.search.residuals.LocalResiduals;
import lts.search.residuals.Rho;

/** The M-step of a fit, to be run again on other columns. */
public record FixedScaleStep(Rho function, double scale, int mostSteps) implements MStep {
    @Override
    public double rho(double u) {
        return function.value().at(u);
    }

    @Override
    public double psi(double u) {
        return Score.of(function).psi(u);
    }

    @Override
    public double psiPrime(double u) {
        return function.curvature().at(u);
    }

    @Override
    public Solution minimise(Problem problem, double[] start, Settings settings) {
        if (start.length != problem.p()) {
            throw new BadInputException("the start has " + start.length + " coefficients, not " + problem.p());
        }
        Run run = settings.start();
        Regression regression = new Regression(problem, run);
        LocalResiduals residuals =
                new LocalResiduals(new Sweep(regression.data, regression.kernels(), regression.workers()));
        Reweigher fit =
                new Reweigher(new Objective.M(function, scale / regression.unit()), residuals, problem.p(), null);
        fit.moveTo(regression.frame.fromOriginal(start));
        boolean converged = fit.converge(mostSteps, true, run::shouldStop);
        fit.finish();
        Certificate claim = Certificate.of(converged ? Certificate.Kind.STEP_STABLE : Certificate.Kind.NONE);
        return Solution.of(regression.original(fit.point()), fit.cost(), claim.withStoppedEarly(run.wasStopped()))
                .withKernelFrom(residuals.sweep().kernels()::name);
    }

    @Override
    public String toString() {
        return "MStep[tuning constant " + function.c() + ", scale " + scale + "]";
    }
}
