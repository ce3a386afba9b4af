package lts.model.subset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import lts.model.table.SummaryWriter;
import lts.model.text.CertificateText;
import lts.model.text.Words;
import lts.model.verdict.RowTable;
import lts.model.verdict.Verdict;

/** The summaries of an MCD and of a two-stage outlier search. */
final class SubsetSummary {
    private static final int MOST_DELTAS = 40;

    private SubsetSummary() {}

    static void write(McdFit fit, SummaryWriter out) {
        out.section("Data");
        out.line("Minimum covariance determinant; " + Words.count(fit.n(), "row") + " used"
                + fit.selection().phrase()
                + (fit.missingRows() > 0 ? ", " + fit.missingRows() + " dropped for missing values" : "")
                + "; h = " + fit.subset().length);
        anomalies(fit, out);
        Verdict.caveats(fit.notices(), out::spell).forEach(out::line);
        Verdict.writeDoubts(fit.notices(), out);
        out.section("Estimate");
        out.line("Reweighted centre and scatter:");
        out.table("lr", estimate(fit));
        if (fit.hyperplanes().length > 0) {
            exactFit(fit, out);
            return;
        }
        out.section("The search");
        out.line("Objective (ln det): " + Words.number(fit.objective(), 10));
        out.line(CertificateText.of(fit.certificate(), fit.objective()));
    }

    private static void anomalies(McdFit fit, SummaryWriter out) {
        McdAnomalies anomalies = fit.anomalies();
        boolean exact = fit.hyperplanes().length > 0;
        String claim = exact ? Verdict.OFF_EXACT_FIT : Verdict.offBulk(anomalies.falseDiscoveryRate());
        int[] all = anomalies.rows();
        double[] distances = fit.distances();
        Verdict verdict = new Verdict(
                fit.n(),
                anomalies.isTested() ? claim : null,
                all,
                distances,
                rows -> exact
                        ? new RowTable(fit.table(), rows)
                        : new RowTable(fit.table(), rows)
                                .with("distance", 'r', row -> Words.number(distances[row], 4))
                                .with(
                                        "p-value",
                                        'r',
                                        row -> Words.pValue(
                                                anomalies.pValue(anomalies.places()[Arrays.binarySearch(all, row)]))));
        verdict.state(out);
        if (exact) {
            if (all.length > 0) {
                out.line("The fit itself set aside " + Words.counted(all, fit.table()::rowName) + ".");
            }
            return;
        }
        verdict.tabulate(out);
        out.line("The fit itself set aside " + Words.counted(fit.outliers(), fit.table()::rowName)
                + ", at a robust distance of " + Words.number(fit.cutoff(), 4)
                + " or more; chance puts 2.5% of rows there, and more in a small sample.");
    }

    private static List<List<String>> estimate(McdFit fit) {
        List<String> header = new ArrayList<>(List.of("", "centre"));
        header.addAll(fit.columns());
        List<List<String>> rows = new ArrayList<>(List.of(header));
        double[] centre = fit.centre();
        double[][] scatter = fit.scatter();
        for (int j = 0; j < scatter.length; j++) {
            List<String> row = new ArrayList<>(List.of(fit.columns().get(j), Words.number(centre[j])));
            Arrays.stream(scatter[j]).mapToObj(Words::number).forEach(row::add);
            rows.add(row);
        }
        return rows;
    }

    private static void exactFit(McdFit fit, SummaryWriter out) {
        String rows = "Exact fit: " + Words.count(fit.n() - fit.outliers().length, "row");
        if (fit.hyperplanes().length == fit.columns().size()) {
            out.line(rows + " coincide at the centre, so there are no distances.");
            return;
        }
        out.line(rows + " lie on a hyperplane, so there are no distances.");
        double[] centre = fit.centre();
        for (double[] normal : fit.hyperplanes()) {
            StringJoiner sum = new StringJoiner(" + ");
            double level = 0;
            for (int j = 0; j < normal.length; j++) {
                level += normal[j] * centre[j];
                if (normal[j] != 0) {
                    sum.add(Words.number(normal[j]) + " " + fit.columns().get(j));
                }
            }
            out.line("  " + sum + " = " + Words.number(level));
        }
    }

    static void write(Deletions result, SummaryWriter out) {
        int[] deleted = result.deleted();
        double[] deltas = result.deltas();
        String effect = result.criterion().equals("trace")
                ? "leaves " + Words.number(result.objective()) + "% of the total variance"
                : "displaces the " + result.criterion() + " model's likelihood by " + Words.number(result.objective());
        out.section("The search");
        out.line("Stage 1: deleting " + deleted.length + " of "
                + Words.count(deleted.length + (long) result.subset().length, "row") + " " + effect + ".");
        out.line(CertificateText.of(result.certificate(), result.objective()));
        out.section("The deleted rows");
        out.line("Stage 2: the effect of putting each back alone. Outliers are the rows that stand apart at the top.");
        int[] shown = Arrays.copyOf(deleted, Math.min(deleted.length, MOST_DELTAS));
        Map<Integer, String> effects = new HashMap<>();
        for (int i = 0; i < shown.length; i++) {
            effects.put(shown[i], Words.number(deltas[i], 5));
        }
        new RowTable(result.table().orElse(null), shown)
                .with("delta", 'r', row -> effects.getOrDefault(row, ""))
                .write(out);
        if (deleted.length > MOST_DELTAS) {
            out.line("and " + (deleted.length - MOST_DELTAS) + " more, which the JSON format lists");
        }
    }
}
