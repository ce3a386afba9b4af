package lts.io.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Notice;

/**
 * Cuts off what stands to the right of a table in a sheet, or in its export as text: remarks, sums and the like. Empty
 * columns part the first rows into blocks. The first tall one is the table, and a later one belongs to it if it has headings
 * or runs along with it.
 */
final class Margin {
    /** Neighbouring columns that have cells, and the rows in which they do. */
    private record Block(int from, int to, BitSet rows) {}

    private final boolean isSheet;

    /** For each column, the rows in which it has a cell. */
    private final List<BitSet> filled = new ArrayList<>();

    private int width;

    /** A line of text with more cells than the header has a stray separator, not a remark. */
    private int longest = Integer.MAX_VALUE;

    private long cut;
    private String first = "";

    /** Finds the table's width from the first rows that are no comments. */
    Margin(List<RawRow> rows, boolean isSheet, DecimalMark numbers) {
        this.isSheet = isSheet;
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < rows.get(i).width(); j++) {
                if (j == filled.size()) {
                    filled.add(new BitSet());
                }
                filled.get(j).set(i, !rows.get(i).isEmpty(j));
            }
        }
        width = filled.size();
        List<Block> blocks = blocks();
        int tallest = blocks.stream().mapToInt(b -> b.rows.cardinality()).max().orElse(0);
        Block table = blocks.stream()
                .filter(block -> block.to - block.from > 1 && 2 * block.rows.cardinality() >= tallest)
                .findFirst()
                .orElse(null);
        if (table == null) {
            longest = isSheet ? longest : 0;
        } else {
            narrow(rows, table, blocks, numbers);
        }
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (int from = 0, to = 0; from < filled.size(); from = ++to) {
            BitSet rows = new BitSet();
            while (to < filled.size() && !filled.get(to).isEmpty()) {
                rows.or(filled.get(to++));
            }
            if (to > from) {
                blocks.add(new Block(from, to, rows));
            }
        }
        return blocks;
    }

    private void narrow(List<RawRow> rows, Block table, List<Block> blocks, DecimalMark numbers) {
        int end = table.to;
        while (end > table.from + 2 && !isDense(end - 1, table)) {
            end--;
        }
        List<RawRow> own = new ArrayList<>();
        int[] places = table.rows.stream().toArray();
        for (int place : places) {
            RawRow row = rows.get(place).copy();
            row.resize(end);
            own.add(row);
        }
        List<RawRow> some = own.stream().filter(row -> row.width() > 0).toList();
        Body body = new Body(some, numbers);
        int top = places[own.indexOf(some.get(Layout.findFirst(some, body)))];
        RawRow header = rows.get(top);
        longest = isSheet ? longest : header.size();
        Block last = table;
        for (Block block : blocks) {
            if (block.from > table.from && belongs(block, table, top, header, numbers)) {
                last = block;
            }
        }
        width = last.to;
        if (body.isData(header)) {
            // Without headings, nothing tells a remark from a column that is seldom filled, or only later.
            width = isSheet || width < filled.size() ? width : Math.max(width, header.size());
            return;
        }
        while (width > last.from + 1 && !isHeaded(width - 1, top) && !isDense(width - 1, table)) {
            width--;
        }
    }

    private boolean belongs(Block block, Block table, int top, RawRow header, DecimalMark numbers) {
        BitSet alone = (BitSet) block.rows.clone();
        alone.andNot(table.rows);
        boolean runsAlong = alone.length() <= top
                && IntStream.range(block.from, block.to)
                        .anyMatch(j -> isDense(j, table)
                                && (isHeaded(j, top) || filled.get(j).length() >= table.rows.length()));
        // Remarks may stand next to the headed columns; a sum next to its label is no heading.
        int headed = block.from;
        while (headed < block.to && CellKind.of(header, headed, numbers) == CellKind.WORD) {
            headed++;
        }
        boolean hasHeadings = (headed == block.to || headed > block.from + 1) && block.rows.length() > top + 1;
        return runsAlong || hasHeadings;
    }

    private boolean isHeaded(int column, int top) {
        return filled.get(column).previousSetBit(top) >= 0;
    }

    private boolean isDense(int column, Block table) {
        return 2 * filled.get(column).cardinality() > table.rows.cardinality();
    }

    int width() {
        return width;
    }

    /** Tells whether something stands beside the table in a row. */
    boolean cuts(RawRow row) {
        return row.width() > width && row.size() <= longest && !Comments.isMarked(row);
    }

    /** Cuts a row to the table's width, and tells whether anything is left. A sheet's row is filled up, as in its export. */
    boolean trim(RawRow row) {
        if (cuts(row)) {
            int column = width;
            while (row.isEmpty(column)) {
                column++;
            }
            if (cut++ == 0) {
                first = isSheet
                        ? "cell " + Sheet.name(column, row.line)
                        : "line " + row.line + ", cell " + (column + 1);
            }
            row.resize(width);
        } else if (isSheet && row.size() < width) {
            row.resize(width);
        }
        return row.width() > 0;
    }

    List<Notice> warnings() {
        return cut == 0
                ? List.of()
                : List.of(
                        Input.warning("what stands beside the table (" + (cut == 1 ? "" : "in " + cut + " rows, from ")
                                + first + ") was left out; if it is a column of the table, give it a heading"));
    }
}
