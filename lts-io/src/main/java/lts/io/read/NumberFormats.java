package lts.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** Tells which of a workbook's styles show a number as a date or as a time (ECMA-376, part 1, section 18.8.30). */
final class NumberFormats {
    /** How a number is shown. */
    enum Shown {
        NUMBER,
        DATE,
        TIME
    }

    private NumberFormats() {}

    /** Returns how each style shows a number, by the index that cells give. */
    static List<Shown> read(Xml styles) throws XMLStreamException {
        Map<String, Shown> custom = new HashMap<>();
        List<Shown> shown = new ArrayList<>();
        while (styles.nextWithin(0)) {
            boolean formats = styles.is("numFmts");
            if (formats || styles.is("cellXfs")) {
                for (int outer = styles.depth(); styles.nextWithin(outer); ) {
                    String id = styles.attribute("numFmtId");
                    if (formats) {
                        custom.put(id, ofCode(styles.attribute("formatCode")));
                    } else if (styles.is("xf")) {
                        shown.add(custom.getOrDefault(id, builtIn(id.isEmpty() ? 0 : Integer.parseInt(id))));
                    }
                }
            }
        }
        return shown;
    }

    private static Shown builtIn(int id) {
        if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
            return Shown.TIME;
        }
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Shown.DATE : Shown.NUMBER;
    }

    /** Goes by the letters of a format that are not quoted, escaped or in square brackets. */
    private static Shown ofCode(String code) {
        String text = code.toLowerCase(Locale.ROOT);
        boolean day = false;
        boolean month = false;
        boolean time = text.contains("[h") || text.contains("[m]") || text.contains("[mm]") || text.contains("[s]");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '[') {
                int end = text.indexOf(c == '"' ? '"' : ']', i + 1);
                i = end < 0 ? text.length() : end;
            } else if ("\\_*".indexOf(c) >= 0) {
                i++;
            } else if (c == '#' || c == '?') {
                return Shown.NUMBER;
            }
            day |= c == 'y' || c == 'd';
            month |= c == 'm';
            time |= c == 'h' || c == 's';
        }
        return day ? Shown.DATE : time ? Shown.TIME : month ? Shown.DATE : Shown.NUMBER;
    }
}
