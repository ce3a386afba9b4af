package lts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lts.io.Format;
import lts.io.HtmlReport;
import lts.io.ModelFile;
import lts.io.RowsFile;
import lts.model.Fit;
import lts.model.GroupedFit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that write a fit to files. */
final class FitFiles {
    @Option(names = "--save", paramLabel = "MODEL.json", order = 20, description = "Save the model for 'lts predict'.")
    private @Nullable Path save;

    @Option(
            names = "--rows",
            paramLabel = "OUT.csv",
            order = 21,
            description = "Write the rows with their residuals, distances, classes and weights.")
    private @Nullable Path rows;

    @Option(
            names = "--report",
            paramLabel = "OUT.html",
            order = 22,
            description = "Write a page with the summary and plots.")
    private @Nullable Path report;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    List<@Nullable Path> paths() {
        return Arrays.asList(save, rows, report);
    }

    /** Prints a fit and its warnings, and then writes the files. */
    void write(Fit fit, Format format, Terminal terminal) throws IOException {
        terminal.warn(fit.warnings());
        format.write(fit, terminal.out);
        write(fit);
    }

    void write(Fit fit) {
        if (save != null) {
            ModelFile.write(fit.model(), save);
        }
        if (rows != null) {
            RowsFile.write(fit, rows);
        }
        if (report != null) {
            HtmlReport.write(fit, report, new Rerun(command));
        }
    }

    void write(GroupedFit groups, Format format, Terminal terminal) throws IOException {
        terminal.warn(groups.warnings());
        format.write(groups, terminal.out);
        if (save != null) {
            ModelFile.write(groups.model(), save);
        }
        if (rows != null) {
            RowsFile.write(groups, rows);
        }
        if (report != null) {
            HtmlReport.write(groups, report, new Rerun(command));
        }
    }
}
