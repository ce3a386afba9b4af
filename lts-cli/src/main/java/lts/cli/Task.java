package lts.cli;

import java.io.IOException;
import lts.api.Solvers;
import lts.io.Format;
import picocli.CommandLine.Option;

/** A command, with the options that all commands take. */
abstract class Task {
    @Option(
            names = "--format",
            paramLabel = "text|json",
            order = 90,
            description = "The form of the results. Default: text.")
    Format format = Format.TEXT;

    @Option(names = "--debug", order = 92, description = "Print the stack trace of a failure.")
    boolean debug;

    abstract void run(Terminal terminal) throws IOException;

    /** Discovers the solvers, and warns of those that could not be loaded. */
    Solvers solvers(Terminal terminal) {
        Solvers solvers = Solvers.installed();
        terminal.warn(solvers.problems());
        return solvers;
    }
}
