package lts.scale.search;

import java.util.List;
import java.util.SplittableRandom;
import lts.api.Certificate;
import lts.api.Run;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Curve;
import lts.scale.steps.Reweigher;
import lts.search.engine.Candidate;
import lts.search.engine.Walker;
import lts.search.regression.RankRepair;
import lts.search.regression.Starts;

/** The steps of fast-S and fast-tau: elemental starts, a few I-steps for each, and a test that spares most scales. */
public class ReweightingWalker implements Walker {
    final ScaleLandscape landscape;
    final LocalResiduals residuals;
    final Reweigher fit;
    private final Starts starts;

    public ReweightingWalker(ScaleLandscape landscape, Workers workers) {
        int inner = landscape.iteration.innerSteps();
        this.landscape = landscape;
        this.residuals = new LocalResiduals(new Sweep(landscape.data, landscape.regression.kernels(), workers));
        this.fit = new Reweigher(
                landscape.objective, residuals, landscape.dimension(), inner == 0 ? null : new Lsqr(residuals, inner));
        this.starts = new Starts(landscape.data, landscape.rank);
    }

    @Override
    public Candidate start(long number, SplittableRandom random) {
        return Candidate.at(starts.elemental(random));
    }

    @Override
    public Candidate improve(Candidate from, int steps, double bar) {
        fit.place(from.point(), () -> landscape.objective.mScale().guess(residuals));
        for (int step = 0; step < steps; step++) {
            fit.roughStep(landscape.iteration.scaleSteps());
        }
        if (Double.isFinite(bar) && landscape.objective.isAbove(residuals, fit.scale(), bar)) {
            return Candidate.at(from.point());
        }
        fit.settle();
        return Candidate.at(fit.point(), fit.cost());
    }

    @Override
    public Candidate refine(Candidate from) {
        Iteration iteration = landscape.iteration;
        Run run = landscape.regression.run;
        double before = fit.moveTo(from.point());
        if (iteration.refinement() == Iteration.Refinement.APPROXIMATE) {
            int steps = 0;
            while (steps < iteration.mostSteps() && !run.shouldStop() && fit.roughStep(1) > 1e-8) {
                steps++;
            }
            if (!(fit.settle() <= before)) {
                fit.moveTo(from.point());
            }
        }
        boolean converged;
        int repairs = 0;
        do {
            converged = fit.converge(
                    iteration.mostSteps(), iteration.refinement() == Iteration.Refinement.ACCELERATED, run::shouldStop);
        } while (repairs++ < landscape.dimension() && !run.shouldStop() && repairRank());
        return Candidate.at(fit.point(), fit.cost())
                .with(converged ? Certificate.Kind.STEP_STABLE : Certificate.Kind.NONE);
    }

    /** Reweighting alone never brings back a level of a factor whose rows all have weight 0. */
    private boolean repairRank() {
        if (!(fit.scale() > 1e-14)) {
            return false;
        }
        if (landscape.iteration.innerSteps() > 0) {
            List<Curve> weights =
                    landscape.objective.score(residuals, fit.scale()).weights();
            fit.lastFit().factor(residuals.gram(fit.scale(), weights), landscape.dimension() + 1);
        }
        return !fit.lastFit().isDefinite()
                && fit.tryMove(RankRepair.repair(residuals.sweep, fit.lastFit(), fit.point()));
    }

    @Override
    public Candidate startNear(Candidate refined, SplittableRandom random) {
        residuals.moveTo(refined.point());
        return Candidate.at(starts.near(refined.point(), residuals.betterHalf(), random));
    }

    @Override
    public double[] misfits(Candidate candidate) {
        residuals.moveTo(candidate.point());
        return residuals.values;
    }

    @Override
    public long work() {
        return residuals.work();
    }
}
