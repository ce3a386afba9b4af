package lts.model.subset;

import java.util.List;
import java.util.function.BiFunction;
import lts.api.BadInputException;
import lts.api.Settings;
import lts.api.Solvers;
import lts.model.design.Measurements;
import lts.model.statistics.Coverage;
import lts.model.statistics.McdEstimate;
import lts.model.table.Table;

/**
 * Fits the minimum covariance determinant estimator (Rousseeuw 1985): the mean and covariance of the h rows whose
 * covariance has the least determinant, then reweighted. Immutable, and safe to share between threads.
 */
public final class Mcd {
    private final Search search;
    private final BiFunction<Integer, Integer, Coverage> coverage;

    private Mcd(Search search, BiFunction<Integer, Integer, Coverage> coverage) {
        this.search = search;
        this.coverage = coverage;
    }

    /** Returns the estimator of highest breakdown point, with the best installed minimizer. */
    public static Mcd create() {
        return using(Solvers.installed());
    }

    /** Returns the same with minimizers from a given set. */
    public static Mcd using(Solvers solvers) {
        return new Mcd(new Search(solvers, null, Settings.defaults()), (n, p) -> Coverage.ofAlpha(0.5, n, p));
    }

    /** Sets how many rows are kept, in place of any alpha. */
    public Mcd withH(int h) {
        return new Mcd(search, (n, p) -> Coverage.ofH(h, n, p));
    }

    /** Sets the share of rows that are kept, from 0.5 to 1, in place of any h. */
    public Mcd withAlpha(double alpha) {
        return new Mcd(search, (n, p) -> Coverage.ofAlpha(alpha, n, p));
    }

    /** Chooses a subset minimizer by its id. */
    public Mcd withMinimizer(String id) {
        return new Mcd(search.withMinimizer(id), coverage);
    }

    /** Sets the seed, threads, limits and the minimizer's parameters. */
    public Mcd withSettings(Settings settings) {
        return new Mcd(search.withSettings(settings), coverage);
    }

    /** Fits {@code x[row][column]}, whose columns are named x1, x2 and so on. NaN is missing. */
    public McdFit fit(double[][] x) {
        Table table = Table.ofRows(x);
        return fit(table, table.names());
    }

    /**
     * Fits the named columns or, if the list is empty, all that hold numbers. Rows with missing values are dropped.
     *
     * @throws BadInputException if the data cannot be used, or if a minimizer or its parameters were chosen where nothing is
     *     searched: for one column, or when every row is kept
     */
    public McdFit fit(Table table, List<String> columns) {
        Measurements data = Measurements.of(table, columns);
        long began = System.nanoTime();
        Coverage kept = coverage.apply(data.rows().count(), data.columns().size());
        if (kept.h() == data.rows().count() || data.columns().size() == 1) {
            search.refuseChoices(data.columns().size() == 1 ? "the MCD of one column" : "an MCD that keeps every row");
        }
        McdEstimate estimate = new McdEstimate(data.columns(), kept, search::minimizer, search.settings());
        return new McdFit(data, estimate, (System.nanoTime() - began) / 1e9);
    }
}
