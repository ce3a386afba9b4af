package lts.cli;

import java.io.IOException;
import lts.api.BadInputException;
import lts.model.Interval;
import lts.model.Model;
import lts.model.Predictions;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Predict from a saved model.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lts fit old.csv --formula 'y ~ .' --save model.json",
            "  lts predict model.json new.csv",
            "  lts predict model.json new.csv --interval prediction --level 0.9"
        })
final class PredictTask extends SavedModelTask {
    @Option(
            names = "--interval",
            paramLabel = "KIND",
            order = 1,
            description = "Add intervals: confidence, for the mean, or prediction, for a new value.")
    private @Nullable Interval interval;

    @Override
    void check(boolean hasLevel) {
        if (hasLevel && interval == null) {
            throw new BadInputException("--level needs --interval confidence or --interval prediction");
        }
    }

    @Override
    void run(Terminal terminal, Model saved, Table table, double level) throws IOException {
        terminal.warn(saved.warnings(table));
        if (interval == null) {
            format.writePredictions(saved, table, terminal.out);
        } else {
            Predictions predictions = saved.predict(table, interval, level);
            terminal.warn(predictions.warnings());
            format.writePredictions(saved, predictions, terminal.out);
        }
    }
}
