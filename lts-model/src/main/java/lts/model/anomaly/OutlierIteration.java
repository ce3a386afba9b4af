package lts.model.anomaly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lts.linalg.data.Rounding;
import lts.model.design.Design;
import lts.model.design.Diagnostic;
import lts.model.request.Choice;
import lts.model.statistics.CleanRows;
import lts.model.statistics.FalseDiscoveries;
import lts.model.statistics.LeastSquares;
import org.jspecify.annotations.Nullable;

/**
 * Finds an {@link OutlierTest}: from the rows near a robust fit it goes round least squares, the spread, and the test of each row,
 * until the anomalies stay the same. docs/verdict.md has the formulas. For one use.
 */
public final class OutlierIteration {

    /** The variance function is estimated up to this number of times, each from the fit that the last one weighted. */
    private static final int MOST_SPREADS = 3;

    /** Far rows stay out of the first fit only if that leaves this number of rows for each coefficient. */
    private static final int ROWS_FOR_EACH = 5;

    /** A spread that no row's changes by this share is as good as the last. */
    private static final double SAME_SPREAD = 0.1;

    /** A row of this leverage has a residual near 0 whatever its error. */
    private static final double SOLE_LEVERAGE = 0.999;

    private final Design design;
    private final LeastSquares whole;
    private final int n;
    private int[] sample;
    private final BitSet far;
    /** Rows that stay out whatever their test says. */
    private final BitSet excluded = new BitSet();

    private final double rate;
    private VarianceFunction spread = VarianceFunction.EQUAL;
    /** Each row's spread; null while they are equal. */
    private double @Nullable [] spreads;

    private double[] leverages = new double[0];
    private BitSet outside = new BitSet();
    /** How many spreads the window spans that holds the fitted rows. */
    private double reach = Double.POSITIVE_INFINITY;

    /** The responses that most rows of the robust fit share, to which the scale must not shrink. */
    private double[] common = new double[0];

    private OutlierTest last;

    private OutlierIteration(Design design, LeastSquares rows, double[] coefficients, double[] residuals) {
        this.design = design;
        this.whole = rows;
        this.n = design.n();
        this.sample = RowSample.of(design);
        this.far = new FarRows(design, sample).rows();
        this.rate = design.request().get(Choice.FDR).orElse(FalseDiscoveries.USUAL_RATE);
        this.last = new OutlierTest(
                design, sample, rows, coefficients, residuals, residuals, spread, 0, 0, residuals, outside);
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
        int spent = selected.p() + design.kind().rank();
        OutlierIteration iteration = new OutlierIteration(selected, rows, coefficients, residuals);
        int kept = design.n() - rows.sweep().count(accepted, design.n(), 0);
        boolean selects = design.kind().has(Diagnostic.SELECTION);
        if (selects && spent > 0 && kept > spent + 1) {
            int constant = design.hasIntercept() ? 1 : 0;
            double[] left = IntStream.range(0, design.p())
                    .filter(j -> j < constant || coefficients[j] != 0)
                    .mapToDouble(j -> coefficients[j])
                    .toArray();
            iteration = new OutlierIteration(
                    selected,
                    new LeastSquares(selected.problem(), rows.sweep().workers().count()),
                    left,
                    residuals);
        } else if (selects) {
            return iteration.untested(accepted);
        }
        // Absorbed effects make residuals smaller than errors, and the first band is one for residuals.
        double shrinkage = Math.sqrt(1 - (double) design.kind().rank() / design.n());
        double limit = iteration.firstLimit(accepted, scale * shrinkage, selected.p());
        return limit > 0
                ? UntrimmedStart.ifLikelier(iteration.from(limit, exactly), exactly)
                : scale == 0 ? iteration.exact(accepted, i -> accepted[i] > 0) : iteration.untested(accepted);
    }

    /** Tests a design's rows from the least-squares fit to all but some of its rows. */
    public static OutlierTest without(Design design, BitSet outside) {
        LeastSquares rows = new LeastSquares(design.problem(), 1);
        OutlierIteration iteration = new OutlierIteration(design, rows, new double[design.p()], rows.newColumn());
        iteration.beginWithout(outside::get);
        return iteration.run(false);
    }

    /** Tests the rows from a fit to them all. */
    static OutlierTest fromAll(Design design, LeastSquares rows, double[] coefficients, boolean exactly) {
        return new OutlierIteration(design, rows, coefficients, rows.newColumn()).run(exactly);
    }

