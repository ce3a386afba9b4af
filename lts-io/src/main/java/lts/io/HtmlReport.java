package lts.io;

import java.nio.file.Path;
import java.util.List;
import lts.io.html.FitPlots;
import lts.io.html.Page;
import lts.io.html.Plot;
import lts.io.html.SubsetPlots;
import lts.io.text.FitText;
import lts.io.text.SubsetText;
import lts.model.Fit;
import lts.model.subset.Deletions;
import lts.model.subset.McdFit;

/** Writes one HTML file with a summary and plots. It needs no network, and stays small however many rows there are. */
public final class HtmlReport {
    private HtmlReport() {}

    /** Writes a regression's report, whole or not at all. */
    public static void write(Fit fit, Path file) {
        write(file, "Robust regression", FitText.of(fit), fit.warnings(), FitPlots.of(fit));
    }

    /** Writes an MCD's report, with its distances. */
    public static void write(McdFit fit, Path file) {
        write(file, "Minimum covariance determinant", SubsetText.mcd(fit), fit.warnings(), SubsetPlots.of(fit));
    }

    /** Writes an outlier search's report, with each deleted row's &delta;. */
    public static void write(Deletions result, Path file) {
        write(
                file,
                "Two-stage outlier search",
                SubsetText.deletions(result),
                result.warnings(),
                SubsetPlots.of(result));
    }

    private static void write(Path file, String title, String summary, List<String> warnings, List<Plot> plots) {
        FileAccess.write(file, out -> Page.write(out, title, summary, warnings, plots));
    }
}
