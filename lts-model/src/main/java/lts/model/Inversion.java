package lts.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.model.saved.Inverse;
import lts.model.saved.Unknown;
import lts.model.table.Table;
import lts.model.text.Notices;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Inverse prediction, or calibration: for each row of a table, the value of a model's one numeric regressor at which the model
 * gives the row's response. The interval holds every value whose prediction interval holds that reading (Fieller). Immutable.
 *
 * <pre>{@code double[] doses = Inversion.of(fit.model(), unknowns, 0.95).estimates();}</pre>
 */
public final class Inversion {
    private final Table table;
    private final String regressor;
    private final boolean dates;
    private final double level;
    private final List<Unknown> rows;
    private final List<Notice> notices;

    private Inversion(Model model, Table table, double level, @Nullable String sample) {
        Inverse inverse = model.inverse(table);
        this.table = table;
        this.regressor = inverse.regressor();
        this.dates = inverse.isDate();
        this.level = level;
        this.rows = List.of(inverse.solve(level, sample));
        List<Notice> all = new ArrayList<>(inverse.notices());
        for (Unknown.Remark remark : Unknown.Remark.values()) {
            if (remark == Unknown.Remark.EXTRAPOLATED) {
                warn(
                        all,
                        "extrapolated",
                        "the estimate lies beyond the standards in %s",
                        row -> row.remark() == remark);
            } else if (remark != Unknown.Remark.NONE) {
                warn(
                        all,
                        "no-estimate",
                        "there is no estimate for %s: " + remark.text(),
                        row -> row.remark() == remark);
            }
        }
        warn(
                all,
                "open-interval",
                "the interval has an open end in %s: the curve is too flat there for its errors",
                Inversion::isOpen);
        warn(
                all,
                "no-interval",
                "there is no interval for %s: "
                        + (model.effects().isEmpty()
                                ? "the model has no standard errors, or a weight or a variable of the spread is missing"
                                : "the covariance of absorbed effects is not estimated"),
                Inversion::lacksInterval);
        this.notices = List.copyOf(all);
    }

    /**
     * Inverts each row's reading, with intervals at a level such as 0.95. The table needs the response, and any groups and factors.
     *
     * @throws BadInputException unless the model has one numeric regressor; or if a column is absent, or has a level that the fit never saw
     */
    public static Inversion of(Model model, Table readings, double level) {
        return new Inversion(model, readings, level, null);
    }

    /** Does the same for the mean of the replicates that share a value of a column and a curve. Each of them gets the result. */
    public static Inversion of(Model model, Table readings, double level, String sample) {
        return new Inversion(model, readings, level, Objects.requireNonNull(sample, "sample"));
    }

    private void warn(List<Notice> all, String code, String sentence, Predicate<Unknown> concerns) {
        int[] some = IntStream.range(0, rows.size())
                .filter(row -> concerns.test(rows.get(row)))
                .toArray();
        if (some.length > 0) {
            all.add(Notice.warning(code, sentence.replace("%s", Words.counted(some, table::rowName)))
                    .withRows(some));
        }
    }

    private static boolean isOpen(Unknown row) {
        return Double.isInfinite(row.lower()) || Double.isInfinite(row.upper());
    }

    private static boolean lacksInterval(Unknown row) {
        return !Double.isNaN(row.estimate()) && Double.isNaN(row.lower());
    }

    /** Returns the table of readings. */
    public Table table() {
        return table;
    }

    /** Returns the name of the column that is estimated. */
    public String regressor() {
        return regressor;
    }

    /** Tells whether the estimates are dates, as numbers of days. */
    public boolean estimatesDates() {
        return dates;
    }

    /** Returns how often the intervals are to cover. */
    public double level() {
        return level;
    }

    /** Returns the estimates, with NaN where a {@linkplain #notes note} says why there is none. */
    public double[] estimates() {
        return rows.stream().mapToDouble(Unknown::estimate).toArray();
    }

    /** Returns the intervals' lower ends: infinite if open, and NaN if there is none. */
    public double[] lower() {
        return rows.stream().mapToDouble(Unknown::lower).toArray();
    }

    /** Returns their upper ends. */
    public double[] upper() {
        return rows.stream().mapToDouble(Unknown::upper).toArray();
    }

    /** Returns for each row why it has no estimate, or that it is beyond the standards or has an open interval; otherwise empty text. */
    public List<String> notes() {
        return rows.stream()
                .map(row -> Stream.of(row.remark().text(), isOpen(row) ? "open interval" : "")
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("; ")))
                .toList();
    }

    /** Returns what the user should know before trusting the estimates. */
    public List<String> warnings() {
        return Notices.warnings(notices);
    }

    /** Returns the same with codes and rows. */
    public List<Notice> notices() {
        return notices;
    }

    @Override
    public String toString() {
        return Words.printable("Inversion[" + regressor + " for " + Words.count(rows.size(), "row") + "]");
    }
}
