package lts.model.subset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.api.Notice;
import lts.api.Remedy;
import lts.linalg.data.Sampling;
import lts.model.design.Measurements;
import lts.model.formula.Expression;
import lts.model.judge.Skew;
import lts.model.table.Table;
import lts.model.text.Notices;
import lts.model.text.Words;

/** Says where the rows are no normal cloud with a few strays, so that an MCD's anomalies may be ordinary rows. */
final class McdChecks {
    /** A column is discrete if one value fills this share of the rows that are no anomalies. */
    private static final double REPEATED = 0.5;
    /** Skewness is judged on this number of rows, which fix it to about 0.05. */
    private static final int SAMPLE = 3000;
    /** At a rate of 1%, 3% of normal samples have an anomaly with this number of rows for each column; at 40 by 10, a tenth do. */
    private static final int ROWS_FOR_EACH = 5;

    private final Measurements data;
    private final Table table;
    /** A sample of the rows that are no anomalies. */
    private final int[] regular;

    private final int[] sample;

    private McdChecks(Measurements data, Table table, int[] anomalies) {
        this.data = data;
        this.table = table;
        int n = data.rows().count();
        sample = Sampling.fixed(n, Math.min(n, SAMPLE));
        regular = Arrays.stream(sample)
                .filter(i -> Arrays.binarySearch(anomalies, i) < 0)
                .toArray();
    }

    static List<Notice> of(McdFit fit, Measurements data) {
        List<Notice> notices = new ArrayList<>();
        McdAnomalies anomalies = fit.anomalies();
        if (!anomalies.isTested()) {
            notices.add(Notices.roughLevel("no row can be tested, as too few differ for so many columns"));
        } else if (fit.subset().length == fit.n()) {
            notices.add(Notices.roughLevel("nothing was trimmed, so several anomalies together can hide each other"));
        } else if (fit.n() < ROWS_FOR_EACH * fit.columns().size() && fit.hyperplanes().length == 0) {
            notices.add(Notices.roughLevel("with under " + ROWS_FOR_EACH
                    + " rows for each column, false anomalies come more often than stated"));
        }
        if (anomalies.places().length > 0) {
            McdChecks checks = new McdChecks(data, fit.table(), anomalies.places());
            checks.repeatedValues(notices);
            if (fit.hyperplanes().length == 0) {
                checks.skew(notices);
            }
        }
        return notices;
    }

    private double[] values(int column) {
        return Arrays.stream(regular)
                .mapToDouble(data.columns().get(column)::get)
                .toArray();
    }

    /** Counts the rows that have the median, as a value that fills most of them is. */
    private long repeats(int column) {
        double[] sorted = Arrays.stream(values(column)).sorted().toArray();
        return Arrays.stream(sorted)
                .filter(value -> value == sorted[sorted.length / 2])
                .count();
    }

    private boolean isDiscrete(int column) {
        return repeats(column) > Math.max(2, REPEATED * regular.length);
    }

    private void repeatedValues(List<Notice> notices) {
        List<String> discrete = IntStream.range(0, data.names().size())
                .filter(this::isDiscrete)
                .boxed()
                .sorted(Comparator.comparingLong(column -> -repeats(column)))
                .map(data.names()::get)
                .toList();
        if (discrete.isEmpty()) {
            return;
        }
        List<String> others =
                data.names().stream().filter(name -> !discrete.contains(name)).toList();
        notices.add(Notice.finding(
                        "repeated-value",
                        "most rows share one value of " + Words.list(discrete)
                                + ", so a row can be an anomaly only for having another")
                .withColumns(discrete)
                .withRemedies(others.isEmpty() ? List.of() : List.of(Remedy.of("columns", String.join(",", others)))));
    }

    private void skew(List<Notice> notices) {
        List<String> skewed = new ArrayList<>();
        List<String> mended = new ArrayList<>(data.names());
        for (int j = 0; j < mended.size(); j++) {
            double[] values = values(j);
            double skewness = isDiscrete(j) ? 0 : Skew.skewness(values);
            if (skewness != 0) {
                String name = data.names().get(j);
                skewed.add(name);
                if (logarithmHelps(data.columns().get(j))) {
                    mended.set(
                            j,
                            "log(" + (table.names().contains(name) ? new Expression.Name(name).label() : name) + ")");
                }
            }
        }
        if (!skewed.isEmpty()) {
            notices.add(Notice.finding(
                            "skew",
                            "the values of " + Words.list(skewed)
                                    + " have a long tail, so anomalies on that side may be only the tail")
                    .withColumns(skewed)
                    .withRemedies(
                            mended.equals(data.names())
                                    ? List.of()
                                    : List.of(Remedy.of("columns", String.join(",", mended)))));
        }
    }

    /** Goes by the deciles of all rows, since the rows that are no anomalies have lost the very tail. */
    private boolean logarithmHelps(Column column) {
        double[] sorted =
                Arrays.stream(sample).mapToDouble(column::get).sorted().toArray();
        double low = sorted[sorted.length / 10];
        double middle = sorted[sorted.length / 2];
        double high = sorted[sorted.length - 1 - sorted.length / 10];
        return IntStream.range(0, column.size()).allMatch(i -> column.get(i) > 0)
                && asymmetry(Math.log(low), Math.log(middle), Math.log(high)) < asymmetry(low, middle, high) / 2;
    }

    private static double asymmetry(double low, double middle, double high) {
        return Math.abs(low + high - 2 * middle) / (high - low);
    }
}