    /** Repeats a test as if some rows were not there, with the variance function estimated afresh. They count as its anomalies. */
    public static OutlierTest excluding(OutlierTest test, LeastSquares rows, int[] some) {
        OutlierIteration iteration = new OutlierIteration(test.design(), rows, test.coefficients(), test.residuals());
        Arrays.stream(some).forEach(iteration.excluded::set);
        iteration.sample = Arrays.stream(test.sample())
                .filter(i -> !iteration.excluded.get(i))
                .toArray();
        iteration.beginWithout(test.anomalies()::get);
        return iteration.run(false);
    }

    /** Returns the largest residual of the rows to begin with, or 0 if they leave nothing to measure by. */
    private double firstLimit(double[] accepted, double scale, int spent) {
        double[] residuals = last.residuals();
        double first = scale;
        double[] repeated = Ties.ofMost(design, sample, accepted);
        if (repeated.length > 0) {
            // Counts or rounded readings: the rows of one value say nothing of the spread, and the others do.
            double[] others = IntStream.range(0, n)
                    .filter(i -> !hasOneOf(repeated, i))
                    .mapToDouble(i -> Math.abs(residuals[i]))
                    .sorted()
                    .toArray();
            first = Math.max(scale, others.length == 0 ? 0 : others[others.length / 2]);
            // One value can be a true exact fit, but a step from floor to ceiling is none.
            common = scale > 0 || repeated.length > 1 ? repeated : common;
        }
        Optional<CleanRows> band = OutlierRounds.firstBand(limit -> whole.within(residuals, limit), first, n, spent);
        band.ifPresent(clean -> reach = clean.reach());
        return band.map(CleanRows::limit).orElse(0.0);
    }

    private OutlierTest from(double limit, boolean exactly) {
        beginWithout(i -> !(Math.abs(last.residuals()[i]) <= limit));
        return run(exactly);
    }

    /** Far rows that passed one at a time would tilt the fit towards the next, so each is first tested without the others. */
    private void beginWithout(IntPredicate isOff) {
        outside = marked(isOff);
        outside.or(excluded);
        BitSet more = (BitSet) outside.clone();
        more.or(far);
        outside = n - design.kind().rank() - more.cardinality() >= ROWS_FOR_EACH * design.p() ? more : outside;
    }

    private BitSet marked(IntPredicate test) {
        BitSet marked = new BitSet();
        for (int i = 0; i < n; i++) {
            if (test.test(i)) {
                marked.set(i);
            }
        }
        return marked;
    }

    private OutlierTest run(boolean exactly) {
        OutlierRounds rounds = new OutlierRounds(this::next, n, rate, exactly);
        // The variance function is chosen from a settled fit, which is the same from any of several nearly tied robust
        // ones.
        rounds.settle(reach);
        Optional<String> named = design.request().get(Choice.SPREAD);
        List<Covariate> covariates = named.map(terms -> Covariate.named(design, terms, sample))
                .orElseGet(() -> Covariate.of(design, sample));
        for (int round = 0;
                round < MOST_SPREADS && !last.rows().isOutOfTime() && last.scale() > 0 && last.degreesOfFreedom() > 1;
                round++) {
            OutlierTest fit = last;
            VarianceSearch search = new VarianceSearch(
                    fit,
                    i -> isPinned(i, fit.residuals())
                                    || (hasSmallLevels() && fit.anomalies().get(i))
                            ? Double.NaN
                            : corrected(i, fit.residuals(), fit.weights()));
            VarianceFunction found = named.isPresent() ? search.fit(covariates) : search.choose(covariates);
            if (found.isEqual()
                    || Arrays.stream(sample).allMatch(i -> Math.abs(found.at(i) / spreadOf(i) - 1) < SAME_SPREAD)) {
                break;
            }
            double[] next = new double[n];
            Arrays.setAll(next, found::at);
            spread = found;
            spreads = next;
            double band = CleanRows.band(fit.degreesOfFreedom());
            double limit = band * search.typical();
            beginWithout(i -> !(Math.abs(fit.residuals()[i]) <= limit * next[i]));
            rounds.settle(band);
        }
        return last;
    }

    private OutlierRounds.Round next(double truncation, boolean onlyAcquit) {
        last = fit(truncation);
        if (last.scale() > 0) {
            BitSet rejected = last.rejected(rate, far);
            rejected.or(excluded);
            if (onlyAcquit) {
                rejected.and(outside);
            }
            last = last.with(rejected);
        }
        BitSet changed = (BitSet) outside.clone();
        changed.xor(last.anomalies());
        outside = last.anomalies();
        return new OutlierRounds.Round(outside.cardinality(), last.rows().isOutOfTime() ? 0 : changed.cardinality());
    }

    /** In a small absorbed level an anomaly moves its own fitted value, through the effect, and would vouch for a spread there. */
    private boolean hasSmallLevels() {
        return n < (long) Covariate.LEAST_LEVEL * design.kind().rank();
    }

