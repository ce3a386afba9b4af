package lts.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import lts.api.Column;
import lts.api.Notice;
import lts.model.anomaly.Screening;
import lts.model.design.Design;
import lts.model.design.RowTable;
import lts.model.finish.Finished;
import lts.model.table.SummaryWriter;
import lts.model.table.Table;
import lts.model.text.Notices;
import lts.model.text.Remedies;
import lts.model.text.Words;
import lts.model.text.Worst;
import org.jspecify.annotations.Nullable;

/** The part of a fit's summary that says which rows are wrong, and what to doubt. It counts rows, and names only a few. */
final class VerdictSummary {

    /** The share of normal errors beyond a fit's own cutoff. */
    private static final double BY_CHANCE = 0.025;

    /** If more than this share of the rows are far out and yet on the fit, the fault is in the notion of "far". */
    private static final double MANY_FAR = 0.2;

    private final Fit fit;
    private final @Nullable Diagnostics diagnostics;
    private final SummaryWriter out;
    private final Screening screening;

    /** Without diagnostics it says nothing of leverage. */
    VerdictSummary(Fit fit, @Nullable Diagnostics diagnostics, SummaryWriter out) {
        this.fit = fit;
        this.diagnostics = diagnostics;
        this.out = out;
        this.screening = fit.state().screening();
    }

    static List<Notice> doubts(Fit fit) {
        return Notices.doubts(fit.notices());
    }

    static String counted(int[] rows, Table table) {
        return Words.counted(rows, table::rowName);
    }

    void write() {
        int[] anomalies = screening.anomalies().stream().toArray();
        String of = " of " + Words.grouped(fit.n()) + " rows " + (anomalies.length > 1 ? "are" : "is");
        out.section("Anomalies");
        if (screening.freedom() > 0) {
            out.line("Anomalies: " + (anomalies.length == 0 ? "none" : Words.grouped(anomalies.length)) + of
                    + (screening.scale() == 0
                            ? (fit.isExactFit()
                                    ? " off the exact fit."
                                    : " off a plane on which the others lie exactly, though this fit does not.")
                            : " further off than chance explains, if errors are otherwise normal (false discovery rate "
                                    + Words.number(100 * fit.anomalies().falseDiscoveryRate()) + "%)."));
        }
        if (anomalies.length > 0) {
            worst(anomalies);
        }
        fit.notices().stream()
                .filter(notice -> notice.code().equals(Notices.ROUGH_LEVEL))
                .forEach(notice -> out.line(Remedies.sentences(notice, out::spell)));
        setAside();
        writeDoubts(fit, out);
    }

    private void worst(int[] anomalies) {
        Design design = fit.design();
        int[] worst = Worst.of(anomalies, screening.scale() == 0 ? screening.residuals() : screening.deviations());
        Map<Integer, Integer> used = new HashMap<>();
        Arrays.stream(worst).forEach(i -> used.put(design.rows().inTable(i), i));
        Function<IntFunction<String>, IntFunction<String>> byRow = cell -> row -> cell.apply(used.getOrDefault(row, 0));
        Finished finished = fit.state().finished();
        Column observed = design.data().observed();
        RowTable table = new RowTable(fit.table(), design.rows().inTable(worst))
                .with("observed", 'r', byRow.apply(i -> apart(observed.get(i), finished.fitted(i))))
                .with("fitted", 'r', byRow.apply(i -> apart(finished.fitted(i), observed.get(i))))
                .with("deviations", 'r', byRow.apply(i -> Words.number(screening.deviations()[i], 3)))
                .with("p-value", 'r', byRow.apply(i -> Words.pValue(screening.pValue(i))));
        Diagnostics leverage = diagnostics;
        if (leverage != null && leverage.whyNoDistances().isEmpty()) {
            table.with(
                    "class",
                    'l',
                    byRow.apply(i -> (leverage.isFar(i) ? RowClass.BAD_LEVERAGE : RowClass.VERTICAL_OUTLIER).label()));
        }
        if (anomalies.length > worst.length) {
            out.line("The worst:");
        }
        table.write(out);
    }

    private String apart(double value, double other) {
        return fit.design().explainsDates()
                ? Words.value(value, true)
                : Words.number(value, Words.digitsApart(value, value - other, 6));
    }

    private void setAside() {
        Finished finished = fit.state().finished();
        boolean trims =
                !finished.screened() && (fit.h() < fit.n() || finished.solved().trimsNothing());
        if (trims && !(fit.isExactFit() && screening.scale() == 0)) {
            long byChance = Math.round(BY_CHANCE * fit.n());
            out.line("The fit itself set aside " + counted(fit.outliers(), fit.table())
                    + (byChance > 0 && !fit.isExactFit()
                            ? ", where chance would give about " + Words.grouped(byChance)
                            : "")
                    + ".");
        }
        if (diagnostics != null && !fit.isCurve()) {
            int[] bad = diagnostics.rows(RowClass.BAD_LEVERAGE);
            int[] good = diagnostics.rows(RowClass.GOOD_LEVERAGE);
            if (good.length > Math.max(Words.MOST_NAMED, MANY_FAR * fit.n())) {
                out.line("The regressors are far from one normal cloud, so leverage marks out little.");
            } else if (bad.length + good.length > 0) {
                out.line("Far out in the regressors: " + counted(bad, fit.table()) + " off the fit, and "
                        + counted(good, fit.table()) + " on it.");
            }
            diagnostics.whyNoDistances().ifPresent(reason -> out.line("Leverage was not assessed: " + reason + "."));
        }
    }

    static void writeDoubts(Fit fit, SummaryWriter out) {
        List<Notice> doubts = doubts(fit);
        if (!doubts.isEmpty()) {
            out.section("Doubts");
            out.line("Doubts:");
            doubts.forEach(notice -> out.line("- " + Remedies.sentences(notice, out::spell)));
        }
    }
}
