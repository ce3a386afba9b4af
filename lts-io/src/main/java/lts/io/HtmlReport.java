package lts.io;

import java.nio.file.Path;
import java.util.List;
import lts.io.html.FitPlots;
import lts.io.html.Page;
import lts.io.html.Plot;
import lts.io.html.SubsetPlots;
import lts.model.Fit;
import lts.model.subset.Deletions;
import lts.model.subset.McdFit;
import lts.model.table.SummaryWriter;

/** Writes one HTML file with a summary and plots. It needs no network, and stays small however many rows there are. */
public final class HtmlReport {
    private HtmlReport() {}

    /** Writes a regression's report, whole or not at all. */
    public static void write(Fit fit, Path file) {
        write(file, "Robust regression", SummaryWriter.plainText(fit::summarise), fit.warnings(), FitPlots.of(fit));
    }

    /** Writes an MCD's report, with its distances. */
    public static void write(McdFit fit, Path file) {
        write(
                file,
                "Minimum covariance determinant",
                SummaryWriter.plainText(fit::summarise),
                fit.warnings(),
                SubsetPlots.of(fit));
    }

    /** Writes an outlier search's report, with each deleted row's &delta;. */
    public static void write(Deletions result, Path file) {
        write(
                file,
                "Two-stage outlier search",
                SummaryWriter.plainText(result::summarise),
                result.warnings(),
                SubsetPlots.of(result));
    }

    private static void write(Path file, String title, String summary, List<String> warnings, List<Plot> plots) {
        FileAccess.write(file, out -> Page.write(out, title, summary, warnings, plots));
    }
}
