package lts.io.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Message;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.text.Words;

/**
 * Where a table's header and data are among the first rows of a file. The header is the first row that is filled across the
 * table and has words where the columns hold values; sparser rows above it are a title.
 *
 * @param names one for each column; empty for a column without a heading
 * @param firstData the index of the first data row
 * @param cells how many cells a data row has, unless it ends early
 * @param top the header, or else the first data row
 * @param belowTable whether the rows above the header are a table of their own
 */
record Layout(List<String> names, int firstData, int cells, RawRow top, boolean belowTable, List<Notice> warnings) {

    /** A title above a table fits on a screen; the header is not sought further down. */
    private static final int LONGEST_TITLE = 50;

    /** Takes the rows that are left after any that the user said to skip, and without comments. */
    static Layout of(List<RawRow> rows, Body body, Dialect dialect) {
        int first = dialect.skip() != null ? 0 : findFirst(rows, body);
        RawRow top = rows.get(first);
        List<Notice> warnings = new ArrayList<>();
        boolean belowTable = first > 0 && SecondTable.isAmong(rows.subList(0, first));
        if (first > 0 && !belowTable) {
            warnings.add(Input.warning(Message.of("what stands above line " + top.line + " was taken as a title")
                    .advising("; ")
                    .option("skip")
                    .and(" says otherwise")));
        }
        if (dialect.header() != null ? !dialect.header() : body.isData(top)) {
            if (dialect.header() == null) {
                warnings.add(Input.warning(
                        Message.of("the first row looks like data, so the columns are named V1, V2 and so on")
                                .advising("; if it is a header, say ")
                                .remedy(Remedy.of("header", "yes"))));
            }
            int columns = Math.max(top.size(), body.width);
            return new Layout(
                    IntStream.range(0, columns)
                            .mapToObj(j -> j == 0 ? "V1" : "")
                            .toList(),
                    first,
                    body.width,
                    top,
                    belowTable,
                    warnings);
        }
        List<String> names = new ArrayList<>();
        int data = first + 1;
        // R writes no heading for its row names, not even an empty one.
        if (top.size() == body.width - 1
                && data < rows.size()
                && rows.get(data).size() == body.width
                && rows.stream().skip(data).allMatch(row -> row.size() > top.size())) {
            names.add("");
            warnings.add(Input.warning(
                    "the header has one name fewer than the rows have cells, so the first column was taken as row names,"
                            + " and '" + Words.shortened(top.text(0))
                            + "' names the second; if that is wrong, add the missing name"));
        }
        for (int j = 0; j < top.size(); j++) {
            names.add(top.text(j));
        }
        if (data + 1 < rows.size() && body.isUnits(rows.get(data)) && mayDropUnits(rows.get(data), dialect)) {
            warnings.add(Input.warning(
                    "line " + rows.get(data++).line + " has no numbers, so it was taken as a row of units"));
        }
        return new Layout(names, data, top.width() + names.size() - top.size(), top, belowTable, warnings);
    }

    /** A skip of 0 keeps every row. After a longer one, so do words that are named as missing values. */
    private static boolean mayDropUnits(RawRow row, Dialect dialect) {
        return dialect.skip() == null
                || (dialect.skip() > 0
                        && IntStream.range(0, row.width()).mapToObj(row::text).noneMatch(dialect.missing()::contains));
    }

    static int findFirst(List<RawRow> rows, Body body) {
        int preamble = Preamble.length(rows, body);
        if (preamble > 0) {
            return preamble;
        }
        BitSet filled = body.filled;
        for (int i = 0; i < Math.min(rows.size(), LONGEST_TITLE); i++) {
            RawRow row = rows.get(i);
            boolean full = body.isFull(row);
            if (body.isData(row)
                    && (full || (i + 1 < rows.size() && body.isData(rows.get(i + 1))))
                    && row.size() >= filled.length()) {
                // A row above the data that is at least half filled is a header with gaps, or without the row names'
                // heading.
                return i > 0 && 2 * rows.get(i - 1).width() >= filled.length() + (filled.length() == 2 ? 0 : 1)
                        ? i - 1
                        : i;
            }
            if (full) {
                return i;
            }
        }
        return 0;
    }
}
