package lts.cli;

import java.io.IOException;
import lts.model.Inversion;
import lts.model.Model;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Find the dose or concentration behind each reading, from a saved line or curve.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lts curve standards.csv --formula 'signal ~ dose' --shape dose-response --save model.json",
            "  lts invert model.json unknowns.csv --sample id"
        })
final class InvertTask extends SavedModelTask {
    @Option(
            names = "--sample",
            paramLabel = "COLUMN",
            order = 1,
            description = "Average the replicates that share a value of this column.")
    private @Nullable String sample;

    @Override
    void run(Terminal terminal, Model saved, Table table, double level) throws IOException {
        Inversion inversion =
                sample == null ? Inversion.of(saved, table, level) : Inversion.of(saved, table, level, sample);
        terminal.warn(inversion.warnings());
        format.write(inversion, terminal.out);
    }
}
