package lts.io.html;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.text.Words;

/** Fills the page of a grouped fit. Wherever there is no room for all the groups, those in doubt come first. */
final class GroupPage {
    /** The wells of the largest usual plate. */
    private static final int MOST_COMPARED = 384;

    /** This number of groups have a report of their own, doubt or none. */
    private static final int FIRST_IN_DETAIL = 24;

    /** A report without plots takes about 5 kB. */
    private static final int MOST_IN_DETAIL = 1000;

    /** The groups' plots draw at most this number of rows, which takes about 12 MB. */
    private static final int MOST_ROWS_DRAWN = 2 * FIRST_IN_DETAIL * Marks.MOST_POINTS;

    /** The lines and bands of a group's plots take as much room as this number of rows. */
    private static final int ROWS_FOR_LINES = 500;

    /** The page also has the table of all groups' anomalies. */
    private static final int MOST_ANOMALIES_IN_GROUP = 100;

    private final GroupedFit groups;
    private final Page page;
    private final List<Map.Entry<String, Fit>> doubtsFirst;

    GroupPage(GroupedFit groups, Page page) {
        this.groups = groups;
        this.page = page;
        this.doubtsFirst = groups.fits().entrySet().stream()
                .sorted(Comparator.comparing(
                        group -> !Doubts.of(group.getValue()).exist()))
                .toList();
    }

    void fill() {
        page.finding(Findings.of(groups));
        page.warnings(groups.notices());
        Map<String, Fit> compared = inOrder(doubtsFirst.stream().limit(MOST_COMPARED));
        if (compared.size() < groups.fits().size()) {
            page.paragraph("The plots compare " + compared.size() + " of the "
                    + Words.grouped(groups.fits().size())
                    + " groups: those in doubt, and the first of the others. The table has them all.");
        }
        page.multiples(CurvePlots.multiples(groups.column(), compared));
        page.summary(new Markup(page.spelling()), out -> GroupTable.write(groups, out));
        AnomalyList anomalies = AnomalyList.of(groups);
        if (anomalies.total() > 0) {
            page.summary(new Markup(page.spelling()), out -> {
                out.section("The anomalies of all groups");
                out.add(anomalies.grid().html() + anomalies.omission());
            });
        }
        page.plots(GroupPlots.of(groups, compared));
        details();
    }

    private Map<String, Fit> inOrder(Stream<Map.Entry<String, Fit>> some) {
        Map<String, Fit> chosen = new LinkedHashMap<>(groups.fits());
        chosen.keySet().retainAll(some.map(Map.Entry::getKey).collect(Collectors.toSet()));
        return chosen;
    }

    private void details() {
        Set<String> first =
                groups.fits().keySet().stream().limit(FIRST_IN_DETAIL).collect(Collectors.toSet());
        List<Map.Entry<String, Fit>> wanted = doubtsFirst.stream()
                .filter(group -> first.contains(group.getKey())
                        || Doubts.of(group.getValue()).exist())
                .toList();
        Set<String> plotted = new HashSet<>();
        int rows = 0;
        for (Map.Entry<String, Fit> group : wanted) {
            rows += Math.min(Marks.MOST_POINTS, group.getValue().n() + ROWS_FOR_LINES);
            if (rows > MOST_ROWS_DRAWN) {
                break;
            }
            plotted.add(group.getKey());
        }
        Map<String, Fit> shown = inOrder(wanted.stream().limit(MOST_IN_DETAIL));
        page.heading(
                shown.size() == groups.fits().size()
                        ? "Each group"
                        : Words.grouped(shown.size()) + " of the "
                                + Words.grouped(groups.fits().size()) + " groups: "
                                + (shown.size() < wanted.size()
                                        ? "those in doubt first"
                                        : "the first " + FIRST_IN_DETAIL + ", and all in doubt"));
        if (Doubts.of(doubtsFirst.get(0).getValue()).exist()) {
            page.paragraph("Advice for one group changes the fit of every group.");
        }
        shown.forEach((group, fit) -> {
            String name = groups.column() + " = " + Words.shortened(group);
            int anomalies = fit.anomalies().rows().length;
            page.folded(
                    name + ": "
                            + (anomalies == 0
                                    ? "no anomaly"
                                    : anomalies == 1 ? "1 anomaly" : Words.grouped(anomalies) + " anomalies"),
                    Doubts.of(fit),
                    () -> Pages.describe(fit, name, plotted.contains(group), MOST_ANOMALIES_IN_GROUP, page));
        });
    }
}
