package lts.model.subset;

import java.util.List;
import lts.api.BadInputException;
import lts.api.Settings;
import lts.api.Solvers;
import lts.model.design.Measurements;
import lts.model.mcd.McdEstimate;
import lts.model.mcd.McdSearch;
import lts.model.statistics.Coverage;
import lts.model.statistics.FalseDiscoveries;
import lts.model.table.Table;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Fits the minimum covariance determinant estimator (Rousseeuw 1985): the mean and covariance of the h rows whose
 * covariance has the least determinant, then reweighted. Immutable, and safe to share between threads.
 */
public final class Mcd {
    private final Search search;
    private final @Nullable Integer h;
    private final double alpha;
    private final double rate;

    private Mcd(Search search, @Nullable Integer h, double alpha, double rate) {
        this.search = search;
        this.h = h;
        this.alpha = alpha;
        this.rate = rate;
    }

    /** Returns the estimator of highest breakdown point, with the best installed minimizer. */
    public static Mcd create() {
        return using(Solvers.installed());
    }

    /** Returns the same with minimizers from a given set. */
    public static Mcd using(Solvers solvers) {
        return new Mcd(new Search(solvers, null, Settings.defaults(), null), null, 0.5, FalseDiscoveries.USUAL_RATE);
    }

    /** Sets how many rows are kept, in place of any alpha. */
    public Mcd withH(int h) {
        return new Mcd(search, h, alpha, rate);
    }

    /** Sets the share of rows that are kept, from 0.5 to 1, in place of any h. */
    public Mcd withAlpha(double alpha) {
        return new Mcd(search, null, alpha, rate);
    }

    /** Uses only the rows of a table for which a condition such as {@code x > 2} is true. Results go by the whole table's rows. */
    public Mcd withWhere(String condition) {
        return new Mcd(search.withWhere(condition), h, alpha, rate);
    }

    /** Sets the share of the anomalies that may be expected to be ordinary rows: above 0 and at most 0.5. The default is 0.01. */
    public Mcd withFalseDiscoveryRate(double rate) {
        return new Mcd(search, h, alpha, FalseDiscoveries.checked(rate));
    }

    /** Chooses a subset minimizer by its id. */
    public Mcd withMinimizer(String id) {
        return new Mcd(search.withMinimizer(id), h, alpha, rate);
    }

    /** Sets the seed, threads, limits and the minimizer's parameters. */
    public Mcd withSettings(Settings settings) {
        return new Mcd(search.withSettings(settings), h, alpha, rate);
    }

    /** Fits {@code x[row][column]}, whose columns are named x1, x2 and so on. NaN is missing. */
    public McdFit fit(double[][] x) {
        Table table = Table.ofRows(x);
        return fit(table, table.names());
    }

    /**
     * Fits the named columns or, if the list is empty, all that hold numbers. An entry may also be arithmetic
     * such as {@code log(x)}, or several with commas between; a column's own name wins. Rows with missing values are dropped.
     *
     * @throws BadInputException if the data cannot be used, or if a minimizer or its parameters were chosen where nothing is
     *     searched: for one column, or when every row is kept
     */
    public McdFit fit(Table table, List<String> columns) {
        Measurements data = search.measure(table, columns);
        long began = System.nanoTime();
        int n = data.rows().count();
        int p = data.columns().size();
        Coverage kept = h != null ? Coverage.ofH(h, n, p) : Coverage.ofAlpha(alpha, n, p);
        if (kept.h() == n || p == 1) {
            search.refuseChoices(p == 1 ? "the MCD of one column" : "an MCD that keeps every row");
        }
        McdEstimate estimate = McdSearch.minimise(data.columns(), kept, search::minimizer, search.forMinimizer());
        return new McdFit(table, data, estimate, rate, search.settings(), (System.nanoTime() - began) / 1e9);
    }

    @Override
    public String toString() {
        return Words.choices(
                "Mcd",
                "h",
                h,
                "alpha",
                h == null ? alpha : null,
                "fdr",
                rate == FalseDiscoveries.USUAL_RATE ? null : rate,
                "where",
                search.where(),
                "minimizer",
                search.minimizerId(),
                "settings",
                search.settings());
    }
}
