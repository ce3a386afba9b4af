package lts.io.read;

import java.util.List;

/**
 * Finds the header below an instrument's preamble: lines of a name and a setting, such as {@code Serial,123456}. Some of them
 * have a number or a date where the table has one, and would pass for rows with missing values.
 */
final class Preamble {
    /** A name and its setting. */
    private static final int CELLS_OF_A_SETTING = 2;

    private Preamble() {}

    /** Returns the number of rows above the header, or 0 if they are no preamble. */
    static int length(List<RawRow> rows, Body body) {
        int mostCells = Math.max(CELLS_OF_A_SETTING, body.filled.cardinality() / 2);
        boolean anyFull = false;
        boolean anyValue = false;
        for (int i = 0; i < rows.size() && body.hasValues(); i++) {
            RawRow row = rows.get(i);
            // Above a table of two columns a setting is as wide as a header, so it takes more to tell them apart.
            boolean distinct = precedesData(rows, i, body)
                    ? !anyFull || (anyValue && row.line > rows.get(i - 1).line + 1)
                    : !anyFull && body.cells(row) > mostCells;
            if (distinct && body.isFull(row) && body.namesValues(row) && i + 1 < rows.size()) {
                return i;
            }
            if (body.cells(row) > mostCells || (body.isFull(row) && body.isData(row))) {
                return 0;
            }
            anyFull |= body.isFull(row);
            anyValue |= body.hasValue(row);
        }
        return 0;
    }

    /** Returns true if data follows a row, perhaps after a row of units. */
    private static boolean precedesData(List<RawRow> rows, int i, Body body) {
        int next = i + 1 < rows.size() && body.isUnits(rows.get(i + 1)) ? i + 2 : i + 1;
        return next < rows.size() && body.isData(rows.get(next)) && body.cells(rows.get(next)) > 1;
    }
}
