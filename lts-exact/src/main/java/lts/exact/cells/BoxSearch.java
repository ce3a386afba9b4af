package lts.exact.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lts.exact.proof.Incumbent;
import lts.exact.proof.Proof;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.IntervalKernels;
import lts.linalg.kernel.Kernels;
import lts.linalg.kernel.Parabolas;
import lts.linalg.order.KthSelector;
import org.jspecify.annotations.Nullable;

/**
 * Searches one box depth first. It belongs to one thread.
 *
 * <p>In a box, each undecided row's |a&middot;v| lies between lo and hi. For any cap, the sum of the m smallest of u squares
 * is at least &Sigma; min(r&sup2;, cap&sup2;) &minus; (u &minus; m)cap&sup2;, and each minimum is at least one of the
 * {@link Parabolas}. That bounds the cost by a quadratic in v, which discards most boxes and cuts a part off many others.
 */
final class BoxSearch {
    /** Boxes with few distinct undecided rows are enumerated; deep ones with more, as ties may never be decided. */
    private static final int FEW_GROUPS = 5;

    /** Covers the rounding of the rows and of their products with v. */
    private static final double SLACK = 1e-14;

    /** A box this narrow is within a hundred times the slack, so halving it would decide no more rows. */
    private static final double NARROWEST = 1e-12;

    /** A box's fixed cost, in rows. */
    private static final int OVERHEAD = 120;

    /** Number of rows that choose the side to halve: few, as this is done for every box. */
    private static final int WIDTH_SAMPLE = 16;

    /** Cap on such a row's distance, in standard deviations, so that no row chooses alone. */
    private static final double MOST_WIDENING = 30;

    /** The cap lies this share of the way from the centre's threshold down to the lowest. */
    private static final double LOWERING = 0.35;

    /** The side of t also moves the target, so it counts as wider by this factor. */
    private static final double WEIGHT_OF_T = 1.5;

    /** A parabola's terms add up to about this many squared caps at most. */
    private static final double TERMS = 4;

    /** Number of halvings of every side after which the lowest cap is tested too. Few ordinary boxes get so far. */
    private static final int HALVINGS_FOR_LOWEST = 4;

    /** Number of halvings of every side after which one more undecided group is enumerated. */
    private static final int HALVINGS_FOR_A_GROUP = 4;

    /** Work charged for the C-steps from a better centre, in passes over its subset. */
    private static final long IMPROVEMENT_PASSES = 20;

    /**
     * A postponed box is resumed with all n rows. So one with fewer than n/{@value} undecided is postponed whole, as its
     * parts would cost far more to resume than to reach again.
     */
    private static final int RESUMED_ROWS = 4;

    /**
     * What one search found.
     *
     * @param open the parts that the budget did not reach
     * @param postponed the parts that a higher target must search again
     * @param obstacle why the box cannot be finished, or null
     */
    record Result(
            Incumbent.Snapshot incumbent,
            List<Box> open,
            List<Box> postponed,
            long boxes,
            long work,
            @Nullable String obstacle) {}

    private final Geometry geometry;
    private final Incumbent incumbent;
    private final Kernels kernels;
    private final IntervalKernels intervals;

    /** A selection begins at its last answer, so each kind of value has its own. */
    private final KthSelector ofMiddle;

    private final KthSelector ofLow;
    private final KthSelector ofHigh;
    private final QuadraticTest test;
    private final Finisher finisher;
    private final Undecided root;
    private final List<Undecided> levels = new ArrayList<>();
    private final int size;
    private final long memoryBytes;
    private final int[] subset;
    private final int[] kept;
    private final double[] middle;
    private final double[] low;
    private final double[] high;
    private final double[] weights;
    private final double[] padded;
    private final Parabolas parabolas;
    private List<Box> open = new ArrayList<>();
    private List<Box> postponed = new ArrayList<>();
    private @Nullable String obstacle;
    private double share;
    private long budget;
    private long boxes;
    private long work;

    BoxSearch(Geometry geometry, Incumbent incumbent, Kernels kernels, long memoryBytes) {
        int n = geometry.rows.rows();
        this.geometry = geometry;
        this.incumbent = incumbent;
        this.kernels = kernels;
        this.memoryBytes = memoryBytes;
        this.intervals = kernels.intervals();
        this.ofMiddle = new KthSelector(kernels);
        this.ofLow = new KthSelector(kernels);
        this.ofHigh = new KthSelector(kernels);
        this.size = geometry.rows.columns;
        this.test = new QuadraticTest(size, n);
        this.subset = new int[incumbent.regression.problem.h()];
        this.finisher = new Finisher(geometry, incumbent, subset);
        this.root = new Undecided(geometry.rows, geometry.numbers);
        this.root.needed = subset.length;
        this.kept = new int[n + 1];
        this.middle = new double[Block.pad(n)];
        this.low = new double[middle.length];
        this.high = new double[middle.length];
        this.weights = new double[middle.length];
        this.padded = new double[size];
        this.parabolas = new Parabolas(n, size - 1);
    }

