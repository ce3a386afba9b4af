package lts.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lts.api.BadInputException;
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

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = 91,
            description =
                    "Load the solvers and JDBC drivers of the jars in a folder, beside those of LTS_PLUGINS. May be repeated.")
    private List<Path> plugins = new ArrayList<>();

    @Option(names = "--debug", order = 92, description = "Print the stack trace of a failure.")
    boolean debug;

    abstract void run(Terminal terminal) throws IOException;

    /** Says that plugins are of no use to this command. It is no error, as scripts pass the flag to every command. */
    void needsNoSolver(Terminal terminal) {
        if (!plugins.isEmpty()) {
            terminal.warn(List.of("this command needs no solver, so --plugins has no effect"));
        }
    }

    /** Returns the folders of --plugins, and those of LTS_PLUGINS that exist. */
    List<Path> pluginFolders() {
        List<Path> folders = new ArrayList<>(plugins);
        for (String folder : installedFolders()) {
            if (!folder.isEmpty() && Files.isDirectory(Path.of(folder))) {
                folders.add(Path.of(folder));
            }
        }
        return folders;
    }

    private static String[] installedFolders() {
        return System.getenv().getOrDefault("LTS_PLUGINS", "").split(File.pathSeparator, -1);
    }

    /** Discovers the solvers, and warns of those that could not be loaded. */
    Solvers solvers(Terminal terminal) {
        Solvers solvers = Solvers.installed();
        for (String folder : installedFolders()) {
            try {
                solvers = folder.isEmpty() ? solvers : solvers.withPlugins(Path.of(folder));
            } catch (BadInputException unreadable) {
                terminal.warn(List.of("LTS_PLUGINS: " + unreadable.getMessage()));
            }
        }
        for (Path folder : plugins) {
            solvers = solvers.withPlugins(folder);
        }
        terminal.warn(solvers.problems());
        return solvers;
    }
}
