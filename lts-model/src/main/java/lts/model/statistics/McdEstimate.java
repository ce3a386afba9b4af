package lts.model.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Column;
import lts.api.Settings;
import lts.api.SubsetMinimizer;
import lts.api.SubsetMinimum;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Block;
import lts.linalg.order.Selection;
import lts.linalg.order.SlidingMoments;

/** The raw and the reweighted minimum covariance determinant estimate, with robustbase's factors as of version 0.99. */
public final class McdEstimate {
    private static final double CONFIDENCE = 0.975;

    /** At alpha 0.5, with fewer rows than this for each column, over a tenth of normal rows can be flagged. */
    private static final int FLAGS_TRUSTED_FROM = 10;

    /** A squared norm times this comes after those of all ordinary rows. */
    private static final double LAST = 1e6;

    public final int[] subset;
    public final Certificate certificate;
    public final double objective;
    public final double[] rawCentre;
    public final double[][] rawScatter;
    public final double[] centre;
    public final double[][] scatter;

    /** The normals of the hyperplanes on which the kept rows lie: none as a rule, and p if the rows coincide. */
    public final List<double[]> normals = new ArrayList<>();

    /** The final distances; on a hyperplane there are none, and the entries are NaN. Followed by padding. */
    public final double[] distances;

    /** 1 for the rows that are not outliers, and 0 for those that are. */
    public final double[] accepted;

    public final double cutoff;
    /** What the lack of rows does to the flags and the factors. */
    public final List<String> warnings = new ArrayList<>();

    public final Coverage coverage;

    private final StandardisedPoints points;

    private final SubsetMinimum best;
    private final int threads;
    private final Ellipsoid raw;
    private final double rawFactor;
    private final Ellipsoid reweighted;
    private final double lastFactor;

    /** Searches for the subset with the given minimizer, unless it is all the rows or there is one column. */
    public static McdEstimate of(
            List<Column> columns, Coverage coverage, Supplier<SubsetMinimizer> minimizer, Settings settings) {
        int n = columns.get(0).size();
        int p = columns.size();
        int h = coverage.h();
        check(columns, h);
        StandardisedPoints points = new StandardisedPoints(columns, new Workers(settings.threads()));
        SubsetMinimum best = h == n || p == 1
                ? direct(points, h)
                : minimizer
                        .get()
                        .minimize(new LogDeterminant(points, settings.threads()), h, settings)
                        .get(0);
        return new McdEstimate(points, coverage, best, settings.threads());
    }

    /**
     * Takes a few C-steps from the rows nearest the columns' medians, in place of a search.
     *
     * @param trusted 0 for the rows that are to come last in that start
     */
    public static McdEstimate concentrated(
            List<Column> columns, Coverage coverage, IntToDoubleFunction trusted, int steps, int threads) {
        check(columns, coverage.h());
        StandardisedPoints points = new StandardisedPoints(columns, new Workers(threads));
        int n = points.rows();
        double[] sizes = new double[Block.pad(n)];
        for (int j = 1; j <= points.p; j++) {
            double[] column = points.data.column(j, points.kernels);
            points.kernels.multiply(column, 0, column, 0, n);
            points.kernels.addScaled(1, column, 0, sizes, 0, n);
        }
        Arrays.setAll(sizes, i -> i < n && trusted.applyAsDouble(i) == 0 ? sizes[i] * LAST : sizes[i]);
        LogDeterminant function = new LogDeterminant(points, threads);
        Selection selection = new Selection(points.kernels);
        double[] weights = new double[sizes.length];
        selection.trim(sizes, n, coverage.h(), weights);
        for (int step = 0; step < steps; step++) {
            function.evaluate(weights, sizes);
            selection.trim(sizes, n, coverage.h(), weights);
        }
        return new McdEstimate(points, coverage, unclaimed(weights), threads);
    }

    private static SubsetMinimum unclaimed(double[] weights) {
        return SubsetMinimum.of(
                IntStream.range(0, weights.length).filter(i -> weights[i] == 1).toArray(),
                0,
                Certificate.of(Certificate.Kind.NONE));
    }

    private static void check(List<Column> columns, int h) {
        int n = columns.get(0).size();
        int p = columns.size();
        if (n < p + 2) {
            throw new BadInputException(
                    "too few rows: the MCD of " + p + " columns needs " + (p + 2) + ", but there are " + n);
        }
        if (h <= p || h > n) {
            throw new BadInputException("h = " + h + " is impossible: it must be between " + (p + 1) + " and " + n);
        }
    }

