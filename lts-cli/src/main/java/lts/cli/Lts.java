package lts.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import lts.api.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The top command: it parses the arguments, and turns failures into messages and exit codes. */
@Command(
        name = "lts",
        description = "High-breakdown robust regression, with a certificate.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {"  lts regress data.csv --formula 'y ~ .'", "  lts fit --help"},
        versionProvider = Lts.Version.class)
final class Lts {
    private static final int BAD_INPUT = 2;

    private Lts() {}

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {version()};
        }
    }

    private static String version() {
        java.lang.module.ModuleDescriptor module = Lts.class.getModule().getDescriptor();
        return "lts "
                + (module == null
                        ? Objects.toString(Lts.class.getPackage().getImplementationVersion(), "")
                        : module.rawVersion().orElse(""));
    }

    /** Returns the parser: for the command that the arguments name or, if they name none, for all. */
    static CommandLine commandLine(String... args) {
        CommandLine line = new CommandLine(new Lts());
        Map<String, Supplier<Task>> tasks = new LinkedHashMap<>();
        tasks.put("regress", RegressTask::new);
        tasks.put("fit", FitTask::new);
        tasks.put("curve", CurveTask::new);
        tasks.put("predict", PredictTask::new);
        tasks.put("invert", InvertTask::new);
        tasks.put("anova", AnovaTask::new);
        tasks.put("select", SelectTask::new);
        tasks.put("compare", CompareTask::new);
        tasks.put("mcd", McdTask::new);
        tasks.put("outliers", OutliersTask::new);
        tasks.put("solvers", SolversTask::new);
        tasks.put("completion", CompletionTask::new);
        // Reading a command's annotations takes time, so only the one that is asked for is read.
        boolean named = args.length > 0 && tasks.containsKey(args[0]);
        tasks.forEach((name, task) -> {
            if (!named || name.equals(args[0])) {
                line.addSubcommand(name, task.get());
            }
        });
        return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    static int run(Terminal terminal, String... args) {
        PrintWriter out = new PrintWriter(terminal.out);
        terminal.keepSecrets(args);
        try {
            if (args.length == 1 && args[0].equals("--version")) {
                out.println(version());
                return 0;
            }
            Task plain = PlainFit.of(args);
            return plain == null ? parseAndRun(terminal, out, args) : execute(plain, terminal);
        } finally {
            out.flush();
            terminal.err.flush();
        }
    }

    private static int parseAndRun(Terminal terminal, PrintWriter out, String... args) {
        CommandLine line = commandLine(args).setOut(out).setErr(terminal.err);
        try {
            CommandLine.ParseResult parsed = line.parseArgs(args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            }
            if (!parsed.hasSubcommand()) {
                line.usage(terminal.err);
                return BAD_INPUT;
            }
            return execute((Task) parsed.subcommand().commandSpec().userObject(), terminal);
        } catch (CommandLine.ParameterException usage) {
            terminal.say(String.valueOf(usage.getMessage()));
            CommandLine.UnmatchedArgumentException.printSuggestions(usage, terminal.err);
            terminal.err.println(
                    "See '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return BAD_INPUT;
        }
    }

    private static int execute(Task task, Terminal terminal) {
        try {
            task.run(terminal);
            return 0;
        } catch (IOException | RuntimeException | Error failure) {
            boolean memory = failure instanceof OutOfMemoryError;
            if (memory) {
                terminal.say(
                        "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                                + " MB; allow more, as in LTS_JAVA_OPTS=-Xmx8g, or use fewer rows or columns");
            } else if (failure instanceof BadInputException) {
                terminal.say(String.valueOf(failure.getMessage()));
            } else if (!hasReaderLeft(failure)) {
                terminal.say((failure instanceof IllegalStateException ? failure.getMessage() : failure)
                        + (task.debug ? "" : " (--debug shows where)"));
            }
            if (task.debug) {
                terminal.printStackTrace(failure);
            }
            return memory || failure instanceof BadInputException ? BAD_INPUT : 1;
        }
    }

    /** A reader such as head closes the pipe when it has enough, which needs no message. Java has no type for that. */
    private static boolean hasReaderLeft(Throwable failure) {
        return failure instanceof IOException && "Broken pipe".equals(failure.getMessage());
    }
}
