package lts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lts.api.Settings;
import lts.api.Solvers;
import lts.model.TermSelection;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Drop the terms that do not help to predict, and fit the rest.",
        footerHeading = "%nExamples:%n",
        footer = "  lts select data.csv --formula 'y ~ .' --save model.json")
final class SelectTask extends SearchTask {
    @Mixin
    private RegressionOptions model = new RegressionOptions();

    @Mixin
    private EstimatorOptions estimator = new EstimatorOptions();

    @Mixin
    private LabelOption label = new LabelOption();

    @Mixin
    private FitFiles files = new FitFiles();

    @Override
    List<@Nullable Path> outputs() {
        return files.paths();
    }

    @Override
    void run(Terminal terminal, Solvers solvers, Table table, Settings settings) throws IOException {
        TermSelection selection = estimator
                .apply(model.regression(solvers, settings))
                .withDiagnostics()
                .select(label.apply(table), model.formula);
        terminal.warn(selection.fit().warnings());
        format.write(selection, terminal.out);
        files.write(selection.fit());
    }
}
