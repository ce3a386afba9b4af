package lts.io.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Knows the signs that a file holds one table above another. */
final class SecondTable {
    /** Fewer rows of numbers above a header are facts about the file. */
    private static final int LEAST_ROWS = 5;

    private SecondTable() {}

    /**
     * Tells whether a row without numbers is a header: it has different names in two of the columns of values, or in one if
     * it is {@code setOff} by an empty line or a title.
     */
    static boolean isHeader(RawRow row, boolean setOff, Body body, MissingValues missing) {
        Set<String> names = new HashSet<>();
        for (int j = 0; j < row.width(); j++) {
            if (body.isWordAmongValues(row, j)
                    && Character.isLetter(row.chars[row.start(j)])
                    && !missing.isNamed(row, j)) {
                names.add(row.text(j));
            } else if (j > row.firstFilled() && body.isMissingValue(row, j)) {
                return false;
            }
        }
        return names.size() >= (setOff ? 1 : 2) && row.width() > row.firstFilled() + 1 && !body.hasValue(row);
    }

    /** Tells whether what would be taken as a title has a run of rows with two numbers or more. */
    static boolean isAmong(List<RawRow> title) {
        DecimalMark mark = new DecimalMark(null, false);
        int run = 0;
        for (int i = 0; i < title.size() && run < LEAST_ROWS; i++) {
            int values = 0;
            for (int j = 0; j < title.get(i).width(); j++) {
                values += CellKind.of(title.get(i), j, mark).isValue() ? 1 : 0;
            }
            run = values > 1 ? run + 1 : 0;
        }
        return run == LEAST_ROWS;
    }
}
