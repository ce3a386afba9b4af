package lts.cli;

import java.io.IOException;
import java.nio.file.Path;
import lts.api.Settings;
import lts.io.ModelFile;
import lts.model.Inversion;
import lts.model.Model;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Find the dose or concentration behind each reading, from a saved line or curve.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lts curve standards.csv --formula 'signal ~ dose' --shape dose-response --save model.json",
            "  lts invert model.json unknowns.csv --sample id"
        })
final class InvertTask extends Task {
    @Parameters(index = "0", paramLabel = "MODEL.json", description = "The file that --save wrote.")
    private Path model = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "The readings, - for standard input, or a jdbc: address.")
    private String file = "";

    @Option(
            names = "--sample",
            paramLabel = "COLUMN",
            order = 1,
            description = "Average the replicates that share a value of this column.")
    private @Nullable String sample;

    @Option(names = "--level", paramLabel = "P", order = 2, description = "The intervals' level. Default: 0.95.")
    private double level = 0.95;

    @Mixin
    private InputOptions input = new InputOptions();

    @Override
    void run(Terminal terminal) throws IOException {
        if (!InputOptions.isDatabase(file)) {
            needsNoSolver(terminal);
        }
        Model saved = ModelFile.read(model);
        Table table = input.read(file, this, terminal, Settings.defaults().threads());
        Inversion inversion =
                sample == null ? Inversion.of(saved, table, level) : Inversion.of(saved, table, level, sample);
        terminal.warn(inversion.warnings());
        format.write(inversion, terminal.out);
    }
}
