package lts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lts.api.Settings;
import lts.api.Solvers;
import lts.io.HtmlReport;
import lts.io.ModelFile;
import lts.io.RowsFile;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.Model;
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
            "  lts fit sales.xlsx --formula 'log(revenue) ~ price + region' --estimator mm --report fit.html",
            "  lts fit towns.csv --formula 'cost ~ poly(size, 2)' --by region --label town",
            "  lts fit data.csv --formula 'y ~ x + z' --solver exact --time-limit 60",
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

    @Option(
            names = "--by",
            paramLabel = "COLUMN",
            order = 13,
            description = "Fit each group of rows, and compare them.")
    private @Nullable String by;

    @Mixin
    private LabelOption label = new LabelOption();

    @Option(names = "--save", paramLabel = "MODEL.json", order = 20, description = "Save the model for 'lts predict'.")
    private @Nullable Path save;

    @Option(
            names = "--rows",
            paramLabel = "OUT.csv",
            order = 21,
            description = "Write the rows with their residuals, distances, classes and weights.")
    private @Nullable Path rows;

    @Option(
            names = "--report",
            paramLabel = "OUT.html",
            order = 22,
            description = "Write a page with the summary and plots.")
    private @Nullable Path report;

    @Override
    List<@Nullable Path> outputs() {
        return Arrays.asList(save, rows, report);
    }

    @Override
    void run(Terminal terminal, Solvers solvers, Table table, Settings settings) throws IOException {
        RobustRegression regression = model.regression(solvers, settings).withDiagnostics();
        regression = estimator == null ? regression : regression.withEstimator(estimator);
        regression = solver == null ? regression : regression.withSolver(solver);
        if (by == null) {
            Fit fit = regression.fit(label.apply(table), model.formula);
            terminal.warn(fit.warnings());
            format.write(fit, terminal.out);
            writeFiles(fit::model, file -> RowsFile.write(fit, file), file -> HtmlReport.write(fit, file));
        } else {
            GroupedFit groups = regression.fitBy(label.apply(table), model.formula, by);
            terminal.warn(groups.warnings());
            format.write(groups, terminal.out);
            writeFiles(groups::model, file -> RowsFile.write(groups, file), file -> HtmlReport.write(groups, file));
        }
    }

    private void writeFiles(Supplier<Model> fitted, Consumer<Path> writeRows, Consumer<Path> writeReport) {
        if (save != null) {
            ModelFile.write(fitted.get(), save);
        }
        if (rows != null) {
            writeRows.accept(rows);
        }
        if (report != null) {
            writeReport.accept(report);
        }
    }
}
