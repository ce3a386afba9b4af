package lts.cli;

import java.io.IOException;
import java.util.List;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.RobustRegression;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that fits one formula to the table, or to each group of its rows. */
abstract class GroupsTask extends ModelTask {
    @Option(
            names = "--by",
            paramLabel = "COLUMN",
            order = 13,
            description = "Fit each group of rows, and compare them.")
    private @Nullable String by;

    @Mixin
    private DeriveOption derive = new DeriveOption();

    abstract Fit fit(RobustRegression regression, Table table);

    abstract GroupedFit fitBy(RobustRegression regression, Table table, String column);

    @Override
    final void run(Terminal terminal, RobustRegression regression, Table table) throws IOException {
        RobustRegression advising = derive.apply(regression).withAdvice(advice -> terminal.warn(List.of(advice)));
        if (by == null) {
            files.write(fit(advising, table), format, terminal);
        } else {
            files.write(fitBy(advising, table, by), format, terminal);
        }
    }
}
