package lts.scale.absorb;

import lts.linalg.data.Workers;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;
import lts.linalg.panel.Panel;
import lts.linalg.panel.Within;

/**
 * Takes the factors out of a column by least absolute deviations. For the main factor that is each level's median. The other
 * factors take reweighted steps on absolute values that are rounded off near 0: medians in turn would stall where few rows
 * link the levels, as with workers who change firms.
 *
 * <p>Of two middle values, a small level takes that of the tighter half. Their mean would suit the absolute values as well,
 * but where half the rows are outliers it would spoil the other half too; with two rows a level, that halves the breakdown point.
 */
final class MedianEffects {
    /** Up to this many values, sorting by insertion beats selection. */
    private static final int FEW = 24;

    /** Absolute values are rounded off within this share of their median; less would only slow the steps. */
    private static final double ROUNDED = 0.5;

    /** A step of this share of the median changes an M-scale in its fourth digit. */
    private static final double NEGLIGIBLE = 0.02;

    /** Steps shrink by about half each, so this many take out effects of 1e15 scales. */
    private static final int MOST_STEPS = 50;

    /** A step need not be solved for more precisely than its weights, which it outdates. */
    private static final double REDUCTION = 0.03;

    private final Panel panel;
    private final Within within;
    private final Workers workers;
    private final KthSelector selection;
    private final double[] weights;

    /** The rank of the median among the residuals that are not 0 by construction. */
    private final int middle;

    MedianEffects(PanelFit fit) {
        this.panel = fit.panel;
        int occupied = 0;
        for (int level = 0; level < panel.mainLevels(); level++) {
            occupied += panel.starts[level + 1] > panel.starts[level] ? 1 : 0;
        }
        this.middle = (occupied + panel.rows()) / 2 + 1;
        this.within = fit.within;
        this.workers = fit.workers;
        this.selection = fit.view().sweep().newSelection();
        this.weights = new double[panel.others.length == 0 ? 0 : panel.rows()];
    }

    void takeOut(double[] column) {
        takeOutMedians(column);
        for (int step = 0; panel.others.length > 0 && step < MOST_STEPS; step++) {
            double typical = selection.kth(column, panel.rows(), middle);
            if (!(typical > 0)) {
                return;
            }
            weigh(column, ROUNDED * typical);
            double moved = within.sweepOthers(column, 1, NEGLIGIBLE * typical / 2, REDUCTION);
            if (moved > 0) {
                takeOutMedians(column);
            }
            if (!(moved > NEGLIGIBLE * typical)) {
                return;
            }
        }
    }

    private void weigh(double[] column, double corner) {
        for (int i = 0; i < weights.length; i++) {
            weights[i] = corner / Math.max(corner, Math.abs(column[i]));
        }
        within.weigh(weights);
    }

    private void takeOutMedians(double[] column) {
        panel.forEachChunk(workers, (chunk, from, to) -> {
            double[] sorted = new double[FEW];
            KthSelector own = new KthSelector(Kernels.scalar());
            for (int level = from; level < to; level++) {
                int first = panel.starts[level];
                int size = panel.starts[level + 1] - first;
                if (size > 0) {
                    panel.takeOut(
                            column,
                            level,
                            size <= FEW
                                    ? bySorting(column, first, size, sorted)
                                    : bySelection(column, first, size, own));
                }
            }
        });
    }

    /** Under prior weights each row still has one vote, so that no heavy row can decide its level alone. */
    private double bySorting(double[] column, int first, int size, double[] sorted) {
        for (int k = 0; k < size; k++) {
            double value = column[first + k] / panel.multipliers[first + k];
            int at = k;
            for (; at > 0 && sorted[at - 1] > value; at--) {
                sorted[at] = sorted[at - 1];
            }
            sorted[at] = value;
        }
        double lower = sorted[(size - 1) / 2];
        double upper = sorted[size / 2];
        return lower - sorted[0] <= sorted[size - 1] - upper ? lower : upper;
    }

    private double bySelection(double[] column, int first, int size, KthSelector own) {
        double[] values = new double[size];
        for (int k = 0; k < size; k++) {
            values[k] = column[first + k] / panel.multipliers[first + k];
        }
        double upper = own.kthSigned(values, size, size / 2 + 1);
        return size % 2 == 1 ? upper : (own.kthSigned(values, size, size / 2) + upper) / 2;
    }
}
