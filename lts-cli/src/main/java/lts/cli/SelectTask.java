package lts.cli;

import java.io.IOException;
import lts.model.RobustRegression;
import lts.model.TermSelection;
import lts.model.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Drop the terms that do not help to predict, and fit the rest.",
        footerHeading = "%nExamples:%n",
        footer = "  lts select data.csv --formula 'y ~ .' --save model.json")
final class SelectTask extends ModelTask {
    @Mixin
    private FamilyOption family = new FamilyOption();

    @Override
    void run(Terminal terminal, RobustRegression regression, Table table) throws IOException {
        TermSelection selection = family.apply(regression).withDiagnostics().select(table, model.formula);
        terminal.warn(selection.fit().warnings());
        format.write(selection, terminal.out);
        files.write(selection.fit());
    }
}
