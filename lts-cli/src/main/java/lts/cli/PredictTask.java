package lts.cli;

import java.io.IOException;
import java.nio.file.Path;
import lts.io.ModelFile;
import lts.model.Model;
import lts.model.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Predict from a saved model.",
        footerHeading = "%nExamples:%n",
        footer = {"  lts fit old.csv --formula 'y ~ .' --save model.json", "  lts predict model.json new.csv"})
final class PredictTask extends Task {
    @Parameters(index = "0", paramLabel = "MODEL.json", description = "The file that 'lts fit --save' wrote.")
    private Path model = Path.of("");

    @Parameters(index = "1", paramLabel = "FILE", description = "The table, or - for standard input.")
    private String file = "";

    @Mixin
    private InputOptions input = new InputOptions();

    @Override
    void run(Terminal terminal) throws IOException {
        needsNoSolver(terminal);
        Model saved = ModelFile.read(model);
        Table table = input.read(file, terminal);
        terminal.warn(saved.warnings(table));
        format.writePredictions(saved, table, terminal.out);
    }
}
