package lts.cli;

import java.io.IOException;
import java.nio.file.Path;
import lts.api.Settings;
import lts.io.ModelFile;
import lts.model.Model;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that applies a saved model to a table. */
abstract class SavedModelTask extends Task {
    @Parameters(index = "0", paramLabel = "MODEL.json", description = "The file that --save wrote.")
    private Path model = Path.of("");

    @Parameters(index = "1", paramLabel = "FILE", description = "The table, - for standard input, or a jdbc: address.")
    private String file = "";

    @Option(names = "--level", paramLabel = "P", order = 2, description = "The intervals' level. Default: 0.95.")
    private @Nullable Double level;

    @Mixin
    private InputOptions input = new InputOptions();

    /** Refuses options that do not go together, before anything is read. */
    void check(boolean hasLevel) {}

    abstract void run(Terminal terminal, Model saved, Table table, double confidence) throws IOException;

    @Override
    final void run(Terminal terminal) throws IOException {
        if (!InputOptions.isDatabase(file)) {
            needsNoSolver(terminal);
        }
        check(level != null);
        Model saved = ModelFile.read(model);
        run(
                terminal,
                saved,
                input.read(file, this, terminal, Settings.defaults().threads()),
                level == null ? 0.95 : level);
    }
}
