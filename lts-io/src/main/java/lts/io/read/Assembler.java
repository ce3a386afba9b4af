package lts.io.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Builds a table from rows of cells. It leaves out what the user said to skip, and holds the first rows back until it has
 * worked out their layout. From then on the rows that are no comments go to the {@link DataRows}.
 */
final class Assembler {
    /** Stands for the separator of a workbook, whose rows leave out their empty cells at the end. */
    static final char SHEET = '\0';

    /** The layout is decided from this number of rows or, in a wide file, cells; until then they are held as text. */
    private static final int HEAD_ROWS = 1000;

    private static final int HEAD_CELLS = 100_000;

    /** A block of text holds too few rows of more columns to repay a set of columns of its own. */
    private static final int MOST_COLUMNS_APART = 2000;

    private final Dialect dialect;
    private final char separator;
    private final DecimalMark mark;
    private final Comments comments;
    private final Deque<RawRow> footer = new ArrayDeque<>();
    private final List<RawRow> head = new ArrayList<>();
    private @Nullable Margin margin;
    private @Nullable DataRows data;
    private long seen;
    private long held;

    /** Takes the start of a {@code text}, in which a comment's words may be seen to stand over columns. */
    Assembler(Dialect dialect, char separator, String text) {
        this.dialect = dialect;
        this.separator = separator;
        this.mark = new DecimalMark(dialect.decimal(), separator == ';');
        this.comments = new Comments(separator, text);
    }

    void accept(RawRow incoming) {
        if (incoming.width() == 0 || ++seen <= (dialect.skip() == null ? 0 : dialect.skip())) {
            return;
        }
        incoming.place = seen;
        RawRow row = incoming;
        if (dialect.footer() != null && dialect.footer() > 0) {
            footer.add(incoming.copy());
            if (footer.size() <= dialect.footer()) {
                return;
            }
            row = footer.remove();
        }
        if (data == null) {
            hold(row);
        } else if (comments.isComment(row, data.body)) {
            comments.drop(row);
        } else if (margin == null || margin.trim(row)) {
            data.add(row);
        }
    }

    /** Returns an empty part for another thread to fill; null before the layout is known, or if each row waits for later ones. */
    @Nullable
    Part newPart() {
        return data == null || !footer.isEmpty() || data.layout.names().size() > MOST_COLUMNS_APART
                ? null
                : new Part(data.twin());
    }

    /** Accepts all the rows of a part that began after a number of lines, or none, and tells which. */
    boolean accept(Part part, long lines) {
        boolean accepted = data != null && data.addAll(part.rows, lines, seen);
        seen += accepted ? part.rows.rows() : 0;
        return accepted;
    }

    /** Rows that need nothing of the rows before them, with their lines and places counted from the first. */
    final class Part {
        final DataRows rows;

        private Part(DataRows rows) {
            this.rows = rows;
        }

        /** Returns the number of columns if a row of that many numbers is sure to be plain, and otherwise 0. */
        int numericWidth() {
            int columns = rows.layout.names().size();
            return rows.takesNumbers() && (margin == null || margin.width() >= columns) ? columns : 0;
        }

        /** Takes a row, and tells whether it is plain: no comment, note or header, and with nothing beside it. */
        boolean accept(RawRow row) {
            row.place = rows.rows() + 1;
            return row.width() == 0
                    || (!comments.isComment(row, rows.body)
                            && (margin == null || !margin.cuts(row))
                            && rows.addPlain(row));
        }
    }

    private void hold(RawRow row) {
        // Of a block of comments only the last can be the header.
        if (comments.isPlainly(row) && !head.isEmpty() && comments.isPlainly(head.get(head.size() - 1))) {
            comments.drop(head.remove(head.size() - 1));
        }
        head.add(row.copy());
        held += row.size() + row.start(row.size()) / 16;
        if (head.size() >= HEAD_ROWS || (held > HEAD_CELLS && head.size() > 10)) {
            settle();
        }
    }

    private List<RawRow> unmarked() {
        return head.stream().filter(row -> !Comments.isMarked(row)).toList();
    }

    /** A text whose first line has a cell for every column leaves no room for anything beside its table. */
    private void cutMargin(List<RawRow> unmarked) {
        if (unmarked.size() <= 2) {
            return;
        }
        boolean hasRoom = separator == SHEET;
        for (int j = 1; j < unmarked.get(0).size(); j++) {
            hasRoom |= unmarked.get(0).isEmpty(j);
        }
        if (hasRoom) {
            Margin found = new Margin(unmarked, separator == SHEET, mark);
            head.removeIf(row -> !found.trim(row));
            margin = found;
        }
    }

    private DataRows settle() {
        cutMargin(unmarked());
        List<RawRow> unmarked = unmarked();
        // Where hardly a row is without the mark, it is a part of the data.
        List<RawRow> sample = unmarked.size() > 2
                ? unmarked
                : head.stream().filter(row -> !comments.isPlainly(row)).toList();
        Body body = sample.isEmpty() ? null : new Body(sample, mark);
        List<RawRow> rows = body == null ? List.of() : comments.sift(head, body, dialect.header());
        if (body == null || rows.isEmpty()) {
            throw new BadInputException(
                    seen == 0
                            ? "the file is empty"
                            : "no rows are left after " + (head.isEmpty() ? "those that are skipped" : "the comments"));
        }
        Layout layout = Layout.of(rows, body, dialect);
        List<RawRow> first = rows.subList(layout.firstData(), rows.size());
        mark.learn(first);
        DataRows settled = new DataRows(layout, body, dialect, separator, mark);
        first.forEach(settled::add);
        head.clear();
        data = settled;
        return settled;
    }

    boolean isEmpty() {
        return seen == 0;
    }

    /** Returns the name of the column at a place in the rows, once the table is finished; empty if it has none. */
    String name(int column) {
        List<String> names = data == null ? List.of() : data.layout.names();
        return column < names.size() ? names.get(column) : "";
    }

    /** Returns the table; {@code dateOrigin} is the day from which a workbook counts. */
    Table finish(List<Notice> moreWarnings, int dateOrigin) {
        DataRows rows = data == null ? settle() : data;
        List<Notice> warnings = new ArrayList<>(moreWarnings);
        warnings.addAll(comments.warnings());
        warnings.addAll(rows.layout.warnings());
        warnings.addAll(margin == null ? List.of() : margin.warnings());
        return Table.of(rows.finish(dateOrigin, seen, warnings)).withNotices(warnings);
    }
}
