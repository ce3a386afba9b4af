package lts.linalg.panel;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Kernels;

/**
 * Sweeps a panel's factors out of columns by weighted least squares. The main factor goes by its levels' means. The others'
 * effects solve the normal equations that are then left, by conjugate gradients with a diagonal preconditioner; each
 * iteration is one pass, and lowers the sum of squares. An instance belongs to one calling thread.
 */
public final class Within {
    /** A direction with less than this share of its weight left by the main factor repeats that factor. */
    private static final double REPEATED = 1e-13;

    /** Balanced panels take a few iterations, and sparsely linked ones hundreds; a chain takes one for each link. */
    private static final int MOST_ITERATIONS = 10_000;

    private final Panel panel;
    private final Workers workers;
    private final BooleanSupplier stop;
    private final Kernels kernels = Kernels.scalar();

    /** Each row's weight times its multiplier. */
    private final double[] weightedMultipliers;

    /** 1 over the weight of each main level, or 0 if it has none. */
    private final double[] inverses;

    /** The weight of each level of the other factors. */
    private double[] totals = new double[0];

    private final double[] rest;
    private final double[][] sums;

    public Within(Panel panel, Workers workers) {
        this(panel, workers, () -> false);
    }

    /** Takes a signal that ends any sweep at its next iteration. */
    public Within(Panel panel, Workers workers, BooleanSupplier stop) {
        this.stop = stop;
        this.panel = panel;
        this.workers = workers;
        weightedMultipliers = new double[panel.rows()];
        inverses = new double[panel.mainLevels()];
        rest = new double[panel.others.length == 0 ? 0 : panel.rows()];
        sums = new double[panel.chunks()][panel.otherLevels()];
    }

    /** Sets the rows' weights, which only rounding may have made negative. */
    public void weigh(double[] weights) {
        weigh(weights, false);
    }

    /** Sets weights that may be negative, as long as the weighted sum of squares has a minimum. */
    public void weighSigned(double[] weights) {
        weigh(weights, true);
    }

    private void weigh(double[] weights, boolean signed) {
        totals = sum((chunk, from, to) -> {
            for (int level = from; level < to; level++) {
                weighLevel(weights, signed, level);
            }
            addUp(panel.multipliers, from, to, sums[chunk]);
        });
    }

    private void weighLevel(double[] weights, boolean signed, int level) {
        double total = 0;
        for (int i = panel.starts[level], end = panel.starts[level + 1]; i < end; i++) {
            weightedMultipliers[i] = (signed ? weights[i] : Math.abs(weights[i])) * panel.multipliers[i];
            total += weightedMultipliers[i] * panel.multipliers[i];
        }
        inverses[level] = total > Double.MIN_NORMAL ? 1 / total : 0;
    }

    private double[] sum(Panel.Task task) {
        panel.forEachChunk(workers, task);
        double[] total = new double[panel.otherLevels()];
        for (double[] part : sums) {
            kernels.addScaled(1, part, 0, total, 0, total.length);
            Arrays.fill(part, 0);
        }
        return total;
    }

    /** Adds the weighted multipliers times some values to the sums of the other factors' levels. */
    private void addUp(double[] values, int from, int to, double[] out) {
        for (int[] levels : panel.others) {
            for (int i = panel.starts[from], end = panel.starts[to]; i < end; i++) {
                out[levels[i]] += weightedMultipliers[i] * values[i];
            }
        }
    }

    private double mean(double[] values, int level) {
        double sum = 0;
        for (int i = panel.starts[level], end = panel.starts[level + 1]; i < end; i++) {
            sum += weightedMultipliers[i] * values[i];
        }
        return sum * inverses[level];
    }

    private void centre(double[] values, int level, double[] out) {
        double mean = mean(values, level);
        for (int i = panel.starts[level], end = panel.starts[level + 1]; i < end; i++) {
            out[i] = values[i] - panel.multipliers[i] * mean;
        }
    }

    /** Adds up what the main factor leaves of some values. */
    private void addUpCentred(double[] values, int chunk, int from, int to) {
        for (int level = from; level < to; level++) {
            centre(values, level, rest);
        }
        addUp(rest, from, to, sums[chunk]);
    }

    /** Writes the values that effects of the other factors give the rows. */
    private void expand(double[] effects, int from, int to) {
        int first = panel.starts[from];
        int end = panel.starts[to];
        Arrays.fill(rest, first, end, 0);
        for (int[] levels : panel.others) {
            for (int i = first; i < end; i++) {
                rest[i] += panel.multipliers[i] * effects[levels[i]];
            }
        }
    }

