package lts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lts.api.Settings;
import lts.api.Solvers;
import lts.io.HtmlReport;
import lts.io.RowsFile;
import lts.model.subset.Mcd;
import lts.model.subset.McdFit;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        description = "Estimate a robust centre and scatter by the minimum covariance determinant.",
        footerHeading = "%nExamples:%n",
        footer = {"  lts mcd bushfire.csv", "  lts mcd hbk.csv --columns X1,X2,X3 --report distances.html"})
final class McdTask extends SearchTask {
    @Mixin
    private SubsetOptions options = new SubsetOptions();

    @Mixin
    private CoverageOptions coverage = new CoverageOptions();

    @Mixin
    private RateOption rate = new RateOption();

    @Option(
            names = "--rows",
            paramLabel = "OUT.csv",
            order = 21,
            description = "Write the rows with their distances and p-values, and mark the anomalies.")
    private @Nullable Path rows;

    @Spec
    private @Nullable CommandSpec command;

    @Override
    List<@Nullable Path> outputs() {
        return Arrays.asList(rows, options.report);
    }

    @Override
    void run(Terminal terminal, Solvers solvers, Table table, Settings settings) throws IOException {
        Mcd mcd = coverage.apply(Mcd.using(solvers).withSettings(settings), Mcd::withH, Mcd::withAlpha);
        mcd = options.where.apply(mcd, Mcd::withWhere);
        mcd = rate.apply(mcd, Mcd::withFalseDiscoveryRate);
        McdFit fit = (options.minimizer == null ? mcd : mcd.withMinimizer(options.minimizer))
                .fit(options.label.apply(table), options.columns);
        terminal.warn(fit.warnings());
        format.write(fit, terminal.out);
        if (rows != null) {
            RowsFile.write(fit, rows);
        }
        if (options.report != null) {
            HtmlReport.write(fit, options.report, new Rerun(command));
        }
    }
}