    /** Searches boxes for fits below a share of the incumbent, until the budget of work is spent. */
    Result search(List<Box> given, Incumbent.Snapshot start, double targetShare, long allowed) {
        incumbent.reset(start);
        open = new ArrayList<>();
        postponed = new ArrayList<>();
        obstacle = null;
        share = targetShare;
        budget = allowed;
        boxes = 0;
        work = 0;
        for (Box box : given) {
            visit(box, root, 0, 0);
        }
        return new Result(incumbent.snapshot(), open, postponed, boxes, work, obstacle);
    }

    private void visit(Box box, Undecided parent, int level, long bytes) {
        if (work >= budget || obstacle != null || isStopped(parent)) {
            open.add(box);
            return;
        }
        int count = parent.rows.rows();
        boxes++;
        work += OVERHEAD + count;
        for (int j = 0; j < size; j++) {
            padded[j] = box.half()[j] + SLACK * (Math.abs(box.centre()[j]) + box.half()[j]);
        }
        intervals.ranges(parent.rows, box.centre(), padded, middle, low, high);
        double threshold = ofMiddle.kth(middle, count, parent.needed);
        double nextLow = parent.needed < count ? ofLow.kth(low, count, parent.needed + 1) : Double.MAX_VALUE;
        // The centre's threshold is the best cap for narrow intervals. Wide ones need a lower one, and a row whose
        // interval is vast costs the whole cap, so only the lowest cap is sure to work in the end.
        double room = Math.max(0, threshold - nextLow);
        Box rest = unrefuted(box, parent, threshold - LOWERING * room);

        boolean deep = box.depth() >= HALVINGS_FOR_LOWEST * size && nextLow > 0 && room > 0;
        if (rest == null || (deep && unrefuted(box, parent, nextLow) == null)) {
            return;
        }
        tryCentre(box, parent, threshold);
        Undecided state = classify(parent, nextLow, ofHigh.kth(high, count, parent.needed), level);
        int mostGroups = Math.min(Finisher.MOST_GROUPS, FEW_GROUPS + box.depth() / (HALVINGS_FOR_A_GROUP * size));
        boolean done = incumbent.target(1) == 0
                || (!state.determined && finisher.isRankDeficient(state))
                || finisher.finish(state, mostGroups, share);
        work += finisher.takeWork();
        if (done) {
            postpone(box);
            return;
        }
        int coordinate = widest(rest, state);
        long held = bytes + 16L * (size + 1) * state.rows.rows();
        if (held > memoryBytes || rest.half()[coordinate] < NARROWEST) {
            obstacle = held > memoryBytes
                    ? "the proof reached its memory cap; raise memory-mb"
                    : "some fits cannot be told apart in double precision, so the proof cannot be finished";
            return;
        }
        Box whole = rest;
        if (!box.postponed() && state.rows.rows() < root.rows.rows() / RESUMED_ROWS) {
            postpone(rest);
            whole = rest.asPostponed();
        }
        visit(whole.half(coordinate, -1), state, level + 1, held);
        visit(whole.half(coordinate, 1), state, level + 1, held);
    }

    private boolean needsRecord(Box box) {
        return share < 1 - Proof.CLOSED && !box.postponed();
    }

    private void postpone(Box box) {
        if (needsRecord(box)) {
            postponed.add(box);
        }
    }

    /** A box of few rows is done sooner than the clock is read. */
    private boolean isStopped(Undecided parent) {
        return (boxes == 0 || parent.rows.rows() > Block.CAPACITY) && incumbent.regression.run.shouldStop();
    }

