package lts.io.json;

import java.io.IOException;
import lts.model.subset.Deletions;
import lts.model.subset.McdFit;
import lts.model.table.Table;
import lts.model.text.Members;
import lts.model.text.Notices;

/** The MCD and the two-stage outlier search as JSON. */
public final class SubsetJson {
    private SubsetJson() {}

    public static void mcd(JsonOut json, McdFit fit) throws IOException {
        json.beginObject();
        json.key("columns").value(fit.columns());
        json.key("n").value(fit.n());
        json.key("p").value(fit.columns().size());
        json.key("h").value(fit.subset().length);
        json.key("filteredRows").value(fit.filteredRows());
        json.key("missingRows").value(fit.missingRows());
        json.key("objective").value(fit.objective());
        json.key("subset").rows(fit.subset(), fit.table());
        SolverJson.certificate(json, fit.certificate());
        json.key("rawCentre").named(fit.columns(), fit.rawCentre());
        json.key("rawScatter").value(fit.rawScatter());
        json.key("centre").named(fit.columns(), fit.centre());
        json.key("scatter").value(fit.scatter());
        json.key("distances").value(fit.distances());
        json.key("cutoff").value(fit.cutoff());
        json.key("outliers").rows(fit.outliers(), fit.table());
        json.labels("outlierLabels", fit.outliers(), fit.table());
        int[] anomalies = fit.anomalies().rows();
        json.key("fdr").value(fit.anomalies().falseDiscoveryRate());
        json.key("anomalies").rows(anomalies, fit.table());
        json.labels("anomalyLabels", anomalies, fit.table());
        json.key("exactFit").value(fit.hyperplanes().length > 0);
        json.key("hyperplanes").value(fit.hyperplanes());
        if (fit.rival().isPresent()) {
            McdFit rival = fit.rival().get();
            json.key("rival").beginObject();
            json.key("objective").value(rival.objective());
            json.key("centre").named(fit.columns(), rival.centre());
            json.key("scatter").value(rival.scatter());
            json.key("outliers").rows(rival.outliers(), fit.table());
            json.endObject();
        }
        json.key("warnings").value(fit.warnings());
        json.key("notices").tree(Notices.fields(fit.notices(), rows -> Members.rows(rows, fit.table()::sourceRow)));
        json.key("solveSeconds").value(fit.solveSeconds());
        json.endObject();
    }

    public static void deletions(JsonOut json, Deletions result) throws IOException {
        Table table = result.table().orElse(null);
        json.beginObject();
        json.key("criterion").value(result.criterion());
        json.key("objective").value(result.objective());
        json.key("subset").rows(result.subset(), table);
        SolverJson.certificate(json, result.certificate());
        json.key("deleted").rows(result.deleted(), table);
        json.labels("deletedLabels", result.deleted(), table);
        json.key("deltas").value(result.deltas());
        json.key("warnings").value(result.warnings());
        json.endObject();
    }
}
