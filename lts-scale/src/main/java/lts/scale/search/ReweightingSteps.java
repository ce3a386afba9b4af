package lts.scale.search;

import java.util.List;
import lts.api.Certificate;
import lts.linalg.kernel.RhoCurve;
import lts.scale.steps.Estimator;
import lts.scale.steps.Objective;
import lts.scale.steps.Reweigher;
import lts.search.regression.DenseRows;
import lts.search.regression.RankRepair;
import lts.search.residuals.LocalResiduals;
import lts.search.step.Candidate;
import lts.search.step.Rows;
import lts.search.step.Steps;

/** The steps of fast-S and fast-tau: I-steps, and a test that spares most scales. */
public class ReweightingSteps extends Steps {
    /** An approximate refinement hands over to the exact one when its steps are this short, in scales. */
    private static final double ROUGHLY_CONVERGED = 1e-8;

    /** Below this standardised scale the fit is exact, and has no weights to speak of. */
    private static final double EXACT = 1e-14;

    final Objective.Global objective;
    final LocalResiduals residuals;
    final Reweigher fit;
    private final DenseRows view;
    private final Iteration iteration;

    public ReweightingSteps(Rows rows, Estimator estimator, Iteration iteration) {
        super(rows, 1);
        int inner = iteration.innerSteps();
        this.view = DenseRows.of(rows);
        this.iteration = iteration;
        this.objective = estimator.objective(rows.n(), rows.p());
        this.residuals = new LocalResiduals(view.sweep);
        this.fit = new Reweigher(objective, residuals, rows.p(), inner == 0 ? null : new Lsqr(residuals, inner));
    }

    @Override
    public double cost(double[] coefficients) {
        return fit.moveTo(coefficients);
    }

    @Override
    public double[] step(double[] coefficients) {
        fit.roughStep(0);
        return fit.point();
    }

    @Override
    public Candidate improve(Candidate from, int steps, double bar) {
        fit.place(from.coefficients(), () -> objective.mScale().guess(residuals));
        for (int step = 0; step < steps; step++) {
            fit.roughStep(iteration.scaleSteps());
        }
        view.addWork(residuals.takeWork());
        if (Double.isFinite(bar) && objective.isAbove(residuals, fit.scale(), bar)) {
            return Candidate.at(from.coefficients());
        }
        fit.settle();
        return Candidate.at(fit.point(), fit.cost());
    }

    @Override
    public Candidate refine(Candidate from) {

        double before = fit.moveTo(from.coefficients());
        if (iteration.refinement() == Iteration.Refinement.APPROXIMATE) {
            int steps = 0;
            while (steps < iteration.mostSteps() && !rows.shouldStop() && fit.roughStep(1) > ROUGHLY_CONVERGED) {
                steps++;
            }
            if (!(fit.settle() <= before)) {
                fit.moveTo(from.coefficients());
            }
        }
        boolean converged;
        int repairs = 0;
        do {
            converged = fit.converge(
                    iteration.mostSteps(),
                    iteration.refinement() == Iteration.Refinement.ACCELERATED,
                    rows::shouldStop);
        } while (repairs++ < rows.p() && !rows.shouldStop() && repairRank());
        view.addWork(residuals.takeWork());
        return Candidate.at(fit.point(), fit.cost())
                .with(converged ? Certificate.Kind.STEP_STABLE : Certificate.Kind.NONE);
    }

    /** Reweighting alone never brings back a level of a factor whose rows all have weight 0. */
    private boolean repairRank() {
        if (!(fit.scale() > EXACT)) {
            return false;
        }
        if (iteration.innerSteps() > 0) {
            List<RhoCurve> weights = objective.score(residuals, fit.scale()).weights();
            fit.lastFit().factor(residuals.gram(fit.scale(), weights), rows.p() + 1);
        }
        return !fit.lastFit().isDefinite() && fit.tryMove(RankRepair.repair(view.sweep, fit.lastFit(), fit.point()));
    }
}
