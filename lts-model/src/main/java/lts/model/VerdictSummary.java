package lts.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import lts.api.Column;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Design;
import lts.model.design.Diagnostic;
import lts.model.finish.Finished;
import lts.model.pipeline.FitState;
import lts.model.request.Choice;
import lts.model.table.SummaryWriter;
import lts.model.table.Table;
import lts.model.text.Words;
import lts.model.verdict.RowTable;
import lts.model.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** The part of a fit's summary that says which rows are wrong, and what to doubt. It counts rows, and names only a few. */
final class VerdictSummary {

    /** The share of normal errors beyond a fit's own cutoff. */
    private static final double BY_CHANCE = 0.025;

    /** If more than this share of the rows are far out and yet on the fit, the fault is in the notion of "far". */
    private static final double MANY_FAR = 0.2;

    private final FitState fit;
    private final @Nullable Diagnostics diagnostics;
    private final SummaryWriter out;
    private final OutlierTest outlierTest;

    /** Without diagnostics it says nothing of leverage. */
    VerdictSummary(FitState fit, @Nullable Diagnostics diagnostics, SummaryWriter out) {
        this.fit = fit;
        this.diagnostics = diagnostics;
        this.out = out;
        this.outlierTest = fit.outlierTest();
    }

    static String counted(int[] rows, Table table) {
        return Words.counted(rows, table::rowName);
    }

    void write() {
        Verdict verdict = new Verdict(
                fit.design().n(),
                claim(),
                outlierTest.anomalies().stream().toArray(),
                outlierTest.scale() == 0 ? outlierTest.residuals() : outlierTest.studentised(),
                this::table);
        verdict.state(out);
        verdict.tabulate(out);
        Verdict.caveats(fit.notices(), out::spell).forEach(out::line);
        setAside();
        Verdict.writeDoubts(fit.notices(), out);
    }

    private @Nullable String claim() {
        if (outlierTest.degreesOfFreedom() <= 0) {
            return null;
        }
        if (outlierTest.scale() == 0) {
            return fit.finished().isExact() ? Verdict.OFF_EXACT_FIT : Verdict.OFF_PLANE;
        }
        double rate = new Anomalies(fit.outlierTest()).falseDiscoveryRate();
        return fit.design().kind().has(Diagnostic.NORMAL_ERRORS) ? Verdict.offFit(rate) : Verdict.offLaw(rate);
    }

    private RowTable table(int[] worst) {
        Design design = fit.design();
        Map<Integer, Integer> used = new HashMap<>();
        Arrays.stream(worst).forEach(i -> used.put(design.rows().inTable(i), i));
        Function<IntFunction<String>, IntFunction<String>> byRow = cell -> row -> cell.apply(used.getOrDefault(row, 0));
        Column observed = design.data().observed();
        boolean dates = design.explainsDates();
        RowTable table = new RowTable(fit.design().table(), design.rows().inTable(worst))
                .with("observed", 'r', byRow.apply(i -> Words.apart(observed.get(i), outlierTest.fitted(i), dates)))
                .with("fitted", 'r', byRow.apply(i -> Words.apart(outlierTest.fitted(i), observed.get(i), dates)))
                .with(
                        "deviations",
                        'r',
                        byRow.apply(i -> Words.number(outlierTest.studentised()[i], 3)))
                .with("p-value", 'r', byRow.apply(i -> Words.pValue(outlierTest.pValue(i))));
        Diagnostics leverage = diagnostics;
        if (leverage != null && leverage.whyNoDistances().isEmpty()) {
            table.with(
                    "class",
                    'l',
                    byRow.apply(i -> (leverage.isFar(i) ? RowClass.BAD_LEVERAGE : RowClass.VERTICAL_OUTLIER).label()));
        }
        return table;
    }

    private void setAside() {
        Finished finished = fit.finished();
        if (fit.design().request().has(Choice.REGRESS)) {
            return;
        }
        boolean trims = !finished.isAuto()
                && (fit.solved().coverage().h() < fit.design().n()
                        || finished.solved().trimsNothing());
        if (trims && !(fit.finished().isExact() && outlierTest.scale() == 0)) {
            long byChance = Math.round(BY_CHANCE * fit.design().n());
            out.line("The fit itself set aside "
                    + counted(fit.finished().outliers(), fit.design().table())
                    + (byChance > 0 && !fit.finished().isExact()
                            ? ", where chance would give about " + Words.grouped(byChance)
                            : "")
                    + ".");
        }
        if (diagnostics != null && fit.design().kind().whyNoDistances().isEmpty()) {
            int[] bad = diagnostics.rows(RowClass.BAD_LEVERAGE);
            int[] good = diagnostics.rows(RowClass.GOOD_LEVERAGE);
            if (good.length > Math.max(Words.MOST_NAMED, MANY_FAR * fit.design().n())) {
                out.line("The regressors are far from one normal cloud, so leverage marks out little.");
            } else if (bad.length + good.length > 0) {
                out.line("Far out in the regressors: "
                        + counted(bad, fit.design().table()) + " off the fit, and "
                        + counted(good, fit.design().table()) + " on it.");
            }
            diagnostics.whyNoDistances().ifPresent(reason -> out.line("Leverage was not assessed: " + reason + "."));
        }
    }
}
