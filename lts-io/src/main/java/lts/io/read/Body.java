package lts.io.read;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What the columns of a table hold, as the later of its first rows show. Those are past any title and header. */
final class Body {
    final int width;

    /** The columns that have any cell. */
    final BitSet filled = new BitSet();

    /** The columns that hold mostly values: numbers, amounts or dates. */
    private final BitSet valued = new BitSet();

    private final Map<CellKind, BitSet> having = new EnumMap<>(CellKind.class);
    private final DecimalMark numbers;

    Body(List<RawRow> rows, DecimalMark numbers) {
        this.numbers = numbers;
        int end = rows.size();
        while (end > 2 && mayBeNote(rows.get(end - 1))) {
            end--;
        }
        // What has been left off may be notes below a short table. If nothing else is left, it is the table.
        end = rows.get(end - 1).width() > 1 ? end : rows.size();
        List<RawRow> later = rows.subList(end / 2, end);
        int[] widths = later.stream().mapToInt(RawRow::width).sorted().toArray();
        width = widths[widths.length * 3 / 4];
        for (int j = 0; j < width; j++) {
            int balance = 0;
            for (RawRow row : later) {
                CellKind kind = CellKind.of(row, j, numbers);
                filled.set(j, filled.get(j) || !row.isEmpty(j));
                columnsWith(kind).set(j);
                balance += kind.isValue() ? 1 : kind == CellKind.WORD ? -1 : 0;
            }
            valued.set(j, balance > 0);
        }
    }

    /** Copies a body for another thread, which has a mark of its own. */
    Body(Body other, DecimalMark numbers) {
        this.numbers = numbers;
        width = other.width;
        filled.or(other.filled);
        valued.or(other.valued);
        having.putAll(other.having);
    }

    private boolean mayBeNote(RawRow row) {
        return Footer.beginsAsNote(row) || (row.width() == 1 && CellKind.of(row, 0, numbers) == CellKind.WORD);
    }

    private BitSet columnsWith(CellKind kind) {
        return having.computeIfAbsent(kind, key -> new BitSet());
    }

    /** Tells whether a cell is a value of a kind that its column has. A date above sums of money is their heading. */
    private boolean belongs(RawRow row, int j) {
        CellKind kind = CellKind.of(row, j, numbers);
        return kind.isValue() && columnsWith(kind).get(j);
    }

    /** Tells whether a row of numbers is data, whatever they are. */
    boolean takesNumbers() {
        return valued.stream().allMatch(columnsWith(CellKind.NUMBER)::get);
    }

    boolean hasValues() {
        return !valued.isEmpty();
    }

    boolean hasValue(RawRow row) {
        return valued.stream().anyMatch(j -> CellKind.of(row, j, numbers).isValue());
    }

    /** Tells whether a row has values, and nothing else where the columns hold values. */
    boolean isData(RawRow row) {
        return valued.stream().anyMatch(j -> belongs(row, j))
                && valued.stream().allMatch(j -> belongs(row, j) || MissingValues.isAmongNumbers(row.text(j)));
    }

    /** Returns the number of the table's columns in which a row has a cell. */
    int cells(RawRow row) {
        return (int) filled.stream().filter(j -> !row.isEmpty(j)).count();
    }

    /** Returns true if a row has a cell in every column, but perhaps for the first, where row names have no heading. */
    boolean isFull(RawRow row) {
        int count = cells(row);
        int columns = filled.cardinality();
        return count == columns || (count == columns - 1 && count > 0 && row.isEmpty(filled.nextSetBit(0)));
    }

    boolean isUnits(RawRow row) {
        return valued.cardinality() > 1
                && !hasValue(row)
                && valued.stream().anyMatch(j -> CellKind.of(row, j, numbers) == CellKind.WORD);
    }

    /** Returns true if a row has words above the columns of values, of which only the first may have an empty cell. */
    boolean namesValues(RawRow row) {
        return valued.stream().anyMatch(j -> isWordAmongValues(row, j))
                && valued.stream().allMatch(j -> row.isEmpty(j) || isWordAmongValues(row, j));
    }

    boolean isWordAmongValues(RawRow row, int j) {
        return valued.get(j) && CellKind.of(row, j, numbers) == CellKind.WORD;
    }

    boolean isMissingValue(RawRow row, int j) {
        return valued.get(j) && MissingValues.isAmongNumbers(row.text(j));
    }

    boolean beginsWithValues() {
        return valued.get(0);
    }
}
