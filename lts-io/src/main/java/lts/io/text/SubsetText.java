package lts.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import lts.model.subset.Deletions;
import lts.model.subset.McdFit;
import lts.model.text.CertificateText;
import lts.model.text.Grid;
import lts.model.text.Words;

/** The MCD and the two-stage outlier search as text. */
public final class SubsetText {
    private static final int MOST_DELTAS = 40;

    private SubsetText() {}

    public static String mcd(McdFit fit) {
        List<String> header = new ArrayList<>(List.of("", "centre"));
        header.addAll(fit.columns());
        Grid grid = new Grid("lr", header.toArray(String[]::new));
        double[][] scatter = fit.scatter();
        for (int j = 0; j < scatter.length; j++) {
            List<String> row = new ArrayList<>(List.of(fit.columns().get(j), Words.number(fit.centre()[j])));
            Arrays.stream(scatter[j]).mapToObj(Words::number).forEach(row::add);
            grid.add(row.toArray(String[]::new));
        }
        String outliers = " (" + Words.count(fit.outliers().length, "row") + "): " + Words.rows(fit.outliers()) + "\n";
        return "Minimum covariance determinant; " + Words.count(fit.n(), "row") + " used"
                + (fit.missingRows() > 0 ? ", " + fit.missingRows() + " dropped for missing values" : "")
                + "; h = " + fit.subset().length + "\n\nReweighted centre and scatter:\n" + grid + "\n"
                + (fit.hyperplanes().length > 0
                        ? exactFit(fit) + "Outliers, which are the others" + outliers
                        : "Outliers, at a robust distance of " + Words.number(fit.cutoff(), 4) + " or more" + outliers
                                + "Objective (ln det): " + Words.number(fit.objective(), 10) + "\n"
                                + CertificateText.of(fit.certificate(), fit.objective()) + "\n");
    }

    private static String exactFit(McdFit fit) {
        String rows = "Exact fit: " + Words.count(fit.n() - fit.outliers().length, "row");
        if (fit.hyperplanes().length == fit.columns().size()) {
            return rows + " coincide at the centre, so there are no distances.\n";
        }
        StringBuilder text = new StringBuilder(rows + " lie on a hyperplane, so there are no distances.\n");
        double[] centre = fit.centre();
        for (double[] normal : fit.hyperplanes()) {
            StringJoiner sum = new StringJoiner(" + ");
            double level = 0;
            for (int j = 0; j < normal.length; j++) {
                level += normal[j] * centre[j];
                if (normal[j] != 0) {
                    sum.add(Words.number(normal[j]) + " "
                            + Words.printable(fit.columns().get(j)));
                }
            }
            text.append("  ")
                    .append(sum)
                    .append(" = ")
                    .append(Words.number(level))
                    .append('\n');
        }
        return text.toString();
    }

    public static String deletions(Deletions result) {
        int[] rows = result.deleted();
        double[] deltas = result.deltas();
        Grid grid = new Grid("r", "row", "delta");
        for (int i = 0; i < Math.min(rows.length, MOST_DELTAS); i++) {
            grid.add(Integer.toString(rows[i] + 1), Words.number(deltas[i], 5));
        }
        String effect = result.criterion().equals("trace")
                ? "leaves " + Words.number(result.objective()) + "% of the total variance"
                : "displaces the " + result.criterion() + " model's likelihood by " + Words.number(result.objective());
        return "Stage 1: deleting " + rows.length + " of "
                + Words.count(rows.length + (long) result.subset().length, "row") + " "
                + effect + ".\n" + CertificateText.of(result.certificate(), result.objective())
                + "\n\nStage 2: the effect of putting each back alone. Outliers are the rows that stand apart at the top.\n"
                + grid
                + (rows.length > MOST_DELTAS
                        ? "and " + (rows.length - MOST_DELTAS) + " more, which the JSON format lists\n"
                        : "");
    }
}
