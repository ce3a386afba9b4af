package lts.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lts.model.derived.Quantity;
import lts.model.pipeline.FitState;
import lts.model.table.SummaryWriter;
import lts.model.text.Words;

/** The table of derived quantities, of one fit or of each group. */
final class DerivedSummary {
    private static final List<String> HEADINGS = List.of("Estimate", "Std. Error", "2.5 %", "97.5 %");
    private static final int FEWEST_DIGITS = 5;

    private DerivedSummary() {}

    static void write(FitState fit, SummaryWriter out) {
        List<List<String>> rows = new ArrayList<>();
        Quantity.all(fit).forEach(each -> rows.add(row(List.of(each.name() + " = " + each.formula()), cells(each))));
        write("Derived quantities", List.of(""), rows, out);
    }

    static void write(String column, Map<String, FitState> groups, SummaryWriter out) {
        List<List<String>> rows = new ArrayList<>();
        groups.forEach((group, fit) -> Quantity.all(fit)
                .forEach(each -> rows.add(row(List.of(Words.shortened(group), each.name()), cells(each)))));
        write("Derived quantities by " + column, List.of(column, ""), rows, out);
    }

    private static void write(String title, List<String> names, List<List<String>> rows, SummaryWriter out) {
        if (!rows.isEmpty()) {
            rows.add(0, row(names, HEADINGS));
            out.section(title);
            out.table("l".repeat(names.size()) + "r", rows);
        }
    }

    private static List<String> row(List<String> names, List<String> cells) {
        return Stream.concat(names.stream(), cells.stream()).toList();
    }

    private static List<String> cells(Quantity each) {
        int digits = Words.digitsApart(each.estimate(), each.standardError(), FEWEST_DIGITS);
        return List.of(
                Words.number(each.estimate(), digits),
                Words.number(each.standardError(), 4),
                Words.number(each.lower(), digits),
                Words.number(each.upper(), digits));
    }
}
