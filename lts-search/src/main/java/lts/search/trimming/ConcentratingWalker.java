package lts.search.trimming;

import java.util.SplittableRandom;
import lts.api.Certificate;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.search.engine.Candidate;
import lts.search.engine.Walker;
import lts.search.regression.Regression;
import lts.search.regression.Starts;
import org.jspecify.annotations.Nullable;

/** The steps of FAST-LTS: elemental starts and C-steps. Other LTS methods replace some of them. */
public class ConcentratingWalker implements Walker {
    protected final TrimmedLandscape landscape;
    protected final Concentration fit;
    private final boolean adjustsEveryStep;
    private @Nullable Starts starts;

    /** If asked, and if there is an intercept, every step ends with its exact adjustment. */
    public ConcentratingWalker(TrimmedLandscape landscape, Workers workers, boolean adjustsEveryStep) {
        Regression regression = landscape.regression;
        this.landscape = landscape;
        this.fit = new Concentration(
                new Sweep(landscape.data, regression.kernels(), workers), landscape.h, regression.run);
        this.adjustsEveryStep = adjustsEveryStep && regression.problem.hasIntercept();
    }

    private Starts starts() {
        if (starts == null) {
            starts = new Starts(landscape.data, landscape.rank());
        }
        return starts;
    }

    @Override
    public Candidate start(long number, SplittableRandom random) {
        return Candidate.at(starts().elemental(random));
    }

    /** Returns least squares on some rows, as a candidate that remembers them. */
    protected final Candidate fitTo(int[] rows) {
        return new Candidate(starts().through(rows), rows, Double.POSITIVE_INFINITY, Certificate.Kind.NONE);
    }

    @Override
    public Candidate improve(Candidate from, int steps, double bar) {
        double cost = fit.moveTo(from.point());
        if (steps == 0) {
            return new Candidate(from.point(), from.rows(), cost, Certificate.Kind.NONE);
        }
        if (steps == 1 && !adjustsEveryStep && bar < Double.POSITIVE_INFINITY) {
            return fit.stepIfBelow(bar) ? fit.candidate() : Candidate.at(from.point());
        }
        for (int step = 0; step < steps && fit.step(); step++) {
            if (adjustsEveryStep) {
                fit.adjustIntercept();
            }
        }
        return fit.candidate();
    }

    @Override
    public Candidate refine(Candidate from) {
        fit.moveTo(from.point());
        do {
            fit.converge();
        } while (adjustsEveryStep && fit.adjustIntercept());
        return fit.candidate();
    }

    @Override
    public Candidate startNear(Candidate refined, SplittableRandom random) {
        fit.moveTo(refined.point());
        return Candidate.at(starts().near(refined.point(), fit.weights(), random));
    }

    @Override
    public double[] misfits(Candidate candidate) {
        fit.sweep.residuals(candidate.point(), fit.residuals);
        return fit.residuals;
    }

    @Override
    public long work() {
        return fit.work();
    }
}
