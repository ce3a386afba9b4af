package lts.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/**
 * The cells of a sheet that are merged downwards. Such a cell labels every row that it spans, but only the first holds its
 * value. Cells that are merged across are titles, and stay as they are.
 */
final class Merges {
    private static final byte[] TAG = "mergeCell".getBytes(StandardCharsets.US_ASCII);

    private record Span(Sheet.Cell cell, long lastRow) {}

    /** The last row of each range, by the name of its first cell. */
    private final Map<String, Long> ends = new HashMap<>();

    private final Map<Integer, Span> open = new HashMap<>();

    /** The columns in which a cell was filled. */
    final BitSet filled = new BitSet();

    /** The ranges come after the cells, so they need a pass of their own. A quick one finds out whether there are any. */
    static Merges read(Archive archive, String part) throws IOException, XMLStreamException {
        Merges merges = new Merges();
        if (mentionsMerges(archive.open(part))) {
            for (Xml xml = new Xml(archive.open(part)); xml.nextWithin(0); ) {
                String range = xml.is("mergeCell") ? xml.attribute("ref") : "";
                int colon = range.indexOf(':');
                if (colon > 0) {
                    merges.ends.put(range.substring(0, colon), Sheet.row(range.substring(colon + 1)));
                }
            }
        }
        return merges;
    }

    private static boolean mentionsMerges(InputStream in) throws IOException {
        byte[] buffer = new byte[1 << 16];
        int matched = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            for (int i = 0; i < read; i++) {
                // Zeros are those of UTF-16.
                matched = buffer[i] == TAG[matched] ? matched + 1 : buffer[i] == 0 ? matched : 0;
                if (matched == TAG.length) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Notes the ranges that begin in a row, and fills its empty cells from those that began above. */
    void apply(long row, Map<Integer, Sheet.Cell> cells) {
        if (ends.isEmpty()) {
            return;
        }
        open.values().removeIf(span -> span.lastRow < row);
        cells.forEach((column, cell) -> {
            Long last = ends.get(Sheet.name(column, row));
            if (last != null) {
                open.put(column, new Span(cell, last));
            }
        });
        open.forEach((column, span) -> {
            if (cells.putIfAbsent(column, span.cell) == null) {
                filled.set(column);
            }
        });
    }
}
