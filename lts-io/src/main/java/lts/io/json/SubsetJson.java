package lts.io.json;

import java.util.Arrays;
import java.util.List;
import lts.model.subset.Deletions;
import lts.model.subset.McdFit;
import lts.model.table.Table;
import lts.model.text.Members;
import lts.model.text.Notices;
import org.jspecify.annotations.Nullable;

/** The fields of the MCD and of the two-stage outlier search. */
public final class SubsetJson {
    private SubsetJson() {}

    public static Members of(McdFit fit) {
        Table table = fit.table();
        Members out = new Members()
                .with("columns", fit.columns())
                .with("n", fit.n())
                .with("p", fit.columns().size())
                .with("h", fit.subset().length)
                .with("filteredRows", fit.filteredRows())
                .with("missingRows", fit.missingRows())
                .with("objective", fit.objective())
                .with("subset", numbers(fit.subset(), table))
                .with("certificate", Members.of(fit.certificate()))
                .with("rawCentre", named(fit.columns(), fit.rawCentre()))
                .with("rawScatter", List.of(fit.rawScatter()))
                .with("centre", named(fit.columns(), fit.centre()))
                .with("scatter", List.of(fit.scatter()))
                .with("distances", fit.distances())
                .with("cutoff", fit.cutoff());
        addRows(out, "outliers", "outlierLabels", fit.outliers(), table);
        out.with("fdr", fit.anomalies().falseDiscoveryRate());
        addRows(out, "anomalies", "anomalyLabels", fit.anomalies().rows(), table);
        out.with("exactFit", fit.hyperplanes().length > 0).with("hyperplanes", List.of(fit.hyperplanes()));
        fit.rival()
                .ifPresent(rival -> out.with(
                        "rival",
                        new Members()
                                .with("objective", rival.objective())
                                .with("centre", named(fit.columns(), rival.centre()))
                                .with("scatter", List.of(rival.scatter()))
                                .with("outliers", numbers(rival.outliers(), table))));
        return out.with("warnings", fit.warnings())
                .with("notices", Notices.fields(fit.notices(), rows -> numbers(rows, table)))
                .with("solveSeconds", fit.solveSeconds());
    }

    public static Members of(Deletions result) {
        Table table = result.table().orElse(null);
        Members out = new Members()
                .with("criterion", result.criterion())
                .with("objective", result.objective())
                .with("subset", numbers(result.subset(), table))
                .with("certificate", Members.of(result.certificate()));
        addRows(out, "deleted", "deletedLabels", result.deleted(), table);
        return out.with("deltas", result.deltas()).with("warnings", result.warnings());
    }

    private static Members named(List<String> names, double[] values) {
        Members out = new Members();
        for (int j = 0; j < values.length; j++) {
            out.with(names.get(j), values[j]);
        }
        return out;
    }

    private static List<Integer> numbers(int[] rows, @Nullable Table table) {
        return Members.rows(rows, table == null ? row -> row : table::sourceRow);
    }

    /** Adds the numbers of some rows, and their labels if the table has any. */
    private static void addRows(Members out, String name, String labelsName, int[] rows, @Nullable Table table) {
        out.with(name, numbers(rows, table));
        if (table != null) {
            table.labels()
                    .ifPresent(
                            labels -> out.with(labelsName, Arrays.stream(rows).mapToObj(labels::text)));
        }
    }
}