    private boolean hasOneOf(double[] responses, int row) {
        return Arrays.binarySearch(responses, design.data().workingResponse().get(row) + 0.0) >= 0;
    }

    private double spreadOf(int row) {
        return spreads == null ? 1 : spreads[row];
    }

    /** Fits the rows that are not outside, and finds each row's t. */
    private OutlierTest fit(double truncation) {
        double[] weights = whole.newColumn();
        for (int i = 0; i < n; i++) {
            weights[i] = outside.get(i) ? 0 : 1 / (spreadOf(i) * spreadOf(i));
        }
        int kept = n - outside.cardinality();
        int freedom = design.degreesOfFreedom() - (n - kept) + design.kind().emptyLevels(weights);
        if (freedom < 2) {
            return untested(weights);
        }
        double[] residuals = whole.newColumn();
        LeastSquares.Refit refit = design.refit(whole, last.coefficients(), weights, residuals);
        LeastSquares rows = refit.rows();
        double[] coefficients = refit.coefficients();
        Rounding rounding = rows.rounding(coefficients, residuals, kept);
        last = new OutlierTest(
                design, sample, rows, coefficients, residuals, weights, spread, 0, freedom, residuals, outside);
        if (rounding.isExactFit()) {
            return exact(weights, rounding::isZero);
        }
        leverages = rows.leverages(refit.factor());
        rows.correctLeverages(weights, this::spreadOf, leverages);
        design.kind().addLeverages(weights, this::spreadOf, leverages);
        double squares = 0;
        int pinned = 0;
        for (int i = 0; i < n; i++) {
            pinned += freedom - pinned > 2 && weights[i] > 0 && isPinned(i, residuals) ? 1 : 0;
            squares += weights[i] > 0 ? weights[i] * residuals[i] * residuals[i] : 0;
        }
        freedom -= pinned;
        double total = Math.max(squares, (kept - pinned) * meanSquareOfOthers(residuals, weights));
        total = kept == n ? total : total * truncation;
        double[] t = rows.newColumn();
        for (int i = 0; i < n; i++) {
            double u = corrected(i, residuals, weights) / spreadOf(i);
            t[i] = u / Math.sqrt(weights[i] > 0 ? Math.max(0, total - u * u) / (freedom - 1) : total / freedom);
        }
        return new OutlierTest(
                design,
                sample,
                rows,
                coefficients,
                residuals,
                weights,
                spread,
                Math.sqrt(squares / freedom),
                freedom,
                t,
                outside);
    }

    /** Returns that of the fitted rows which do not have the common response; 0 if there is none. */
    private double meanSquareOfOthers(double[] residuals, double[] weights) {
        return IntStream.range(0, common.length == 0 ? 0 : n)
                .filter(i -> weights[i] > 0 && !hasOneOf(common, i))
                .mapToDouble(i -> weights[i] * residuals[i] * residuals[i])
                .average()
                .orElse(0);
    }

    /** A row that every fit passes through, as a blank that was set to 0, has no error and says nothing of the others'. */
    private boolean isPinned(int row, double[] residuals) {
        return residuals[row] == 0 && leverages[row] == 0;
    }

    /** Returns a residual enlarged or shrunk to the spread of an error: the fit follows its own rows, and misses the others. */
    private double corrected(int row, double[] residuals, double[] weights) {
        double leverage = leverages[row] / (spreadOf(row) * spreadOf(row));
        if (weights[row] > 0) {
            return leverage < SOLE_LEVERAGE ? residuals[row] / Math.sqrt(1 - leverage) : Double.NaN;
        }
        double corrected = residuals[row] / Math.sqrt(1 + leverage);
        return Double.isNaN(corrected) ? Double.POSITIVE_INFINITY : corrected;
    }

    private OutlierTest exact(double[] weights, IntPredicate isOnIt) {
        double[] t = whole.newColumn();
        Arrays.setAll(
                t, i -> i >= n || isOnIt.test(i) ? 0 : Math.copySign(Double.POSITIVE_INFINITY, last.residuals()[i]));
        return new OutlierTest(
                design,
                sample,
                last.rows(),
                last.coefficients(),
                last.residuals(),
                weights,
                spread,
                0,
                n,
                t,
                marked(i -> t[i] != 0));
    }

    private OutlierTest untested(double[] weights) {
        double[] t = whole.newColumn();
        Arrays.fill(t, Double.NaN);
        return new OutlierTest(
                design,
                sample,
                last.rows(),
                last.coefficients(),
                last.residuals(),
                weights,
                VarianceFunction.EQUAL,
                Double.NaN,
                0,
                t,
                new BitSet());
    }
}
