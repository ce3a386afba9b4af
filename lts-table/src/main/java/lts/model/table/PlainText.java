package lts.model.table;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import lts.api.Remedy;
import lts.model.text.Words;

/** A summary for a terminal or a log: sections set off by empty lines, and tables in aligned columns. */
final class PlainText implements SummaryWriter {
    private final StringBuilder text = new StringBuilder();

    private final Function<Remedy, String> spelling;

    PlainText(Function<Remedy, String> spelling) {
        this.spelling = spelling;
    }

    @Override
    public String spell(Remedy remedy) {
        return spelling.apply(remedy);
    }

    @Override
    public void section(String title) {
        text.append(text.isEmpty() ? "" : "\n");
    }

    @Override
    public void line(String line) {
        text.append(Words.printable(line)).append('\n');
    }

    @Override
    public void table(String alignment, List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int j = 0; j < row.size(); j++) {
                widths[j] = Math.max(widths[j], row.get(j).length());
            }
        }
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int j = 0; j < row.size(); j++) {
                String gap = " ".repeat(widths[j] - row.get(j).length());
                line.add(
                        alignment.charAt(Math.min(j, alignment.length() - 1)) == 'l'
                                ? row.get(j) + gap
                                : gap + row.get(j));
            }
            line(line.toString().stripTrailing());
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
