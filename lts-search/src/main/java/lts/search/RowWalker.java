package lts.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import lts.api.Certificate;
import lts.linalg.data.Sampling;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;
import lts.search.descent.Descent;
import lts.search.engine.Walker;
import lts.search.step.Candidate;

/** C-steps of a {@link RowModel}. */
final class RowWalker implements Walker, Descent.Method {
    /** A refinement that has not converged by then is following a parameter to infinity, as a rule. */
    private static final int MOST_STEPS = 100;

    /** From this many rows on, steps shrink so steadily that longer ones pay. */
    private static final int LENGTHENED_FROM = 400;

    /** A model's steps converge only linearly. After so small a gain, two paths to one minimum agree on its cost. */
    private static final double CONVERGED = 1e-11;

    /** Approximate cost of a row in a model's step, in rows of a regression's SIMD passes, which budgets count. */
    private static final int ROW_WORK = 25;

    private final RowLandscape landscape;
    private final RowModel model;
    private final KthSelector selection = new KthSelector(Kernels.scalar());
    private final double[] costs;

    /** The costs less the least of them, if that is negative; infinite where the model is undefined. */
    private final double[] excesses;

    private final double[] weights;
    private final int[] kept;
    private double keptExcess;
    private long work;

    RowWalker(RowLandscape landscape) {
        this.landscape = landscape;
        this.model = landscape.models().get();
        this.costs = new double[landscape.rows()];
        this.excesses = new double[landscape.rows()];
        this.weights = new double[landscape.rows()];
        this.kept = new int[landscape.kept()];
    }

    @Override
    public double cost(double[] point) {
        int[] members = landscape.members();
        boolean isFinite = true;
        for (double parameter : point) {
            isFinite &= Double.isFinite(parameter);
        }
        double floor = 0;
        for (int i = 0; i < costs.length; i++) {
            double cost = isFinite ? model.cost(members[i], point) : Double.NaN;
            costs[i] = Double.isFinite(cost) ? cost : Double.POSITIVE_INFINITY;
            floor = costs[i] < floor ? costs[i] : floor;
        }
        for (int i = 0; i < costs.length; i++) {
            excesses[i] = costs[i] - floor;
        }
        selection.trim(excesses, costs.length, kept.length, weights);
        double sum = 0;
        for (int i = 0, count = 0; count < kept.length; i++) {
            if (weights[i] > 0) {
                kept[count++] = members[i];
                sum += costs[i];
            }
        }
        keptExcess = sum - kept.length * floor;
        work += (long) ROW_WORK * costs.length;
        return sum;
    }

    /** Returns the rows that the last cost kept, in an array that the next overwrites. */
    int[] kept() {
        return kept;
    }

    /** Where a kept row is undefined there is no cost to lower. */
    @Override
    public double[] step(double[] point) {
        return Double.isFinite(keptExcess) ? model.step(point, kept) : point;
    }

    @Override
    public Candidate start(long number, SplittableRandom random) {
        List<Candidate> own = landscape.ownStarts();
        return fitToFew(own.get(random.nextInt(own.size())), landscape.members(), random);
    }

    @Override
    public Candidate startNear(Candidate refined, SplittableRandom random) {
        cost(refined.coefficients());
        return fitToFew(refined, kept, random);
    }

    private Candidate fitToFew(Candidate from, int[] among, SplittableRandom random) {
        int[] few = Sampling.subset(among.length, landscape.dimension(), random);
        Arrays.setAll(few, k -> among[few[k]]);
        return Candidate.at(model.fitTo(from.coefficients(), few));
    }

    /** The rows are no points, so no kind of start proposes any. */
    @Override
    public Candidate startFrom(int[] rows, int steps) {
        throw new UnsupportedOperationException("a row model takes no proposed subsets");
    }

    @Override
    public Candidate improve(Candidate from, int steps, double bar) {
        return descend(from, steps, false).with(Certificate.Kind.NONE);
    }

    @Override
    public Candidate refine(Candidate from) {
        return descend(from, MOST_STEPS, costs.length >= LENGTHENED_FROM);
    }

    private Candidate descend(Candidate from, int mostSteps, boolean lengthens) {
        Descent.End end = new Descent(mostSteps, lengthens, CONVERGED, landscape.run()::shouldStop)
                .from(this, from.coefficients(), cost(from.coefficients()));
        return Candidate.at(end.point(), end.cost())
                .with(end.converged() ? Certificate.Kind.STEP_STABLE : Certificate.Kind.NONE);
    }

    @Override
    public double[] misfits(Candidate candidate) {
        cost(candidate.coefficients());
        Arrays.setAll(excesses, i -> Math.sqrt(excesses[i]));
        return excesses;
    }

    @Override
    public double sensitivity(Candidate candidate) {
        cost(candidate.coefficients());
        return keptExcess;
    }

    @Override
    public long work() {
        return work;
    }
}
