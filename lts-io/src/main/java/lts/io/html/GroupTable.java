package lts.io.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import lts.model.Coefficient;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.text.Words;

/** The table of all groups, with their doubts, estimates and intervals. */
final class GroupTable {
    /** Beyond this, a table of coefficients by group is no longer read. */
    private static final int MOST_COEFFICIENTS = 12;

    private static final int SCALE_DIGITS = 4;

    private GroupTable() {}

    /** Returns the names of the coefficients in any group. A group may lack a level, and with it a coefficient. */
    static List<String> coefficients(GroupedFit groups) {
        return groups.fits().values().stream()
                .flatMap(fit -> fit.coefficients().stream())
                .map(Coefficient::name)
                .distinct()
                .toList();
    }

    static Optional<Coefficient> coefficient(Fit fit, String name) {
        return fit.coefficients().stream().filter(c -> c.name().equals(name)).findFirst();
    }

    static void write(GroupedFit groups, Markup out) {
        List<String> all = coefficients(groups);
        List<String> names = all.stream().limit(MOST_COEFFICIENTS).toList();
        List<String> headings = new ArrayList<>(List.of(groups.column(), "in doubt", "rows", "anomalies", "scale"));
        names.forEach(name -> headings.addAll(List.of(name, "95% interval of " + name)));
        List<List<String>> rows = new ArrayList<>(List.of(headings));
        for (String group : groups.groups()) {
            Fit fit = groups.fits().get(group);
            List<String> row = new ArrayList<>(List.of(Words.shortened(group)));
            row.addAll(
                    fit == null
                            ? List.of("not fitted", Integer.toString(groups.rows(group).length))
                            : cells(fit, names));
            row.addAll(Collections.nCopies(headings.size() - row.size(), ""));
            rows.add(row);
        }
        out.section("The groups side by side");
        if (names.size() < all.size()) {
            out.line("The first " + names.size() + " of " + all.size() + " coefficients:");
        }
        out.add(new Grid(
                        "llrrr" + "ri".repeat(names.size()),
                        rows,
                        1,
                        row -> !rows.get(row + 1).get(1).isEmpty())
                .html());
        groups.compare(out);
    }

    private static List<String> cells(Fit fit, List<String> names) {
        List<String> cells = new ArrayList<>(List.of(
                Doubts.of(fit).kinds(),
                Integer.toString(fit.n()),
                Integer.toString(fit.anomalies().rows().length),
                Words.number(fit.scale(), SCALE_DIGITS)));
        for (String name : names) {
            cells.addAll(coefficient(fit, name)
                    .map(c -> c.isAliased()
                            ? List.of("NA", "")
                            : List.of(Estimates.like(c, c.estimate()), Estimates.interval(c)))
                    .orElse(List.of("", "")));
        }
        return cells;
    }
}
