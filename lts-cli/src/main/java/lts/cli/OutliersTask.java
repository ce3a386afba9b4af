package lts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import lts.api.BadInputException;
import lts.api.Settings;
import lts.api.Solvers;
import lts.io.HtmlReport;
import lts.model.subset.Deletions;
import lts.model.subset.OutlierSearch;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Unmask outliers in two stages: delete the rows that matter most, then put each back alone.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lts outliers hbk.csv --columns X1,X2,X3",
            "  lts outliers waits.csv --criterion exponential --columns minutes",
            "  lts outliers stars.csv --formula 'log.light ~ log.Te' --delete 10"
        })
final class OutliersTask extends SearchTask {
    private enum Measure {
        TRACE,
        EXPONENTIAL,
        NORMAL,
        REGRESSION
    }

    @Mixin
    private SubsetOptions options = new SubsetOptions();

    @Option(
            names = "--criterion",
            paramLabel = "NAME",
            order = 2,
            description = "trace (the default), or the likelihood displacement"
                    + " of an exponential mean, a normal mean or a regression: exponential, normal, regression.")
    private @Nullable Measure measure;

    @Option(
            names = "--formula",
            paramLabel = "FORMULA",
            order = 4,
            description = "The model, for the criterion regression.")
    private @Nullable String formula;

    @Option(
            names = "--delete",
            paramLabel = "M",
            order = 5,
            description = "Rows to delete in the first stage. Default: half.")
    private @Nullable Integer deleted;

    @Option(
            names = "--sigma",
            paramLabel = "S",
            order = 6,
            description = "The known standard deviation, for normal and regression. Default: 1.")
    private @Nullable Double sigma;

    @Override
    List<@Nullable Path> outputs() {
        return Collections.singletonList(options.report);
    }

    @Override
    void run(Terminal terminal, Solvers solvers, Table input, Settings settings) throws IOException {
        Table table = options.label.apply(input);
        Measure chosen = measure != null ? measure : formula == null ? Measure.TRACE : Measure.REGRESSION;
        if ((chosen == Measure.REGRESSION) != (formula != null) || (formula != null && !options.columns.isEmpty())) {
            throw new BadInputException("the criterion regression takes --formula, and the others take --columns");
        }
        if (sigma != null && chosen != Measure.NORMAL && chosen != Measure.REGRESSION) {
            throw new BadInputException("--sigma belongs to the criteria normal and regression; leave it out");
        }
        double known = sigma == null ? 1 : sigma;
        OutlierSearch search = OutlierSearch.using(solvers).withSettings(settings);
        search = options.where.apply(search, OutlierSearch::withWhere);
        search = deleted == null ? search : search.withDeleted(deleted);
        search = options.minimizer == null ? search : search.withMinimizer(options.minimizer);
        Deletions result = switch (chosen) {
            case TRACE -> search.byTrace(table, options.columns);
            case EXPONENTIAL -> search.byExponentialMean(table, options.columns);
            case NORMAL -> search.byNormalMean(table, options.columns, known);
            case REGRESSION -> search.byRegression(table, Objects.requireNonNull(formula), known);
        };
        terminal.warn(result.warnings());
        format.write(result, terminal.out);
        if (options.report != null) {
            HtmlReport.write(result, options.report);
        }
    }
}
