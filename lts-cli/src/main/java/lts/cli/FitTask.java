package lts.cli;

import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.RobustRegression;
import lts.model.table.Table;
import picocli.CommandLine.Command;

@Command(
        description = "Fit by a robust estimator of your choice, with a certificate.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lts fit stackloss.csv --formula 'stack.loss ~ .'",
            "  lts fit sales.xlsx --formula 'log(revenue) ~ price + region' --estimator mm --report fit.html",
            "  lts fit towns.csv --formula 'cost ~ poly(size, 2)' --by region --label town",
            "  lts fit panel.csv --formula 'wage ~ tenure' --absorb firm,year --cluster firm",
            "  lts fit data.csv --formula 'y ~ x + z' --solver exact --time-limit 60",
            "  lts fit data.csv --formula 'y ~ .' --solver fast-lts --set starts=2000 --format json"
        })
final class FitTask extends GroupsTask {
    @Override
    Fit fit(RobustRegression regression, Table table) {
        return regression.withDiagnostics().fit(table, model.formula);
    }

    @Override
    GroupedFit fitBy(RobustRegression regression, Table table, String column) {
        return regression.withDiagnostics().fitBy(table, model.formula, column);
    }
}
