package lts.model.mcd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lts.api.Certificate;
import lts.api.Column;
import lts.api.Notice;
import lts.api.SubsetMinimum;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.model.statistics.Consistency;
import lts.model.statistics.Coverage;
import lts.model.statistics.SmallSample;

/**
 * The raw and the reweighted minimum covariance determinant estimate, with robustbase's factors as of version 0.99.
 * Immutable.
 */
public final class McdEstimate {
    private static final double CONFIDENCE = 0.975;

    /** At alpha 0.5, with fewer rows than this for each column, over a tenth of normal rows can be flagged. */
    private static final int FLAGS_TRUSTED_FROM = 10;

    private final StandardisedPoints points;
    private final Coverage coverage;
    private final SubsetMinimum best;
    private final int threads;
    private final Ellipsoid raw;
    private final double rawFactor;
    private final double objective;
    private final Certificate certificate;
    private final double cutoff;
    private final Ellipsoid reweighted;
    private final double lastFactor;
    private final List<double[]> hyperplanes;
    private final double[] distances;

    /** 1 for the rows that are not outliers, and 0 for those that are. */
    private final double[] accepted;

    private final List<Notice> warnings = new ArrayList<>();

    /** Reweights the subset that a search has found. */
    McdEstimate(StandardisedPoints points, Coverage coverage, SubsetMinimum best, int threads) {
        this.points = points;
        this.coverage = coverage;
        this.best = best;
        this.threads = threads;
        int n = points.rows();
        int p = points.p;
        int h = coverage.h();

        if (p > 1 && n - h > (n - p) * (double) n / (FLAGS_TRUSTED_FROM * 2.0 * p)) {
            warnings.add(
                    Notice.warning(
                            "small-sample",
                            "there are only " + n + " rows for " + p
                                    + " columns, so many ordinary rows may be flagged as outliers; use a higher alpha, or fewer columns"));
        }
        Sweep sweep = points.sweep(new Workers(threads));
        accepted = sweep.newColumn();
        distances = sweep.newColumn();
        for (int row : best.subset()) {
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
            Arrays.fill(distances, Double.NaN);
        }
        reweighted = last;
        lastFactor = factor;
        hyperplanes = equations;
    }

    public Coverage coverage() {
        return coverage;
    }

    public int[] subset() {
        return best.subset();
    }

    /** Returns ln det of the subset's covariance; negative infinity on a hyperplane. */
    public double objective() {
        return objective;
    }

    public Certificate certificate() {
        return certificate;
    }

    public double[] rawCentre() {
        return raw.centre();
    }

    public double[][] rawScatter() {
        return raw.covariance(rawFactor);
    }

    public double[] centre() {
        return reweighted.centre();
    }

    public double[][] scatter() {
        return reweighted.covariance(lastFactor);
    }

    /** Returns true if the kept rows lie on a hyperplane, so that there are no distances. */
    public boolean isExactFit() {
        return !hyperplanes.isEmpty();
    }

    /** Returns the unit normals of those hyperplanes: p of them if the rows coincide. */
    public double[][] normals() {
        return hyperplanes.stream().map(raw::normal).toArray(double[][]::new);
    }

    public double cutoff() {
        return cutoff;
    }

    public boolean isOutlier(int row) {
        return accepted[row] == 0;
    }

    /** Returns the warnings about a sample that is too small for the flags or the factors. */
    public List<Notice> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the final distances, followed by padding; NaN for an exact fit. */
    public double[] distances() {
        return distances.clone();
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
        return hyperplanes.isEmpty()
                ? DistanceTest.of(points, points.sweep(new Workers(threads)), raw, rawFactor)
                : Optional.empty();
    }

    private void classify(Ellipsoid ellipsoid, double factor, Sweep sweep) {
        ellipsoid.squaredDistances(factor, distances);
        sweep.kernels().trim(distances, sweep.data().rows(), Math.nextDown(cutoff * cutoff), accepted);
    }
}
