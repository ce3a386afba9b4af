package lts.cli;

import java.io.IOException;
import java.nio.file.Path;
import lts.api.BadInputException;
import lts.api.Settings;
import lts.io.ModelFile;
import lts.model.Interval;
import lts.model.Model;
import lts.model.Predictions;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Predict from a saved model.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lts fit old.csv --formula 'y ~ .' --save model.json",
            "  lts predict model.json new.csv",
            "  lts predict model.json new.csv --interval prediction --level 0.9"
        })
final class PredictTask extends Task {
    @Parameters(index = "0", paramLabel = "MODEL.json", description = "The file that --save wrote.")
    private Path model = Path.of("");

    @Parameters(index = "1", paramLabel = "FILE", description = "The table, - for standard input, or a jdbc: address.")
    private String file = "";

    @Option(
            names = "--interval",
            paramLabel = "KIND",
            order = 1,
            description = "Add intervals: confidence, for the mean, or prediction, for a new value.")
    private @Nullable Interval interval;

    @Option(names = "--level", paramLabel = "P", order = 2, description = "The intervals' level. Default: 0.95.")
    private @Nullable Double level;

    @Mixin
    private InputOptions input = new InputOptions();

    @Override
    void run(Terminal terminal) throws IOException {
        if (!InputOptions.isDatabase(file)) {
            needsNoSolver(terminal);
        }
        if (level != null && interval == null) {
            throw new BadInputException("--level needs --interval confidence or --interval prediction");
        }
        Model saved = ModelFile.read(model);
        Table table = input.read(file, this, terminal, Settings.defaults().threads());
        terminal.warn(saved.warnings(table));
        if (interval == null) {
            format.writePredictions(saved, table, terminal.out);
        } else {
            Predictions predictions = saved.predict(table, interval, level == null ? 0.95 : level);
            terminal.warn(predictions.warnings());
            format.writePredictions(saved, predictions, terminal.out);
        }
    }
}