    /** Takes the weighted means of the main levels out of a column. */
    public void sweepMain(double[] column) {
        panel.forEachChunk(workers, (chunk, from, to) -> {
            for (int level = from; level < to; level++) {
                panel.takeOut(column, level, mean(column, level));
            }
        });
    }

    /** Takes all the factors out of a column, until what is left of them has about a given root mean square. */
    public void sweep(double[] column, double negligible) {
        sweepMain(column);
        sweepOthers(column, 1, negligible, 0);
    }

    /**
     * Takes the other factors out of a column, and moves the main effects so that the main levels' means stay as they are.
     * The iterations end at either of two limits.
     *
     * @param stretch multiplies the step; below 2 it still lowers the sum of squares
     * @param negligible the root mean square of a step that is not worth taking
     * @param reduction the share of the first step that is not worth taking
     * @return the weighted root mean square of the step
     */
    public double sweepOthers(double[] column, double stretch, double negligible, double reduction) {
        if (panel.otherLevels() == 0) {
            return 0;
        }
        double[] gradient = sum((chunk, from, to) -> addUpCentred(column, chunk, from, to));
        double[] effects = new double[panel.otherLevels()];
        double gain = solve(gradient, effects, negligible * negligible * panel.rows(), reduction * reduction);
        if (gain > 0) {
            kernels.standardise(effects, 0, effects.length, 0, stretch, Double.MAX_VALUE);
            panel.forEachChunk(workers, (chunk, from, to) -> {
                expand(effects, from, to);
                for (int level = from; level < to; level++) {
                    panel.takeOut(column, level, -mean(rest, level));
                }
                int first = panel.starts[from];
                Kernels.scalar().addScaled(-1, rest, first, column, first, panel.starts[to] - first);
            });
            kernels.addScaled(1, effects, 0, column, panel.rows() + panel.mainLevels(), effects.length);
        }
        return Math.sqrt(gain / panel.rows());
    }

    /** Runs conjugate gradients from no effects, and returns by how much the sum of squares falls. */
    private double solve(double[] gradient, double[] effects, double least, double leastShare) {
        int size = panel.otherLevels();
        double[] direction = new double[size];
        double[] scaled = new double[size];
        double gain = 0;
        double before = Double.POSITIVE_INFINITY;
        double limit = least;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            for (int k = 0; k < size; k++) {
                scaled[k] = totals[k] > Double.MIN_NORMAL ? gradient[k] / totals[k] : 0;
            }
            double left = kernels.dot(gradient, 0, scaled, 0, size);
            limit = iteration == 0 ? Math.max(least, leastShare * left) : limit;
            if (!(left > limit) || (iteration > 0 && stop.getAsBoolean())) {
                break;
            }
            double weight = 0;
            for (int k = 0; k < size; k++) {
                direction[k] = scaled[k] + left / before * direction[k];
                weight += totals[k] * direction[k] * direction[k];
            }
            double[] product = sum((chunk, from, to) -> {
                expand(direction, from, to);
                addUpCentred(rest, chunk, from, to);
            });
            double curvature = kernels.dot(direction, 0, product, 0, size);
            if (!(curvature > REPEATED * weight)) {
                break;
            }
            kernels.addScaled(left / curvature, direction, 0, effects, 0, size);
            kernels.addScaled(-left / curvature, product, 0, gradient, 0, size);
            gain += left * left / curvature;
            before = left;
        }
        return gain;
    }

    /**
     * Adds each row's leverage in the weighted fit of the factors. It is exact for one factor, and for balanced weights;
     * otherwise each other factor adds the leverage that it would have beside a constant.
     */
    public void addLeverages(double[] leverages) {
        double all = kernels.dot(weightedMultipliers, 0, panel.multipliers, 0, weightedMultipliers.length);
        for (int level = 0; level < inverses.length; level++) {
            for (int i = panel.starts[level]; i < panel.starts[level + 1]; i++) {
                double share = inverses[level];
                for (int[] levels : panel.others) {
                    share += weightedMultipliers[i] > 0 ? 1 / totals[levels[i]] - 1 / all : 0;
                }
                leverages[i] += weightedMultipliers[i] * panel.multipliers[i] * share;
            }
        }
    }
}
