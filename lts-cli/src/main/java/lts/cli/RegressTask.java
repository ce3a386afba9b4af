package lts.cli;

import java.util.Objects;
import lts.io.Format;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.RobustRegression;
import lts.model.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description =
                "Fit least squares, or a generalised linear model, to all rows but the anomalies, and say what to doubt.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lts regress stars.csv --formula 'log.light ~ log.Te'",
            "  lts regress sales.xlsx --formula 'log(revenue) ~ price + region' --report sales.html",
            "  lts regress visits.csv --formula 'calls ~ age + offset(log(years))' --family poisson",
            "  lts regress panel.csv --formula 'wage ~ tenure' --absorb firm,year --cluster firm"
        })
final class RegressTask extends GroupsTask {
    @Mixin
    private FamilyOption family = new FamilyOption();

    /** The summary needs no robust distances, whose search takes as long as the fit. */
    private RobustRegression prepared(RobustRegression regression) {
        return format == Format.TEXT && files.paths().stream().allMatch(Objects::isNull)
                ? family.apply(regression)
                : family.apply(regression).withDiagnostics();
    }

    @Override
    Fit fit(RobustRegression regression, Table table) {
        return prepared(regression).regress(table, model.formula);
    }

    @Override
    GroupedFit fitBy(RobustRegression regression, Table table, String column) {
        return prepared(regression).regressBy(table, model.formula, column);
    }
}
