package lts.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import lts.linalg.data.Sampling;
import lts.search.engine.Walker;
import lts.search.regression.DenseRows;
import lts.search.regression.RandomFits;
import lts.search.regression.RankRepair;
import lts.search.step.Candidate;
import lts.search.step.Steps;
import lts.search.trimming.Subsets;
import lts.search.trimming.TrimmedSteps;
import org.jspecify.annotations.Nullable;

/** Joins the starts of a regression to an estimator's steps, and keeps each result independent of the earlier ones. */
final class RegressionWalker implements Walker {
    /** A restart of a penalised fit takes up to this share of the rows that its incumbent keeps. */
    private static final double PENALISED_RESTART = 0.5;

    private final RegressionLandscape landscape;
    private final DenseRows rows;
    private final Steps steps;
    private @Nullable Function<SplittableRandom, Candidate> starts;
    private @Nullable RandomFits fits;
    private @Nullable Steps concentration;
    private double[] residuals = new double[0];
    private double[] weights = new double[0];

    RegressionWalker(RegressionLandscape landscape, DenseRows rows, Steps steps) {
        this.landscape = landscape;
        this.rows = rows;
        this.steps = steps;
    }

    private RandomFits fits() {
        if (fits == null) {
            fits = new RandomFits(landscape.data);
        }
        return fits;
    }

    @Override
    public Candidate start(long number, SplittableRandom random) {
        if (starts == null) {
            starts = landscape.method.randomStarts(rows).orElse(this::usualStart);
        }
        rows.forget();
        return starts.apply(random);
    }

    private Candidate usualStart(SplittableRandom random) {
        return Candidate.at(
                landscape.penalised
                        ? steps.fitTo(Sampling.subset(rows.n(), landscape.dimension(), random))
                        : fits().elemental(random));
    }

    @Override
    public Candidate startFrom(int[] subset, int count) {
        rows.forget();
        return follow(Candidate.at(landscape.penalised ? steps.fitTo(subset) : leastSquares(subset)), count);
    }

    /** C-steps shed a subset's outliers sooner than smooth steps do, and cost less; so any estimator begins with them. */
    @Override
    public Candidate follow(Candidate from, int count) {
        if (landscape.penalised || steps instanceof TrimmedSteps) {
            return improve(from, count, Double.POSITIVE_INFINITY);
        }
        if (concentration == null) {
            concentration = new TrimmedSteps(rows);
        }
        rows.forget();
        return improve(concentration.improve(from, count, Double.POSITIVE_INFINITY), 1, Double.POSITIVE_INFINITY);
    }

    /** A subset may lack a whole level of a factor, whose effect then comes from the rows outside. */
    private double[] leastSquares(int[] subset) {
        weights = weights.length > 0 ? weights : rows.newColumn();
        Subsets.weights(subset, weights);
        double[] fit = rows.leastSquares(weights, new double[rows.p()]);
        return rows.lastFit().isDefinite() ? fit : RankRepair.repair(rows.sweep, rows.lastFit(), fit);
    }

    @Override
    public Candidate improve(Candidate from, int count, double bar) {
        rows.forget();
        return steps.improve(from, count, bar);
    }

    @Override
    public Candidate refine(Candidate from) {
        rows.forget();
        return steps.refine(from);
    }

    @Override
    public boolean mayEndOnSample() {
        return steps instanceof TrimmedSteps;
    }

    @Override
    public Candidate polish(Candidate refined) {
        rows.forget();
        return steps.polish(refined);
    }

    @Override
    public Candidate startNear(Candidate refined, SplittableRandom random) {
        weights = weights.length > 0 ? weights : rows.newColumn();
        rows.forget();
        rows.trim(misfits(refined), rows.h(), weights);
        if (!landscape.penalised) {
            return Candidate.at(fits().near(refined.coefficients(), weights, random));
        }
        int[] kept = Subsets.rows(weights, rows.h());
        int size = Math.max(landscape.dimension(), (int) (PENALISED_RESTART * kept.length * random.nextDouble()));
        return Candidate.at(steps.fitTo(Arrays.stream(Sampling.subset(kept.length, size, random))
                .map(k -> kept[k])
                .toArray()));
    }

    @Override
    public double[] misfits(Candidate candidate) {
        residuals = residuals.length > 0 ? residuals : rows.newColumn();
        rows.residuals(candidate.coefficients(), residuals);
        return residuals;
    }

    @Override
    public double sensitivity(Candidate candidate) {
        return Math.abs(candidate.cost()) * steps.degree() / 2;
    }

    @Override
    public long work() {
        return rows.work();
    }
}
