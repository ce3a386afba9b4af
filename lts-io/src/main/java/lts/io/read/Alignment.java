package lts.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells whether the words of a comment stand over the columns that they would name, in text that spaces separate. */
final class Alignment {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");
    private static final int TAB = 8;

    private Alignment() {}

    /**
     * Tells whether the look of a comment speaks against taking its last words as the names of a number of {@code columns}.
     *
     * @param text the start of the file; lines count from 1, and those beyond it say nothing
     */
    static boolean contradicts(String text, long commentLine, long dataLine, int columns) {
        List<String> lines = text.lines().limit(dataLine + 1).toList();
        if (lines.size() <= dataLine) {
            return false;
        }
        List<MatchResult> all = words(lines.get((int) commentLine - 1));
        List<MatchResult> cells = words(lines.get((int) dataLine - 1));
        List<MatchResult> below = words(lines.get((int) dataLine));
        if (all.size() < columns || cells.size() != columns || below.size() != columns) {
            return false;
        }
        List<MatchResult> names = all.subList(all.size() - columns, all.size());
        // The mark itself can head only a column that counts the rows.
        if (names.get(0).group().equals("#")
                && !counts(cells.get(0).group(), below.get(0).group())) {
            return true;
        }
        boolean inColumns = IntStream.range(0, columns)
                .allMatch(j -> cells.get(j).start() == below.get(j).start()
                        || cells.get(j).end() == below.get(j).end());
        // A writer that puts the mark before a finished header moves every name to the right.
        int pushed = all.size() > columns ? 2 : 1;
        return inColumns && isLaidOut(names) && strays(names, cells, 0) && strays(names, cells, pushed);
    }

    private static boolean counts(String first, String second) {
        return first.matches("\\d{1,9}")
                && second.matches("\\d{1,9}")
                && Integer.parseInt(second) == Integer.parseInt(first) + 1;
    }

    /** Names that are merely joined by equal gaps say nothing by their places. */
    private static boolean isLaidOut(List<MatchResult> names) {
        List<Integer> gaps = new ArrayList<>();
        for (int j = 1; j < names.size(); j++) {
            gaps.add(names.get(j).start() - names.get(j - 1).end());
        }
        return names.get(0).start() > TAB || gaps.stream().distinct().count() > 1;
    }

    private static boolean strays(List<MatchResult> names, List<MatchResult> cells, int shift) {
        return IntStream.range(0, names.size())
                .anyMatch(j -> !isOver(names.get(j), cells.get(j), shift)
                        && cells.stream().anyMatch(cell -> isOver(names.get(j), cell, shift)));
    }

    private static boolean isOver(MatchResult name, MatchResult cell, int shift) {
        return name.start() - shift < cell.end() && cell.start() < name.end() - shift;
    }

    private static List<MatchResult> words(String line) {
        StringBuilder spaced = new StringBuilder();
        line.chars().forEach(c -> spaced.append(c == '\t' ? " ".repeat(TAB - spaced.length() % TAB) : (char) c));
        return WORD.matcher(spaced.toString()).results().toList();
    }
}
