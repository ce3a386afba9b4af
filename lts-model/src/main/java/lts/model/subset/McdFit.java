package lts.model.subset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.api.Certificate;
import lts.api.Column;
import lts.api.Notice;
import lts.api.Settings;
import lts.model.design.Measurements;
import lts.model.design.Selection;
import lts.model.mcd.McdEstimate;
import lts.model.statistics.Lazy;
import lts.model.table.SummaryWriter;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.CertificateText;
import lts.model.text.Notices;
import org.jspecify.annotations.Nullable;

/** A robust centre and scatter, with each row's distance. Immutable. Rows are the table's, counted from 0. */
public final class McdFit {
    private final Table table;
    private final Measurements data;
    private final McdEstimate estimate;
    private final Settings settings;
    private final double seconds;
    private final @Nullable McdFit rival;
    private final Lazy<McdAnomalies> anomalies;

    McdFit(Table table, Measurements data, McdEstimate estimate, double rate, Settings settings, double seconds) {
        this.table = table;
        this.data = data;
        this.estimate = estimate;
        this.settings = settings;
        this.seconds = seconds;
        McdEstimate other = estimate.rival().orElse(null);
        this.rival = other == null ? null : new McdFit(table, data, other, rate, settings, seconds);
        this.anomalies = new Lazy<>(estimate, () -> new McdAnomalies(estimate, data.rows(), rate));
    }

    /** Returns the table that was fitted. */
    public Table table() {
        return table;
    }

    /** Returns the seed, threads, limits and the minimizer's parameters. */
    public Settings settings() {
        return settings;
    }

    /** Returns the names of the columns. */
    public List<String> columns() {
        return data.names();
    }

    /** Returns the values of one of those columns in each of the table's rows, with NaN for the dropped ones. */
    public Variable variable(int column) {
        Variable values = Variable.ofNumbers(
                columns().get(column),
                Column.adopt(data.rows().spread(data.columns().get(column)::get)));
        return table.names().contains(values.name()) && table.get(values.name()).isDate() ? values.asDates(0) : values;
    }

    /** Returns the number of rows used. */
    public int n() {
        return data.rows().count();
    }

    Selection selection() {
        return data.selection();
    }

    /** Returns the number of rows that were left out because the condition is not true of them. */
    public int filteredRows() {
        return data.selection().filtered();
    }

    /** Returns the number of rows dropped for missing values. */
    public int missingRows() {
        return data.rows().total() - n() - filteredRows();
    }

    /** Returns the h rows of least determinant that were found, ascending. */
    public int[] subset() {
        return data.rows().inTable(estimate.subset());
    }

    /** Returns ln det of the subset's covariance, with divisor h &minus; 1; negative infinity on a hyperplane. */
    public double objective() {
        return estimate.objective();
    }

    /** Returns what is known about how good that objective is. */
    public Certificate certificate() {
        return estimate.certificate();
    }

    /** Returns another minimum that is nearly as good and calls other rows outliers, if the search met one. */
    public Optional<McdFit> rival() {
        return Optional.ofNullable(rival);
    }

    /** Returns the subset's mean. */
    public double[] rawCentre() {
        return estimate.rawCentre();
    }

    /** Returns the subset's covariance, made consistent at the normal. */
    public double[][] rawScatter() {
        return estimate.rawScatter();
    }

    /** Returns the reweighted centre; on a hyperplane, the mean of all the rows on it. */
    public double[] centre() {
        return estimate.centre();
    }

    /** Returns the reweighted scatter; on a hyperplane, the singular covariance of all the rows on it. */
    public double[][] scatter() {
        return estimate.scatter();
    }

    /** Returns the robust distance of each of the table's rows: NaN for a dropped row, and for all on a hyperplane. */
    public double[] distances() {
        double[] distances = estimate.distances();
        return data.rows().spread(i -> distances[i]);
    }

    /** Returns the distance from which a row is an outlier: the root of the 0.975 quantile of chi-squared. */
    public double cutoff() {
        return estimate.cutoff();
    }

    /** Returns the rows that chance does not explain, and a p-value for each row. */
    public McdAnomalies anomalies() {
        return anomalies.get();
    }

    /**
     * Returns the rows at or beyond the cutoff or, on a hyperplane, those off it; ascending. These are 2.5% of a large normal
     * sample, and more of a small one: {@link #anomalies} is the test.
     */
    public int[] outliers() {
        return data.rows()
                .inTable(IntStream.range(0, n()).filter(estimate::isOutlier).toArray());
    }

    /**
     * Returns the unit normals a of the hyperplanes a&middot;(x &minus; centre) = 0 on which most rows lie. There are
     * none as a rule, and as many as there are columns if those rows coincide.
     */
    public double[][] hyperplanes() {
        return estimate.normals();
    }

    /** Returns the time from the columns in memory to the final distances. */
    public double solveSeconds() {
        return seconds;
    }

    /** Returns what the user should know before trusting the fit. */
    public List<String> warnings() {
        return Notices.warnings(cautions());
    }

    /** Returns the warnings, and then the reasons to doubt the anomalies, each with a code and any remedies. */
    public List<Notice> notices() {
        List<Notice> all = cautions();
        all.addAll(McdChecks.of(this, data));
        return List.copyOf(all);
    }

    private List<Notice> cautions() {
        List<Notice> all = new ArrayList<>(data.warnings());
        all.addAll(CertificateText.warnings(certificate()));
        all.addAll(estimate.coverage().warnings(n(), columns().size()));
        all.addAll(estimate.warnings());
        if (rival != null) {
            all.add(Notice.warning(
                    "rival",
                    CertificateText.rival(
                            objective(), rival.objective(), outliers(), rival.outliers(), table::rowName)));
        }
        return all;
    }

    /** Writes the summary that the command line prints. */
    public void summarise(SummaryWriter out) {
        SubsetSummary.write(this, out);
    }

    /** Returns the summary and the warnings, for people to read. */
    @Override
    public String toString() {
        return Notices.after(SummaryWriter.plainText(this::summarise), cautions());
    }
}
