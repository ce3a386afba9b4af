package lts.cli;

import java.io.IOException;
import lts.api.BadInputException;
import lts.io.Format;
import picocli.CommandLine.Command;

@Command(
        description = "Print a script that completes commands and options in bash and zsh.",
        footerHeading = "%nExamples:%n",
        footer = "  source <(lts completion)")
final class CompletionTask extends Task {
    @Override
    void run(Terminal terminal) throws IOException {
        if (format != Format.TEXT) {
            throw new BadInputException("a completion script has no JSON form; leave --format out");
        }
        needsNoSolver(terminal);
        terminal.out.write(picocli.AutoComplete.bash("lts", Lts.commandLine()));
    }
}