    /**
     * Returns the part of a box that may hold a better fit, or null if it holds none below this round's target. That part is
     * then postponed, unless there is none for any target.
     */
    private @Nullable Box unrefuted(Box box, Undecided state, double cap) {
        Block rows = state.rows;
        int count = rows.rows();
        // A middle's rounding error grows with the terms of its product, which add up to m + 2 rho remoteness at most.
        double doubt = QuadraticTest.MARGIN * (1 + 2 * box.remoteness());
        double constant =
                intervals.parabolas(middle, high, count, cap, doubt, parabolas) - (count - state.needed) * cap * cap;
        Arrays.fill(test.bend, 0);
        kernels.gram(rows, parabolas.curvatures, 0, test.bend);
        for (int j = 0; j < size; j++) {
            test.tilt[j] = kernels.dot(rows.cells, j * rows.stride, parabolas.slopes, 0, count);
        }
        double scale = TERMS * count * cap * cap;
        double unit = geometry.coordinates.unit;
        if (test.holds(state.gram, constant, scale, incumbent.target(needsRecord(box) ? 1 : share) / unit, box)) {
            return null;
        }
        Box rest = test.rest(box);
        if (needsRecord(box) && test.holds(state.gram, constant, scale, incumbent.target(share) / unit, box)) {
            postponed.add(rest);
            return null;
        }
        return rest;
    }

    /** Runs C-steps from the centre if it beats the incumbent. */
    private void tryCentre(Box box, Undecided state, double threshold) {
        int count = state.rows.rows();
        double[] v = box.centre();
        double cost = kernels.trim(middle, count, threshold, weights)
                - (kernels.count(middle, count, threshold) - state.needed) * threshold * threshold;
        for (int j = 0; j < size; j++) {
            for (int k = j; k < size; k++) {
                cost += (k == j ? 1 : 2) * state.gram[j * size + k] * v[j] * v[k];
            }
        }
        if (cost < incumbent.target(1 - Proof.CLOSED) / geometry.coordinates.unit * v[size - 1] * v[size - 1]) {
            incumbent.improveFrom(geometry.coefficients(v));
            work += IMPROVEMENT_PASSES * subset.length;
        }
    }

    /** A row is in if its hi is below the (m + 1)-th smallest lo, and out if its lo is above the m-th smallest hi. */
    private Undecided classify(Undecided parent, double nextLow, double lastHigh, int level) {
        Block from = parent.rows;
        int first = subset.length - parent.needed;
        long inBelow = Double.doubleToRawLongBits(nextLow);
        long outAbove = Double.doubleToRawLongBits(lastHigh);
        int joined = 0;
        int count = 0;
        for (int i = 0; i < from.rows(); i++) {
            int in = (int) ((Double.doubleToRawLongBits(high[i]) - inBelow) >>> 63);
            int out = (int) ((outAbove - Double.doubleToRawLongBits(low[i])) >>> 63);
            if (joined < parent.needed) {
                subset[first + joined] = parent.numbers[i];
            }
            kept[count] = i;
            joined += in;
            count += 1 - (in | out);
        }
        Undecided state = room(level, count);
        for (int i = 0; i < count; i++) {
            state.numbers[i] = parent.numbers[kept[i]];
        }
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < count; i++) {
                state.rows.cells[j * state.rows.stride + i] = from.cells[j * from.stride + kept[i]];
            }
        }
        System.arraycopy(parent.gram, 0, state.gram, 0, size * size);
        if (joined > 0) {
            kernels.trim(high, from.rows(), Math.nextDown(nextLow), weights);
            kernels.gram(from, weights, 0, state.gram);
        }
        state.needed = parent.needed - joined;
        state.determined = parent.determined;
        work += from.rows();
        return state;
    }

    private Undecided room(int level, int count) {
        if (level == levels.size() || levels.get(level).numbers.length < count) {
            int capacity = count + count / 4;
            Undecided larger = new Undecided(new Block(capacity, size), new int[capacity]);
            if (level == levels.size()) {
                levels.add(larger);
            }
            levels.set(level, larger);
        }
        levels.get(level).rows.resize(count);
        return levels.get(level);
    }

    /** Returns the side that widens the intervals of some undecided rows most, with no row counting for too much. */
    private int widest(Box box, Undecided state) {
        Block rows = state.rows;
        int step = (rows.rows() + WIDTH_SAMPLE - 1) / WIDTH_SAMPLE;
        int widest = 0;
        double most = -1;
        for (int j = 0; j < size; j++) {
            double sum = 1;
            for (int i = step / 2; i < rows.rows(); i += step) {
                double cell = Math.abs(rows.cells[j * rows.stride + i]);
                sum += cell < MOST_WIDENING ? cell : MOST_WIDENING;
            }
            sum *= j == size - 1 ? WEIGHT_OF_T : 1;
            if (sum * box.half()[j] > most) {
                most = sum * box.half()[j];
                widest = j;
            }
        }
        return widest;
    }
}
