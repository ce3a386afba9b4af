package lts.io;

import java.nio.file.Path;
import java.util.function.Function;
import lts.api.Remedy;
import lts.io.html.Pages;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.subset.Deletions;
import lts.model.subset.McdFit;
import lts.model.text.Remedies;

/**
 * Writes one HTML file: the name of the data's file, the verdict in plain words, the doubts, the summary, and plots. It needs no
 * network, and stays small however many rows there are.
 */
public final class HtmlReport {
    private HtmlReport() {}

    /** Writes a regression's report, whole or not at all. */
    public static void write(Fit fit, Path file) {
        write(fit, file, Remedies::asFlags);
    }

    /** Does the same with the remedies in a front end's own words, where the default is flags of the command line. */
    public static void write(Fit fit, Path file, Function<Remedy, String> spelling) {
        FileAccess.write(file, Pages.of(fit, spelling)::write);
    }

    /** Writes a report that compares the groups, and holds the reports of the first 24 and of those in doubt. */
    public static void write(GroupedFit groups, Path file) {
        write(groups, file, Remedies::asFlags);
    }

    /** Does the same with the remedies in a front end's own words. */
    public static void write(GroupedFit groups, Path file, Function<Remedy, String> spelling) {
        FileAccess.write(file, Pages.of(groups, spelling)::write);
    }

    /** Writes an MCD's report, with its distances. */
    public static void write(McdFit fit, Path file) {
        write(fit, file, Remedies::asFlags);
    }

    /** Does the same with the remedies in a front end's own words. */
    public static void write(McdFit fit, Path file, Function<Remedy, String> spelling) {
        FileAccess.write(file, Pages.of(fit, spelling)::write);
    }

    /** Writes an outlier search's report, with each deleted row's &delta;. */
    public static void write(Deletions result, Path file) {
        FileAccess.write(file, Pages.of(result)::write);
    }
}
