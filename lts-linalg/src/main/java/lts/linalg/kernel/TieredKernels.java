package lts.linalg.kernel;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Kernels that begin scalar and change over to SIMD. Vector code is many times slower than scalar code until C2 has
 * compiled it, which takes about a second; so a process changes over once it has spent about that long in scalar kernels.
 * Both forms give the same bits, so only the time shows it.
 */
final class TieredKernels implements Kernels, CurveKernels, IntervalKernels {
    /** The multiplications that scalar code does in about a second. */
    private static final long WARM_UP_WORK = 2_000_000_000L;

    /** An instance reports its work to the process in portions of this size. */
    private static final long PORTION = 10_000;

    /** On a few rows, the call itself is most of the time. */
    private static final long CALL_STEPS = 100;

    /** Cost of a selection, in multiplications for each row. */
    private static final long SELECTION_STEPS = 15;

    /** Cost of evaluating a curve, in the same unit. */
    private static final long CURVE_STEPS = 6;

    /** And that of a parabola, whose branches cannot be predicted. */
    private static final long PARABOLA_STEPS = 50;

    /** From this size on, a few fits are work enough, and the name is that of the form to come. */
    private static final long LARGE_CELLS = 250_000;

    /** Number of columns from which a search takes seconds even on few rows, so that waiting would only compile both forms. */
    private static final int WIDE = 150;

    private static final AtomicLong WORK =
            new AtomicLong(System.getProperty("lts.kernel", "").equals("vector") ? WARM_UP_WORK : 0);

    private final long cells;
    private Kernels form = Kernels.scalar();
    private CurveKernels curves = form.curves();
    private IntervalKernels intervals = form.intervals();
    private boolean settled;
    private long unreported;

    private TieredKernels(long cells) {
        this.cells = cells;
    }

    static Kernels of(long cells) {
        return WORK.get() >= WARM_UP_WORK ? KernelChoice.fastest() : new TieredKernels(cells);
    }

    private void spend(long work) {
        if (!settled) {
            unreported += work + CALL_STEPS;
            if (unreported >= PORTION) {
                report();
            }
        }
    }

    private void report() {
        settled = WORK.addAndGet(unreported) >= WARM_UP_WORK;
        unreported = 0;
        if (settled) {
            form = KernelChoice.fastest();
            curves = form.curves();
            intervals = form.intervals();
        }
    }

    @Override
    public String name() {
        return (cells >= LARGE_CELLS ? KernelChoice.fastest() : form).name();
    }

    @Override
    public Kernels fork() {
        return of(cells);
    }

    @Override
    public IntervalKernels intervals() {
        return settled ? intervals : this;
    }

    @Override
    public CurveKernels curves() {
        return settled ? curves : this;
    }

    @Override
    public int lanes() {
        return form.lanes();
    }

    @Override
    public void residuals(Block block, double[] coefficients, double[] out, int at) {
        spend(block.rows() * (long) block.columns);
        form.residuals(block, coefficients, out, at);
    }

    @Override
    public void gram(Block block, double[] weights, int at, double[] gram) {
        spend(block.columns >= WIDE ? WARM_UP_WORK : block.rows() * (long) block.columns * block.columns / 2);
        form.gram(block, weights, at, gram);
    }

    @Override
    public void squaredNorms(Block block, double[] lower, int size, double[] out, int at) {
        spend(block.rows() * (long) size * size / 2);
        form.squaredNorms(block, lower, size, out, at);
    }

    @Override
    public int count(double[] values, int at, int n, double limit) {
        spend(n);
        return form.count(values, at, n, limit);
    }

    @Override
    public double trim(double[] values, int at, int n, double limit, double[] weights) {
        spend(SELECTION_STEPS * n);
        return form.trim(values, at, n, limit, weights);
    }

    @Override
    public double least(double[] values, int n) {
        spend(n);
        return form.least(values, n);
    }

    @Override
    public double dot(double[] a, int aAt, double[] b, int bAt, int n) {
        spend(n);
        return form.dot(a, aAt, b, bAt, n);
    }

    @Override
    public void addScaled(double factor, double[] a, int aAt, double[] b, int bAt, int n) {
        spend(n);
        form.addScaled(factor, a, aAt, b, bAt, n);
    }

    @Override
    public void multiply(double[] a, int aAt, double[] b, int bAt, int n) {
        spend(n);
        form.multiply(a, aAt, b, bAt, n);
    }

    @Override
    public void rotate(double cos, double sin, double[] a, int aAt, double[] b, int bAt, int n) {
        spend(n);
        form.rotate(cos, sin, a, aAt, b, bAt, n);
    }

    @Override
    public void rotateRows(Block block, double[] factor) {
        spend(2L * block.rows() * block.columns * block.columns);
        form.rotateRows(block, factor);
    }

    @Override
    public void exchanges(
            double[] cross, double[] residuals, double[] leverages, int n, double residual, double slack) {
        spend(n);
        form.exchanges(cross, residuals, leverages, n, residual, slack);
    }

    @Override
    public void standardise(double[] values, int at, int n, double centre, double factor, double limit) {
        spend(n);
        form.standardise(values, at, n, centre, factor, limit);
    }

    @Override
    public double sum(RhoCurve curve, double[] residuals, int n, double scale) {
        spend(CURVE_STEPS * n);
        return curves.sum(curve, residuals, n, scale);
    }

    @Override
    public void add(RhoCurve curve, double[] residuals, int n, double scale, double[] out) {
        spend(CURVE_STEPS * n);
        curves.add(curve, residuals, n, scale, out);
    }

    @Override
    public void exp(double[] values, int at, int n) {
        spend(2 * CURVE_STEPS * n);
        curves.exp(values, at, n);
    }

    @Override
    public void ranges(Block block, double[] centre, double[] half, double[] middle, double[] low, double[] high) {
        spend(2L * block.rows() * block.columns);
        intervals.ranges(block, centre, half, middle, low, high);
    }

    @Override
    public double parabolas(double[] middle, double[] high, int n, double cap, double doubt, Parabolas out) {
        spend(PARABOLA_STEPS * n);
        return intervals.parabolas(middle, high, n, cap, doubt, out);
    }
}
