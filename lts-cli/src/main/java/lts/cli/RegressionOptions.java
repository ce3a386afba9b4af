package lts.cli;

import lts.api.Settings;
import lts.api.Solvers;
import lts.model.RobustRegression;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what regression is wanted. */
final class RegressionOptions {
    @Option(
            names = "--formula",
            required = true,
            paramLabel = "FORMULA",
            order = 1,
            description = "The model in R's notation, such as 'y ~ .' or 'log(y) ~ x * factor(g)'.")
    String formula = "";

    @Mixin
    private RowOptions rows = new RowOptions();

    RobustRegression regression(Solvers solvers, Settings settings) {
        return rows.regression(solvers, settings);
    }
}
