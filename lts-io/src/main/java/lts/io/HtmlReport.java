package lts.io;

import java.nio.file.Path;
import java.util.function.Function;
import lts.api.Remedy;
import lts.io.html.CurvePlots;
import lts.io.html.Findings;
import lts.io.html.FitPlots;
import lts.io.html.GroupPlots;
import lts.io.html.McdPlots;
import lts.io.html.Page;
import lts.io.html.SubsetPlots;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.subset.Deletions;
import lts.model.subset.McdFit;
import lts.model.table.Table;
import lts.model.text.Remedies;

/**
 * Writes one HTML file: the name of the data's file, the verdict in plain words, the doubts, the summary, and plots. It needs no
 * network, and stays small however many rows there are.
 */
public final class HtmlReport {
    /** Each group's plots take up to a third of a megabyte. */
    private static final int MOST_GROUPS_IN_DETAIL = 24;

    private HtmlReport() {}

    /** Writes a regression's report, whole or not at all. */
    public static void write(Fit fit, Path file) {
        write(fit, file, Remedies::asFlags);
    }

    /** Does the same with the remedies in a front end's own words, where the default is flags of the command line. */
    public static void write(Fit fit, Path file, Function<Remedy, String> spelling) {
        Page page = new Page(kind(fit), fit.table().source(), Findings.of(fit), fit.warnings(), spelling);
        describe(fit, page);
        FileAccess.write(file, page::write);
    }

    private static String kind(Fit fit) {
        return fit.isCurve() ? "Robust curve" : "Robust regression";
    }

    private static void describe(Fit fit, Page page) {
        FitPlots plots = new FitPlots(fit);
        page.doubts(fit.notices(), plots::behind);
        page.around(plots.general(), fit::summarise);
    }

    /** Writes a report that compares the groups, and holds the report of each of the first 24. */
    public static void write(GroupedFit groups, Path file) {
        write(groups, file, Remedies::asFlags);
    }

    /** Does the same with the remedies in a front end's own words, where the default is flags of the command line. */
    public static void write(GroupedFit groups, Path file, Function<Remedy, String> spelling) {
        Page page = new Page(
                kind(groups.fits().values().iterator().next()) + " by " + groups.column(),
                groups.table().source(),
                Findings.of(groups),
                groups.warnings(),
                spelling);
        page.multiples(CurvePlots.multiples(groups), groups.fits().size());
        page.summary(groups::compare);
        page.plots(GroupPlots.of(groups));
        int shown = Math.min(MOST_GROUPS_IN_DETAIL, groups.fits().size());
        page.heading(
                shown == groups.fits().size()
                        ? "Each group"
                        : "The first " + shown + " of " + groups.fits().size() + " groups");
        groups.fits().entrySet().stream().limit(shown).forEach(group -> {
            Fit fit = group.getValue();
            page.folded(
                    groups.column() + " = " + group.getKey() + ": " + Findings.inBrief(fit),
                    Findings.of(fit),
                    () -> describe(fit, page));
        });
        FileAccess.write(file, page::write);
    }

    /** Writes an MCD's report, with its distances. */
    public static void write(McdFit fit, Path file) {
        write(fit, file, Remedies::asFlags);
    }

    /** Does the same with the remedies in a front end's own words, where the default is flags of the command line. */
    public static void write(McdFit fit, Path file, Function<Remedy, String> spelling) {
        Page page = new Page(
                "Minimum covariance determinant", fit.table().source(), Findings.of(fit), fit.warnings(), spelling);
        McdPlots plots = new McdPlots(fit);
        page.doubts(fit.notices(), plots::behind);
        page.around(plots.general(), fit::summarise);
        FileAccess.write(file, page::write);
    }

    /** Writes an outlier search's report, with each deleted row's &delta;. */
    public static void write(Deletions result, Path file) {
        Page page = new Page(
                "Two-stage outlier search",
                result.table().flatMap(Table::source),
                Findings.of(result),
                result.warnings(),
                Remedies::asFlags);
        page.plots(SubsetPlots.of(result));
        page.summary(result::summarise);
        FileAccess.write(file, page::write);
    }
}
