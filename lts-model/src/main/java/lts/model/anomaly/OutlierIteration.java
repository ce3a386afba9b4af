package lts.model.anomaly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.model.design.Design;
import lts.model.design.Diagnostic;
import lts.model.request.Choice;
import lts.model.statistics.CleanRows;
import lts.model.statistics.LeastSquares;

/**
 * Finds an {@link OutlierTest}: from the rows near a robust fit it goes round least squares, the spread, and the test of each row,
 * until the anomalies stay the same. docs/verdict.md has the steps. For one use.
 */
public final class OutlierIteration {
    /** The variance function is estimated up to this number of times, each from the fit that the last one weighted. */
    private static final int MOST_SPREADS = 2;
    /** Far rows stay out of the first fit only if that leaves this number of rows for each coefficient. */
    private static final int ROWS_FOR_EACH = 5;
    /** A spread that no row's changes by this share is as good as the last. */
    private static final double SAME_SPREAD = 0.1;
    /** The number of rounds that begin {@link NearThreshold}. If more are needed, the two kinds of round may disagree for ever. */
    private static final int SHORTCUTS = 4;

    private final TestedRows tested;
    private final Design design;
    private final int n;
    private final Studentiser studentiser;

    private OutlierTest last;
    private VarianceFunction spread = VarianceFunction.EQUAL;
    private BitSet outside = new BitSet();
    /** About the scale of the last fit's errors at the typical spread; 0 if it is not known. */
    private double scale;

    private int shortcuts;

    private OutlierIteration(OutlierTest start, double[] common) {
        this.tested = start.tested();
        this.design = tested.design();
        this.n = design.n();
        this.studentiser = new Studentiser(tested, start.rows(), common);
        this.last = start;
    }

    private OutlierIteration(TestedRows tested, LeastSquares rows, double[] coefficients) {
        this(OutlierTest.before(tested, rows, coefficients, rows.newColumn()), new double[0]);
    }

    /**
     * Tests the rows of a robust fit.
     *
     * @param accepted 1 for the rows that are not its outliers
     * @param exactly whether the result is to be the fit of just the rows that are no anomalies, however many rounds that takes
     */
    public static OutlierTest of(
            Design design,
            LeastSquares rows,
            double[] coefficients,
            double[] residuals,
            double[] accepted,
            double scale,
            boolean exactly) {
        Design selected = design.kind().tested(design, coefficients);
        OutlierTest start = OutlierTest.before(TestedRows.of(selected, rows.sweep()), rows, coefficients, residuals);
        if (design.kind().has(Diagnostic.SELECTION)) {
            int spent = selected.p() + design.kind().rank();
            if (spent == 0 || design.n() - rows.sweep().count(accepted, design.n(), 0) <= spent + 1) {
                return Studentiser.untested(start, accepted);
            }
            int constant = design.hasIntercept() ? 1 : 0;
            start = OutlierTest.before(
                    start.tested(),
                    new LeastSquares(selected.problem(), rows.sweep().workers().count()),
                    IntStream.range(0, design.p())
                            .filter(j -> j < constant || coefficients[j] != 0)
                            .mapToDouble(j -> coefficients[j])
                            .toArray(),
                    residuals);
        }
        // Absorbed effects make residuals smaller than errors, and the first band is one for residuals.
        return from(
                start, accepted, scale * Math.sqrt(1 - (double) design.kind().rank() / design.n()), exactly);
    }

    private static OutlierTest from(OutlierTest start, double[] accepted, double scale, boolean exactly) {
        Design design = start.design();
        LeastSquares rows = start.rows();
        double[] residuals = start.residuals();
        double[] repeated = start.tested().ties().ofMost(design, start.sample(), accepted);
        // Counts or rounded readings: the rows of one value say nothing of the spread, and the others do.
        double first = Math.max(scale, Ties.medianOfOthers(repeated, design, residuals));
        CleanRows band = OutlierRounds.firstBand(limit -> rows.within(residuals, limit), first, design.n(), design.p())
                .orElse(null);
        if (band == null) {
            return scale == 0
                    ? Studentiser.exact(start, accepted, VarianceFunction.EQUAL, i -> accepted[i] > 0)
                    : Studentiser.untested(start, accepted);
        }
        // One value can be a true exact fit, but a step from floor to ceiling is none.
        OutlierIteration iteration =
                new OutlierIteration(start, scale > 0 || repeated.length > 1 ? repeated : new double[0]);
        iteration.scale = band.errorScale();
        iteration.beginWithout(iteration.beyond(band.limit()));
        return UntrimmedStart.ifLikelier(iteration.run(band.reach(), exactly), exactly);
    }

