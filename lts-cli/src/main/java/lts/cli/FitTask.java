package lts.cli;

import java.io.IOException;
import lts.api.Settings;
import lts.api.Solvers;
import lts.model.Fit;
import lts.model.RobustRegression;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Fit a robust regression.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lts fit stackloss.csv --formula 'stack.loss ~ .'",
            "  lts fit data.csv --formula 'y ~ .' --solver fast-lts --set starts=2000 --format json"
        })
final class FitTask extends SearchTask {
    @Mixin
    private RegressionOptions model = new RegressionOptions();

    @Option(
            names = "--estimator",
            paramLabel = "ID",
            order = 2,
            description = "lts (the default), s, tau, mm, or a plugin's.")
    private @Nullable String estimator;

    @Option(
            names = "--solver",
            paramLabel = "ID",
            order = 3,
            description = "One of 'lts solvers'. Default: the best heuristic, then a proof if one is cheap.")
    private @Nullable String solver;

    @Override
    void run(Terminal terminal, Solvers solvers, Table table, Settings settings) throws IOException {
        RobustRegression regression = model.regression(solvers, settings);
        regression = estimator == null ? regression : regression.withEstimator(estimator);
        regression = solver == null ? regression : regression.withSolver(solver);
        Fit fit = regression.fit(table, model.formula);
        terminal.warn(fit.warnings());
        format.write(fit, terminal.out);
    }
}
