package lts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lts.api.Settings;
import lts.api.Solvers;
import lts.model.RobustRegression;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** A command that ends with a fitted regression, which it can save and report. */
abstract class ModelTask extends SearchTask {
    @Mixin
    final RegressionOptions model = new RegressionOptions();

    @Mixin
    final EstimatorOptions estimator = new EstimatorOptions();

    @Mixin
    private final LabelOption label = new LabelOption();

    @Mixin
    final FitFiles files = new FitFiles();

    @Override
    final List<@Nullable Path> outputs() {
        return files.paths();
    }

    @Override
    final void run(Terminal terminal, Solvers solvers, Table table, Settings settings) throws IOException {
        run(terminal, estimator.apply(model.regression(solvers, settings)), label.apply(table));
    }

    abstract void run(Terminal terminal, RobustRegression regression, Table table) throws IOException;
}
