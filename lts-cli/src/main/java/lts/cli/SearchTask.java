package lts.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lts.api.BadInputException;
import lts.api.Settings;
import lts.api.Solvers;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a table and searches it. */
abstract class SearchTask extends Task {
    @Parameters(index = "0", paramLabel = "FILE", description = "The table, - for standard input, or a jdbc: address.")
    String file = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = 30,
            description = "Set a parameter of the solver; 'lts solvers ID' lists them. May be repeated.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "N", order = 31, description = "The seed of all random choices. Default: 1.")
    private long seed = Settings.defaults().seed();

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 32,
            description = "The most threads to use; the result is the same for any. Default: all processors.")
    private int threads = Settings.defaults().threads();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 33,
            description = "Stop the search then, and report the best so far. Ctrl-C does the same.")
    private @Nullable Double timeLimit;

    @Mixin
    private InputOptions input = new InputOptions();

    /** Returns the files that the command will write; null for those that were not asked for. */
    List<@Nullable Path> outputs() {
        return List.of();
    }

    /** Checks before a long search that its results have somewhere to go, and will destroy nothing. */
    private void checkOutputs() throws IOException {
        Set<Path> seen = new HashSet<>();
        for (Path output : outputs()) {
            if (output == null) {
                continue;
            }
            Path folder = output.toAbsolutePath().getParent();
            if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(output)) {
                throw new BadInputException("cannot write " + output + ": "
                        + (Files.isDirectory(output) ? "it is a folder" : "its folder does not exist"));
            }
            boolean isInput = Files.exists(output) && InputOptions.isInput(output, file);
            if (isInput || !seen.add(output.toAbsolutePath().normalize())) {
                throw new BadInputException("will not write " + output + ": it is "
                        + (isInput ? "the input" : "named twice") + "; choose another name");
            }
        }
    }

    abstract void run(Terminal terminal, Solvers solvers, Table table, Settings settings) throws IOException;

    @Override
    final void run(Terminal terminal) throws IOException {

        Settings settings =
                Settings.defaults().withSeed(seed).withThreads(threads).withListener(terminal::show);
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            settings = settings.with(parameter.getKey(), parameter.getValue());
        }
        if (timeLimit != null) {
            if (!(timeLimit >= 0)) {
                throw new BadInputException("--time-limit must be a number of seconds that is not negative");
            }
            settings = settings.withTimeLimit(Duration.ofNanos((long) (timeLimit * 1e9)));
        }
        Solvers solvers = solvers(terminal);
        checkOutputs();
        Table table = input.read(file, this, terminal, threads);

        run(terminal, solvers, table, settings.withCancellation(terminal.interrupt.arm()));
    }
}
