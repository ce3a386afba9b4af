package lts.model.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A table of text in aligned columns. */
public final class Grid {
    private final String alignment;
    private final List<String[]> rows = new ArrayList<>();

    /** Takes an {@code l} or an {@code r} for each column; the last letter serves for any further ones. */
    public Grid(String alignment, String... header) {
        this.alignment = alignment;
        add(header);
    }

    public void add(String... cells) {
        String[] row = new String[cells.length];
        for (int j = 0; j < cells.length; j++) {
            row[j] = Words.printable(cells[j]);
        }
        rows.add(row);
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).length];
        for (String[] row : rows) {
            for (int j = 0; j < row.length; j++) {
                widths[j] = Math.max(widths[j], row[j].length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (String[] row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int j = 0; j < row.length; j++) {
                String gap = " ".repeat(widths[j] - row[j].length());
                line.add(alignment.charAt(Math.min(j, alignment.length() - 1)) == 'l' ? row[j] + gap : gap + row[j]);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
