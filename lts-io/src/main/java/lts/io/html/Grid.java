package lts.io.html;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * A table of a page.
 *
 * @param alignment {@code l} or {@code r} for each column, or {@code i} for an interval, which is printed beside the column
 *     before it; the last letter serves for any further ones
 * @param rows the headings, and then the cells
 * @param keys the number of leading columns that name a row, which are repeated if the table is split for printing
 * @param inDoubt the rows to mark
 */
record Grid(String alignment, List<List<String>> rows, int keys, IntPredicate inDoubt) {
    Grid(String alignment, List<List<String>> rows, int keys) {
        this(alignment, rows, keys, row -> false);
    }

    /** Returns the number of rows beneath the headings. */
    int size() {
        return rows.size() - 1;
    }

    String html() {
        return html(0, size());
    }

    /** Returns the headings with a range of the other rows, counted from 0. */
    String html(int from, int to) {
        StringBuilder html =
                new StringBuilder("<div class=\"table\" tabindex=\"0\"><table data-keys=\"" + keys + "\">\n");
        html.append("<thead><tr>").append(cells("th", rows.get(0))).append("</tr></thead>\n");
        for (int i = from; i < to; i++) {
            html.append(inDoubt.test(i) ? "<tr class=\"doubt\">" : "<tr>")
                    .append(cells("td", rows.get(i + 1)))
                    .append("</tr>\n");
        }
        return html.append("</table></div>\n").toString();
    }

    private String cells(String tag, List<String> row) {
        StringBuilder html = new StringBuilder();
        for (int j = 0; j < row.size(); j++) {
            char side = alignment.charAt(Math.min(j, alignment.length() - 1));
            String style = side == 'l' || (side == 'i' && tag.equals("th")) ? " class=\"" + side + "\"" : "";
            html.append("<" + tag + style + ">" + Markup.escaped(row.get(j)) + "</" + tag + ">");
        }
        return html.toString();
    }
}
