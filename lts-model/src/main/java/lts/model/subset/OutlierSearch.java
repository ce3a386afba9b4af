package lts.model.subset;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.api.Settings;
import lts.api.Solvers;
import lts.api.SubsetMinimum;
import lts.model.design.Design;
import lts.model.design.Designer;
import lts.model.design.Measurements;
import lts.model.design.UsedRows;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.table.Table;
import lts.model.text.CertificateText;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Atkinson's two stages, as Critchley et al. (2010, section 3.2) use them against masking: delete the m rows that matter
 * most together, then put each back alone and measure its effect &delta;. Immutable, and safe to share between threads.
 *
 * <p>Methods that take a table drop rows with missing values; an empty list of columns means all that hold numbers.
 */
public final class OutlierSearch {
    private final Search search;
    private final @Nullable Integer deleted;

    private OutlierSearch(Search search, @Nullable Integer deleted) {
        this.search = search;
        this.deleted = deleted;
    }

    /** Returns a search that deletes half the rows, with the best installed minimizer. */
    public static OutlierSearch create() {
        return using(Solvers.installed());
    }

    /** Returns the same with minimizers from a given set. */
    public static OutlierSearch using(Solvers solvers) {
        return new OutlierSearch(new Search(solvers, null, Settings.defaults(), null), null);
    }

    /** Sets how many rows the first stage deletes: the most outliers that are thought possible, up to half the rows. */
    public OutlierSearch withDeleted(int m) {
        return new OutlierSearch(search, m);
    }

    /** Uses only the rows of a table for which a condition such as {@code x > 2} is true. Results go by the whole table's rows. */
    public OutlierSearch withWhere(String condition) {
        return new OutlierSearch(search.withWhere(condition), deleted);
    }

    /** Chooses a subset minimizer by its id. */
    public OutlierSearch withMinimizer(String id) {
        return new OutlierSearch(search.withMinimizer(id), deleted);
    }

    /** Sets the seed, threads, limits and the minimizer's parameters. */
    public OutlierSearch withSettings(Settings settings) {
        return new OutlierSearch(search.withSettings(settings), deleted);
    }

    /** Deletes the rows that inflate the total variance most; &delta; is the per cent by which a row raises it. */
    public Deletions byTrace(Table table, List<String> columns) {
        Measurements data = search.measure(table, columns);
        return run(table, "trace", new Trace(data.columns()), data.rows(), data.warnings());
    }

    /** Uses likelihood displacement for the mean of an exponential sample. */
    public Deletions byExponentialMean(Table table, List<String> columns) {
        Measurements data = search.measure(table, columns);
        if (data.columns().size() != 1) {
            throw new BadInputException("an exponential sample is one column, not " + data.names() + "; name it");
        }
        return run(
                table,
                "exponential",
                new Displacement(new ExponentialMean(data.columns().get(0).toArray())),
                data.rows(),
                data.warnings());
    }

    /** Uses likelihood displacement for a normal mean. The known &sigma; only sets the unit of the results. */
    public Deletions byNormalMean(Table table, List<String> columns, double sigma) {
        Measurements data = search.measure(table, columns);
        return run(
                table, "normal", new Displacement(new NormalMean(data.columns(), sigma)), data.rows(), data.warnings());
    }

    /** Uses likelihood displacement for a linear regression. The known &sigma; only sets the unit of the results. */
    public Deletions byRegression(Table table, String formula, double sigma) {
        Design design = Designer.design(
                table,
                formula,
                new Request(search.solvers(), search.settings(), Map.of()).with(Choice.WHERE, search.where()),
                false);
        return run(
                table,
                "regression",
                new Displacement(new LinearRegression(design.problem(), sigma)),
                design.rows(),
                design.notices());
    }

    /** Uses likelihood displacement for any model. */
    public Deletions byDisplacement(Likelihood model) {
        if (search.where() != null) {
            throw new BadInputException(
                    "a condition needs a table, and a likelihood has none; leave the rows out of it");
        }
        return run(
                null, "likelihood", new Displacement(model), UsedRows.without(model.rows(), new BitSet()), List.of());
    }

    private Deletions run(
            @Nullable Table table, String name, Criterion criterion, UsedRows rows, List<Notice> warnings) {
        int n = rows.count();
        int m = deleted == null ? n / 2 : deleted;
        if (m < 1 || m > n / 2) {
            throw new BadInputException("cannot delete " + m + " of " + n + " rows: it must be from 1 to half of them");
        }
        SubsetMinimum best = search.minimizer()
                .minimize(criterion, n - m, search.forMinimizer())
                .get(0);
        int[] kept = best.subset();
        IntToDoubleFunction delta = criterion.deltas(kept);
        double[] deltas = new double[n];
        Arrays.setAll(deltas, i -> Arrays.binarySearch(kept, i) < 0 ? delta.applyAsDouble(i) : Double.NaN);
        int[] order = IntStream.range(0, n)
                .filter(i -> Arrays.binarySearch(kept, i) < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -deltas[i]))
                .mapToInt(i -> i)
                .toArray();
        return new Deletions(
                table,
                name,
                criterion.stated(best.value()),
                best.certificate(),
                rows.inTable(kept),
                rows.inTable(order),
                Arrays.stream(order).mapToDouble(i -> deltas[i]).toArray(),
                Stream.concat(warnings.stream(), CertificateText.warnings(best.certificate()).stream())
                        .toList());
    }

    @Override
    public String toString() {
        return Words.choices(
                "OutlierSearch",
                "deleted",
                deleted,
                "where",
                search.where(),
                "minimizer",
                search.minimizerId(),
                "settings",
                search.settings());
    }
}
