package lts.io.read;

import java.util.ArrayList;
import java.util.List;
import lts.api.BadInputException;
import lts.api.Message;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.text.ErrorValues;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines that are comments. They begin with #, but so may a header (#id), a row (#12) and an error value, so unless
 * a space follows the mark, the shape of the table decides.
 */
final class Comments {
    private final boolean spaceSeparated;
    private final boolean isText;
    private final String text;
    private final List<Notice> warnings = new ArrayList<>();
    private long count;
    private long firstLine = Long.MAX_VALUE;

    Comments(char separator, String text) {
        this.text = text;
        this.spaceSeparated = separator == ' ';
        this.isText = separator != Assembler.SHEET;
    }

    /** Disarms the quotes in the comments at the top of a text, which would otherwise be taken to open cells. */
    static String withoutQuotes(String head) {
        int end = 0;
        while (head.startsWith("# ", end)
                || head.startsWith("##", end)
                || head.startsWith("#\r", end)
                || head.startsWith("#\n", end)) {
            while (end < head.length() && head.charAt(end) != '\n' && head.charAt(end) != '\r') {
                end++;
            }
            while (end < head.length() && head.charAt(end) <= ' ') {
                end++;
            }
        }
        return end == 0 ? head : head.substring(0, end).replace('"', ' ') + head.substring(end);
    }

    static boolean isMarked(RawRow row) {
        return row.chars[0] == '#'
                && !row.isEmpty(0)
                && !row.beginsQuoted
                && !ErrorValues.contains(row.text(0))
                && !MissingValues.isAmongNumbers(row.text(0));
    }

    /** Tells whether a row is a comment whatever the table is like. It may still be the header, as NumPy writes that. */
    boolean isPlainly(RawRow row) {
        if (!isMarked(row)) {
            return false;
        }
        String first = row.text(0);
        return first.startsWith("# ")
                || first.startsWith("##")
                || (first.equals("#") && (spaceSeparated || row.width() == 1));
    }

    boolean isComment(RawRow row, Body body) {
        return isMarked(row)
                && (isPlainly(row) || body.beginsWithValues() || (row.width() != body.width && !body.hasValue(row)));
    }

    /** Returns a file's first rows without the comments, but with one that serves as the header. */
    List<RawRow> sift(List<RawRow> head, Body body, @Nullable Boolean hasHeader) {
        List<RawRow> kept = new ArrayList<>();
        boolean begun = Boolean.FALSE.equals(hasHeader);
        for (int i = 0; i < head.size(); i++) {
            RawRow row = head.get(i);
            if (isComment(row, body)) {
                RawRow next = i + 1 < head.size() ? head.get(i + 1) : null;
                RawRow header =
                        begun || next == null || isMarked(next) ? null : asHeader(row, next, body, hasHeader != null);
                if (header == null) {
                    drop(row);
                    continue;
                }
                row = header;
            }
            kept.add(row);
            begun |= row.width() >= body.width || body.hasValue(row);
        }
        return kept;
    }

    private @Nullable RawRow asHeader(RawRow comment, RawRow next, Body body, boolean named) {
        RawRow header = comment;
        if (spaceSeparated && comment.text(0).equals("#") && comment.width() == body.width + 1) {
            header = new RawRow();
            header.begin(comment.line);
            for (int j = 1; j < comment.size(); j++) {
                header.addText(comment.text(j));
            }
        }
        if (header.width() < body.width
                || (header.width() > body.width && header.width() > next.size())
                || body.isData(header)) {
            return null;
        }
        if (spaceSeparated
                && !named
                && body.hasValue(next)
                && Alignment.contradicts(text, comment.line, next.line, header.width())) {
            warnings.add(Input.warning(Message.of("the words of the comment in line " + comment.line
                            + " do not stand over the columns, so they were not taken as names")
                    .advising("; ")
                    .remedy(Remedy.of("header", "yes"))
                    .and(" takes them in their order")));
            return null;
        }
        if (!isPlainly(comment) && body.width > 1 && !body.hasValue(header)) {
            return header;
        }
        if (!body.hasValue(next) || body.hasValue(header)) {
            return null;
        }
        warnings.add(Input.warning(Message.of("line " + comment.line + " begins with #, and was taken as the header")
                .advising("; ")
                .remedy(Remedy.of("header", "no"))
                .and(" says otherwise")));
        return header;
    }

    void drop(RawRow comment) {
        for (int i = 0; i < comment.start(comment.size()); i++) {
            if (isText && (comment.chars[i] == '\n' || comment.chars[i] == '\r')) {
                throw new BadInputException(
                        "line " + comment.line + " is a comment with a quote that it does not close");
            }
        }
        count++;
        firstLine = Math.min(firstLine, comment.line);
    }

    List<Notice> warnings() {
        List<Notice> all = new ArrayList<>(warnings);
        if (count > 0) {
            all.add(Input.warning(
                    count == 1
                            ? "line " + firstLine + " begins with #, and was left out as a comment"
                            : count + " lines begin with #, and were left out as comments; the first is line "
                                    + firstLine));
        }
        return all;
    }
}
