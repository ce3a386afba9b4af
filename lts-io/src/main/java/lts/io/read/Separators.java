package lts.io.read;

import java.util.ArrayList;
import java.util.List;

/** Finds a text's separator from its first lines. */
final class Separators {
    /** Stands for the separator of a file with one column. */
    static final char NONE = '\u001f';

    /** Lines enough to outvote any title above the table. */
    private static final int MOST_LINES = 200;

    private Separators() {}

    /** Returns the first of tab, semicolon, bar, comma and space that most lines have outside quotes. */
    static char find(String head) {
        List<String> lines = unquotedLines(head, true);
        lines = lines.size() > 2 ? lines : unquotedLines(head, false);
        for (char separator : "\t;|, ".toCharArray()) {
            int having = 0;
            for (String line : lines) {
                // A tab after a comma is padding.
                having += (separator == '\t' ? line.replace(",\t", ",").replace(";\t", ";") : line).indexOf(separator)
                                >= 0
                        ? 1
                        : 0;
            }
            if (2 * having > lines.size()
                    && !(separator == ',' && areDecimalCommas(lines))
                    && !areWholeValues(lines, separator)) {
                return separator;
            }
        }
        return !lines.isEmpty() && lines.get(0).indexOf(',') > 0 && lines.get(0).indexOf(' ') < 0 ? ',' : NONE;
    }

    /** Tells whether a file is one column of dates or amounts, such as "5 Jan 2023" or "$1,200", under a heading of one cell. */
    private static boolean areWholeValues(List<String> lines, char separator) {
        if (lines.size() < 2 || (separator != ' ' && separator != ',')) {
            return false;
        }
        // Under two words, a date and a time are two columns.
        return lines.get(0).indexOf(separator) < 0
                && lines.stream()
                        .skip(1)
                        .allMatch(line ->
                                MissingValues.isAmongNumbers(line) || Stamp.parse(line) != null || isAmount(line));
    }

    private static boolean isAmount(String line) {
        Amount amount = Amount.parse(line);
        return amount != null && new DecimalMark(null, false).isNumber(amount);
    }

    /**
     * Returns the lines that are neither blank nor comments, without the spaces around them, and with each quoted cell as one
     * letter. {@code noneMarked} takes every line that begins with # for a comment.
     */
    private static List<String> unquotedLines(String head, boolean noneMarked) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= head.length() && lines.size() < MOST_LINES; i++) {
            char c = i < head.length() ? head.charAt(i) : '\n';
            if (c == '#' && line.isEmpty() && (noneMarked || head.startsWith("# ", i))) {
                while (i + 1 < head.length() && head.charAt(i + 1) != '\n' && head.charAt(i + 1) != '\r') {
                    i++;
                }
            } else if (c == '"' && (quoted || i == 0 || "\t;|, \r\n\"".indexOf(head.charAt(i - 1)) >= 0)) {
                quoted = !quoted;
                line.append(quoted ? "q" : "");
            } else if ((c == '\n' || c == '\r') && (!quoted || i == head.length())) {
                String text = line.toString().replace('\t', '\0').strip().replace('\0', '\t');
                if (!text.isBlank()) {
                    lines.add(text);
                }
                line.setLength(0);
            } else if (!quoted) {
                line.append(c);
            }
        }
        return lines;
    }

    /** Tells whether all commas stand between digits, under a first line with none that has a word for each number. */
    private static boolean areDecimalCommas(List<String> lines) {
        if (lines.get(0).indexOf(',') >= 0) {
            return false;
        }
        int words = lines.get(0).split(" +", -1).length;
        for (String line : lines.subList(1, lines.size())) {
            if (line.replaceAll("(?<=[0-9]),(?=[0-9]+( |$|[eE]))", "").indexOf(',') >= 0
                    || line.split(" +", -1).length < words) {
                return false;
            }
        }
        return true;
    }
}
