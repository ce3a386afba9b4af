package lts.exact.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import lts.api.Progress;
import lts.exact.proof.Incumbent;
import lts.exact.proof.Proof;
import lts.search.engine.Seeds;
import lts.search.regression.RandomFits;
import lts.search.regression.Regression;

/**
 * Adaptive-LTS (Mount et al. 2016, section 3): branch and bound over a box of slopes, guided by sampled elemental fits. The
 * incumbent is judged at the reduced coverage and the cells at the full one, each by its mean square with divisor h &minus; 1.
 */
public final class AdaptiveSearch {
    /** An active cell with its place in four trees takes about this much, besides its coordinates. */
    private static final int CELL_BYTES = 320;

    /** Minimum number of sampled fits in the first box, so that it has some width however few are clean. */
    private static final int FEWEST_IN_BOX = 4;

    /**
     * The parameters of the search.
     *
     * @param h the full coverage
     * @param lower the given box, or empty arrays to estimate one
     * @param boxFactor the paper's c: how many times the expected number of clean samples the estimated box holds
     * @param includesIncumbent whether an estimated box is widened to hold the starting fit
     */
    public record Options(
            int h,
            double epsilonR,
            double[] lower,
            double[] upper,
            int samples,
            double boxFactor,
            int steps,
            int mostStages,
            boolean includesIncumbent,
            long memoryBytes) {}

    /** The box that was searched, and a bound for the full coverage that holds in it. */
    public record Result(double[] lower, double[] upper, double lowerBound, boolean finished) {}

    private final Incumbent incumbent;
    private final Regression regression;
    private final Options options;
    private final Slopes space;
    private final ActiveCells active;
    private final int reduced;
    private double leastKilled = Double.POSITIVE_INFINITY;
    private long births;

    /** Takes an incumbent for the problem at the reduced coverage. */
    public AdaptiveSearch(Incumbent incumbent, Options options) {
        this.incumbent = incumbent;
        this.regression = incumbent.regression;
        this.options = options;
        this.space = new Slopes(regression);
        this.reduced = regression.problem.h();
        this.active = new ActiveCells(Seeds.stream(regression.run.settings().seed(), Seeds.Use.CELLS, 0));
    }

    public Result run() {
        Cell root = initialCell();
        admit(root, 0);
        long mostCells = options.memoryBytes() / (CELL_BYTES + 2L * Double.BYTES * space.count());
        long stage = 0;
        report(stage);
        while (!isKilled(active.leastLowerBound())
                && stage < options.mostStages()
                && active.size() < mostCells
                && !regression.run.shouldStop()) {
            ActiveCells.Entry entry = active.take();
            if (isKilled(entry.lowerBound())) {
                leastKilled = Math.min(leastKilled, entry.lowerBound());
                continue;
            }
            List<Cell> children = entry.cell().split(space);
            leastKilled = children.isEmpty() ? Math.min(leastKilled, entry.lowerBound()) : leastKilled;
            for (Cell child : children) {
                ActiveCells.Entry born = admit(child, entry.lowerBound());
                active.judge(Math.sqrt(born.lowerBound() / best()));
                active.judge(Math.sqrt(incumbent.cost() / born.upperBound()));
            }
            report(++stage);
        }
        return new Result(root.lower(), root.upper(), lowerBound(), isKilled(lowerBound()));
    }

    private Cell initialCell() {
        RandomFits starts = new RandomFits(regression.data);
        SplittableRandom random = Seeds.stream(regression.run.settings().seed(), Seeds.Use.CELLS, 1);
        List<double[]> samples = new ArrayList<>();
        while (samples.size() < options.samples() && (samples.isEmpty() || !regression.run.shouldStop())) {
            double[] slopes = space.of(regression.frame.toOriginal(starts.elemental(random)));
            samples.add(Arrays.stream(slopes).allMatch(Double::isFinite) ? slopes : new double[slopes.length]);
        }
        Cell box = new Cell(options.lower(), options.upper(), List.of());
        if (options.lower().length == 0) {
            double clean = Math.pow((double) options.h() / regression.problem.n(), regression.problem.p());
            int wanted = (int) Math.min(
                    samples.size(), Math.max(FEWEST_IN_BOX, Math.ceil(options.boxFactor() * samples.size() * clean)));
            box = Cell.around(samples, wanted, space.count());
            if (options.includesIncumbent()) {
                box = Cell.enclosing(
                        List.of(box.lower(), box.upper(), space.of(incumbent.coefficients())), space.count());
            }
        }
        return new Cell(
                box.lower(), box.upper(), samples.stream().filter(box::contains).toList());
    }

    /** Bounds a cell from above and below, and makes it active unless it can be killed. */
    private ActiveCells.Entry admit(Cell cell, double inherited) {
        // Each bound sorts all the rows, so a stopped run makes do with those that the cell inherits.
        double upper = regression.run.shouldStop()
                ? incumbent.cost()
                : incumbent.offer(space.complete(cell.representative(space), reduced), options.steps());
        double lower = regression.run.shouldStop()
                ? inherited
                : Math.max(inherited, space.lowerBound(cell.lower(), cell.upper(), options.h()));
        ActiveCells.Entry entry = new ActiveCells.Entry(cell, lower, upper, births++);
        if (isKilled(lower)) {
            leastKilled = Math.min(leastKilled, lower);
        } else {
            active.add(entry);
        }
        return entry;
    }

    /** Returns the incumbent's cost as if it had the same mean square at the full coverage. */
    private double best() {
        return incumbent.cost() * (options.h() - 1) / (reduced - 1);
    }

    /** The paper's equation 2. Its cost is a root, so the factor is squared here. */
    private boolean isKilled(double lowerBound) {
        return lowerBound * Math.pow(1 + Math.max(options.epsilonR(), Proof.CLOSED), 2) >= best();
    }

    private double lowerBound() {
        return Math.min(leastKilled, active.leastLowerBound());
    }

    private void report(long stage) {

        regression.run.report(new Progress("stages", stage, best(), Math.min(best(), lowerBound())));
    }
}