    /** Tests a design's rows from the least-squares fit to all but some of its rows. */
    public static OutlierTest without(Design design, BitSet outside) {
        LeastSquares rows = new LeastSquares(design.problem(), 1);
        OutlierIteration iteration =
                new OutlierIteration(TestedRows.of(design, rows.sweep()), rows, new double[design.p()]);
        iteration.beginWithout(outside);
        return iteration.run(Double.POSITIVE_INFINITY, false);
    }

    /** Tests the rows from a fit to them all. */
    static OutlierTest fromAll(TestedRows tested, LeastSquares rows, double[] coefficients, boolean exactly) {
        return new OutlierIteration(tested, rows, coefficients).run(Double.POSITIVE_INFINITY, exactly);
    }

    /** Repeats a test as if some rows were not there, with the variance function estimated afresh. They count as its anomalies. */
    public static OutlierTest excluding(OutlierTest test, LeastSquares rows, int[] some) {
        OutlierIteration iteration = new OutlierIteration(
                OutlierTest.before(test.tested().excluding(some), rows, test.coefficients(), test.residuals()),
                new double[0]);
        iteration.scale = test.scale();
        iteration.beginWithout(test.anomalies());
        return iteration.run(Double.POSITIVE_INFINITY, false);
    }

    /** Returns the rows whose residuals in the last fit exceed a multiple of their spreads. */
    private BitSet beyond(double limit) {
        double[] residuals = last.residuals();
        BitSet marked = new BitSet();
        for (int i = 0; i < n; i++) {
            if (!(Math.abs(residuals[i]) <= limit * spread.at(i))) {
                marked.set(i);
            }
        }
        return marked;
    }

    /** Far rows that passed one at a time would tilt the fit towards the next, so each is first tested without the others. */
    private void beginWithout(BitSet off) {
        outside = (BitSet) off.clone();
        outside.or(tested.excluded());
        BitSet more = (BitSet) outside.clone();
        more.or(tested.far().rows());
        outside = n - design.kind().rank() - more.cardinality() >= ROWS_FOR_EACH * design.p() ? more : outside;
    }

    /** Begins with the rows that are in, which lie within a number of standard deviations. */
    private OutlierTest run(double reach, boolean exactly) {
        // The variance function is chosen from a settled fit, which is the same from any of several nearly tied robust
        // ones.
        settle(reach, exactly);
        Optional<String> named = design.request().get(Choice.SPREAD);
        List<Covariate> covariates = named.map(terms -> Covariate.named(design, terms, tested.sample()))
                .orElseGet(() -> Covariate.of(design, tested.sample()));
        for (int round = 0;
                round < MOST_SPREADS && !last.rows().isOutOfTime() && last.scale() > 0 && last.degreesOfFreedom() > 1;
                round++) {
            VarianceSearch search = new VarianceSearch(last);
            VarianceFunction found = named.isPresent() ? search.fit(covariates) : search.choose(covariates);
            if (found.isEqual()
                    || Arrays.stream(tested.sample())
                            .allMatch(i -> Math.abs(found.at(i) / spread.at(i) - 1) < SAME_SPREAD)) {
                break;
            }
            spread = found.tabulated(n, last.rows().sweep().columns());
            scale = search.typical();
            double band = CleanRows.band(last.degreesOfFreedom());
            beginWithout(beyond(band * scale));
            settle(band, exactly);
        }
        return last;
    }

    private void settle(double reach, boolean exactly) {
        shortcuts = SHORTCUTS;
        new OutlierRounds(this::next, n, tested.rate(), exactly).settle(reach);
    }

    private OutlierRounds.Round next(double truncation, boolean onlyAcquit) {
        last = shortcuts-- > 0
                ? NearThreshold.refit(studentiser, last, outside, spread, scale, truncation)
                : studentiser.refit(last, outside, spread, truncation);
        scale = last.scale();
        BitSet notFitted = scale > 0 ? last.anomalies() : outside;
        if (scale > 0) {
            BitSet rejected = last.rejected();
            BitSet undecided = new BitSet();
            if (onlyAcquit) {
                undecided.or(rejected);
                undecided.andNot(notFitted);
                rejected.and(notFitted);
            }
            last = last.with(rejected, undecided);
        }
        outside = last.anomalies();
        return last.rows().isOutOfTime()
                ? new OutlierRounds.Round(outside.cardinality(), 0)
                : OutlierRounds.Round.between(notFitted, outside);
    }
}
