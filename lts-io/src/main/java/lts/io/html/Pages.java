package lts.io.html;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.subset.Deletions;
import lts.model.subset.McdFit;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Remedies;

/** The page of each kind of result. */
public final class Pages {
    private Pages() {}

    public static Page of(Fit fit, Function<Remedy, String> spelling) {
        Page page = new Page(kind(fit), fit.table().source(), spelling);
        describe(fit, "", true, AnomalyList.MOST_ROWS, page);
        return page;
    }

    private static String kind(Fit fit) {
        return fit.isCurve() ? "Robust curve" : "Robust regression";
    }

    /** Adds the report of a fit, which may be that of a group. */
    static void describe(Fit fit, String group, boolean withPlots, int mostAnomalies, Page page) {
        Doubts doubts = Doubts.of(fit);
        Caption caption = Caption.of(group, fit);
        FitPlots plots = new FitPlots(fit);
        page.finding(Findings.of(fit, page.spelling()));
        page.warnings(doubts.without(fit.notices()));
        page.doubts(
                doubts,
                doubt -> Figure.of(withPlots ? plots.behind(doubt).stream().toList() : List.of(), caption));
        page.around(
                Figure.of(withPlots ? plots.general() : List.of(), caption),
                new Markup(
                        page.spelling(),
                        verdict -> AnomalyList.of(verdict, fit.diagnostics().columnsRead(), mostAnomalies)),
                fit::summarise);
        if (!withPlots) {
            page.paragraph("The page has no room for this group's plots. Fit it alone to see them.");
        }
    }

    public static Page of(GroupedFit groups, Function<Remedy, String> spelling) {
        Page page = new Page(
                kind(groups.fits().values().iterator().next()) + " by " + groups.column(),
                groups.table().source(),
                spelling);
        new GroupPage(groups, page).fill();
        return page;
    }

    public static Page of(McdFit fit, Function<Remedy, String> spelling) {
        String kind = "Minimum covariance determinant";
        Page page = new Page(kind, fit.table().source(), spelling);
        List<Notice> notices = fit.notices();
        Doubts doubts = Doubts.among(notices);
        Caption caption = new Caption(doubts.mark(), Caption.origin(fit.table().source(), kind));
        List<Variable> columns =
                IntStream.range(0, fit.columns().size()).mapToObj(fit::variable).toList();
        McdPlots plots = new McdPlots(fit);
        page.finding(Findings.of(fit, spelling));
        page.warnings(doubts.without(notices));
        page.doubts(doubts, doubt -> Figure.of(plots.behind(doubt).stream().toList(), caption));
        page.around(
                Figure.of(plots.general(), caption),
                new Markup(spelling, verdict -> AnomalyList.of(verdict, columns, AnomalyList.MOST_ROWS)),
                fit::summarise);
        return page;
    }

    public static Page of(Deletions result) {
        String kind = "Two-stage outlier search";
        Optional<String> source = result.table().flatMap(Table::source);
        Page page = new Page(kind, source, Remedies::asFlags);
        page.finding(Findings.of(result));
        page.warnings(result.notices());
        page.plots(Figure.of(SubsetPlots.of(result), new Caption("", Caption.origin(source, kind))));
        page.summary(new Markup(page.spelling()), result::summarise);
        return page;
    }
}
