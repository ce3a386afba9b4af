package lts.cli;

import java.io.IOException;
import java.util.List;
import lts.api.Solver;
import lts.api.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "List the installed solvers, or show one with its parameters.",
        footerHeading = "%nExamples:%n",
        footer = {"  lts solvers", "  lts solvers fast-lts"})
final class SolversTask extends Task {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "The solver to show.")
    private @Nullable String id;

    @Override
    void run(Terminal terminal) throws IOException {
        Solvers solvers = solvers(terminal);
        List<Solver> chosen = id == null ? solvers.all() : List.of(solvers.get(id));
        format.writeSolvers(chosen.stream().map(Solver::info).toList(), terminal.out);
    }
}