    private McdEstimate(StandardisedPoints points, Coverage coverage, SubsetMinimum best, int threads) {
        this.points = points;
        this.coverage = coverage;
        this.best = best;
        this.threads = threads;
        int n = points.rows();
        int p = points.p;
        int h = coverage.h();

        if (p > 1 && n - h > (n - p) * (double) n / (FLAGS_TRUSTED_FROM * 2.0 * p)) {
            warnings.add(
                    "there are only " + n + " rows for " + p
                            + " columns, so many ordinary rows may be flagged as outliers; use a higher alpha, or fewer columns");
        }
        Sweep sweep = points.sweep(new Workers(threads));
        subset = best.subset();
        accepted = sweep.newColumn();
        distances = sweep.newColumn();
        for (int row : subset) {
            accepted[row] = 1;
        }
        cutoff = Math.sqrt(Consistency.quantile(p, CONFIDENCE));
        raw = new Ellipsoid(points, sweep, accepted);
        Ellipsoid last = raw;
        List<double[]> equations = raw.equations();
        objective = equations.isEmpty() ? raw.logDeterminant() : Double.NEGATIVE_INFINITY;
        certificate = (h == n || p == 1) && equations.isEmpty() ? Certificate.optimal(objective) : best.certificate();
        rawFactor = equations.isEmpty()
                ? (p == 1 && h < n ? (h - 1.0) / h : 1)
                        * Consistency.factor(p, (double) h / n)
                        * SmallSample.orOne(SmallSample.mcd(n, p, coverage.alpha(), false), "raw", warnings)
                : 1;
        double factor = 1;
        if (equations.isEmpty()) {
            classify(raw, rawFactor, sweep);
            last = new Ellipsoid(points, sweep, accepted);
            equations = last.equations();
            factor = last.count() == n || !equations.isEmpty()
                    ? 1
                    : Consistency.factor(p, CONFIDENCE)
                            * SmallSample.orOne(SmallSample.mcd(n, p, coverage.alpha(), true), "reweighted", warnings);
        }
        if (equations.isEmpty()) {
            classify(last, factor, sweep);
            Arrays.setAll(distances, i -> Math.sqrt(distances[i]));
        } else {
            last.markFlat(equations, accepted);
            last = new Ellipsoid(points, sweep, accepted);
            equations.stream().map(raw::normal).forEach(normals::add);
            Arrays.fill(distances, Double.NaN);
        }
        reweighted = last;
        lastFactor = factor;
        rawCentre = raw.centre();
        rawScatter = raw.covariance(rawFactor);
        centre = last.centre();
        scatter = last.covariance(factor);
    }

    /** Returns the final distances of other rows of the same variables, followed by padding. */
    public double[] distancesOf(List<Column> columns) {
        Sweep sweep = points.sweep(columns, new Workers(threads));
        double[] squares = sweep.newColumn();
        reweighted.squaredDistances(sweep, lastFactor, squares);
        for (int i = 0; i < squares.length; i++) {
            squares[i] = Math.sqrt(squares[i]);
        }
        return squares;
    }

    /** Finishes another minimum that is nearly as good and calls other rows outliers, if the search met one. */
    public Optional<McdEstimate> rival() {
        return best.rival().map(other -> new McdEstimate(points, coverage, other, threads));
    }

    /** Tests each row. Empty on a hyperplane, and where the rows are too few. */
    public Optional<DistanceTest> test() {
        return normals.isEmpty()
                ? DistanceTest.of(points, points.sweep(new Workers(threads)), raw, rawFactor)
                : Optional.empty();
    }

    private void classify(Ellipsoid ellipsoid, double factor, Sweep sweep) {
        ellipsoid.squaredDistances(factor, distances);
        sweep.kernels().trim(distances, sweep.data().rows(), Math.nextDown(cutoff * cutoff), accepted);
    }

    /** In one dimension the best subset is the h values nearest the mean of the tightest window. */
    private static SubsetMinimum direct(StandardisedPoints points, int h) {
        int n = points.rows();
        double[] weights = new double[n];
        Arrays.fill(weights, 1);
        if (h < n) {
            Sweep sweep = points.sweep(Workers.ALONE);
            double[] values = sweep.newColumn();
            sweep.residuals(new double[1], values);
            sweep.residuals(
                    new double[] {
                        SlidingMoments.tightest(Arrays.copyOf(values, n), h).mean()
                    },
                    values);
            new Selection(sweep.kernels()).trim(values, n, h, weights);
        }
        return unclaimed(weights);
    }
}
