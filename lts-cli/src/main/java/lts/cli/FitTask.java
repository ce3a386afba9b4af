package lts.cli;

import java.io.IOException;
import java.util.List;
import lts.model.RobustRegression;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Fit a robust regression.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lts fit stackloss.csv --formula 'stack.loss ~ .'",
            "  lts fit sales.xlsx --formula 'log(revenue) ~ price + region' --estimator mm --report fit.html",
            "  lts fit towns.csv --formula 'cost ~ poly(size, 2)' --by region --label town",
            "  lts fit panel.csv --formula 'wage ~ tenure' --absorb firm,year --cluster firm",
            "  lts fit data.csv --formula 'y ~ x + z' --solver exact --time-limit 60",
            "  lts fit data.csv --formula 'y ~ .' --solver fast-lts --set starts=2000 --format json"
        })
final class FitTask extends ModelTask {
    @Option(
            names = "--by",
            paramLabel = "COLUMN",
            order = 13,
            description = "Fit each group of rows, and compare them.")
    private @Nullable String by;

    @Override
    void run(Terminal terminal, RobustRegression regression, Table table) throws IOException {
        RobustRegression advising = regression.withAdvice(advice -> terminal.warn(List.of(advice)));
        if (by == null) {
            files.write(advising.fit(table, model.formula), format, terminal);
        } else {
            files.write(advising.fitBy(table, model.formula, by), format, terminal);
        }
    }
}
