package lts.model.mcd;

import java.util.Arrays;
import java.util.List;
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
import lts.linalg.order.KthSelector;
import lts.linalg.order.SlidingMoments;
import lts.model.statistics.Coverage;

/** Finds the h rows whose covariance has the least determinant. */
public final class McdSearch {
    /** A squared norm times this comes after those of all ordinary rows. */
    private static final double LAST = 1e6;

    private McdSearch() {}

    /** Searches for the subset with the given minimizer, unless it is all the rows or there is one column. */
    public static McdEstimate minimise(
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
    public static McdEstimate concentrate(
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
        KthSelector selection = new KthSelector(points.kernels);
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
            new KthSelector(sweep.kernels()).trim(values, n, h, weights);
        }
        return unclaimed(weights);
    }
}
