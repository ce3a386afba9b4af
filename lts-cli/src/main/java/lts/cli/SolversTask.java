package lts.cli;

import java.io.IOException;
import java.util.List;
import lts.api.Solver;
import lts.api.Solvers;
import lts.api.SubsetMinimizer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "List the installed solvers, or show one with its parameters.",
        footerHeading = "%nExamples:%n",
        footer = {"  lts solvers", "  lts solvers fast-lts"})
final class SolversTask extends Task {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "The solver to show.")
    private @Nullable String id;

    @Option(names = "--minimizers", description = "Show the subset minimizers of mcd and outliers instead.")
    private boolean minimizers;

    @Override
    void run(Terminal terminal) throws IOException {
        Solvers solvers = solvers(terminal);
        if (minimizers) {
            List<SubsetMinimizer> shown = id == null ? solvers.minimizers() : List.of(solvers.minimizer(id));
            format.writeSolvers(shown.stream().map(SubsetMinimizer::info).toList(), terminal.out);
            return;
        }
        List<Solver> chosen = id == null ? solvers.all() : List.of(solvers.get(id));
        format.writeSolvers(chosen.stream().map(Solver::info).toList(), terminal.out);
    }
}
