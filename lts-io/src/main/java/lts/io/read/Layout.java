package lts.io.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.BadInputException;

/**
 * Where a table's header and data are among the first rows of a file. The header is the first row that is filled across the
 * table and has words where the columns hold numbers; sparser rows above it are a title.
 *
 * @param names one for each column; empty for a column without a heading
 * @param firstData the index of the first data row
 * @param cells how many cells a data row must have at least
 */
record Layout(List<String> names, int firstData, int cells, List<String> warnings) {
    private static final int LONGEST_TITLE = 50;

    static Layout of(List<RawRow> rows, Dialect dialect, DecimalMark numbers) {
        int skip = dialect.skip() == null ? 0 : dialect.skip();
        if (rows.size() <= skip) {
            throw new BadInputException(
                    rows.isEmpty() ? "the file is empty" : "no rows are left after skipping " + skip);
        }
        List<RawRow> later = rows.subList((skip + rows.size()) / 2, rows.size());
        int[] widths = later.stream().mapToInt(RawRow::width).sorted().toArray();
        int width = widths[widths.length * 3 / 4];
        BitSet filled = new BitSet();
        BitSet numeric = new BitSet();
        for (int j = 0; j < width; j++) {
            int balance = 0;
            for (RawRow row : later) {
                filled.set(j, filled.get(j) || !row.isEmpty(j));
                balance += numbers.isNumber(row, j) ? 1 : ColumnSink.mayBeMissing(row.text(j)) ? 0 : -1;
            }
            numeric.set(j, balance > 0);
        }
        int first = dialect.skip() != null ? skip : findFirst(rows, filled, numeric, numbers);
        RawRow top = rows.get(first);
        List<String> warnings = new ArrayList<>();
        if (first > skip) {
            warnings.add("what stands above line " + top.line + " was taken as a title; --skip says otherwise");
        }
        boolean header = dialect.header() != null ? dialect.header() : !isData(top, numeric, numbers);
        int size = first + 1 < rows.size() ? rows.get(first + 1).size() : top.size();
        List<String> names = new ArrayList<>();
        // R writes no heading for its row names, not even an empty one.
        if (header
                && top.size() == width - 1
                && size == width
                && rows.stream().skip(first + 1L).allMatch(row -> row.size() > top.size())) {
            names.add("");
        }
        for (int j = 0; j < (header ? top.size() : Math.max(width, top.size())); j++) {
            names.add(header ? top.text(j) : "");
        }
        if (!header && dialect.header() == null) {
            warnings.add(
                    "the first row looks like data, so the columns are named V1, V2 and so on; if it is a header, say --header yes");
        }
        int data = header ? first + 1 : first;
        if (header && dialect.skip() == null && data + 1 < rows.size() && isUnits(rows.get(data), numeric, numbers)) {
            warnings.add("line " + rows.get(data++).line + " has no numbers, so it was taken as a row of units");
        }
        return new Layout(
                header
                        ? names
                        : IntStream.range(0, names.size())
                                .mapToObj(j -> j == 0 ? "V1" : "")
                                .toList(),
                data,
                header ? top.width() + names.size() - top.size() : width,
                warnings);
    }

    private static int findFirst(List<RawRow> rows, BitSet filled, BitSet numeric, DecimalMark numbers) {
        int columns = filled.cardinality();
        int corner = Math.max(0, filled.nextSetBit(0));

        for (int i = 0; i < Math.min(rows.size(), LONGEST_TITLE); i++) {
            RawRow row = rows.get(i);
            long count = filled.stream().filter(j -> !row.isEmpty(j)).count();
            boolean comment =
                    row.text(0).startsWith("# ") && i + 1 < rows.size() && !isData(rows.get(i + 1), numeric, numbers);
            boolean full = count == columns || (count == columns - 1 && row.isEmpty(corner) && count > 0);
            if (isData(row, numeric, numbers)
                    && (full || (i + 1 < rows.size() && isData(rows.get(i + 1), numeric, numbers)))
                    && row.size() >= filled.length()) {
                // A row above the data that is at least half filled is a header with gaps, or without the row names'
                // heading.
                return i > 0 && 2 * rows.get(i - 1).width() >= filled.length() + (filled.length() == 2 ? 0 : 1)
                        ? i - 1
                        : i;
            }
            if (full && !comment) {
                return i;
            }
        }
        return 0;
    }

    private static boolean isUnits(RawRow row, BitSet numeric, DecimalMark numbers) {
        return numeric.cardinality() > 1
                && numeric.stream().noneMatch(j -> numbers.isNumber(row, j))
                && numeric.stream().anyMatch(j -> !ColumnSink.mayBeMissing(row.text(j)));
    }

    /** Tells whether a row has numbers, and no word where the columns hold numbers. */
    private static boolean isData(RawRow row, BitSet numeric, DecimalMark numbers) {
        return numeric.stream().anyMatch(j -> numbers.isNumber(row, j))
                && numeric.stream().allMatch(j -> numbers.isNumber(row, j) || ColumnSink.mayBeMissing(row.text(j)));
    }
}
