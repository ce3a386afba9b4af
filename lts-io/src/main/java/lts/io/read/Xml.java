package lts.io.read;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.util.HexFormat;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks a part of a workbook. It goes by local names, which the transitional and the strict format share. */
final class Xml {
    private static final int ESCAPE_LENGTH = "_x000D_".length();

    private final XMLStreamReader reader;
    private int depth;

    Xml(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        reader = factory.createXMLStreamReader(in);
    }

    /** Returns the number of open elements. */
    int depth() {
        return depth;
    }

    /** Moves to the next element within the one that is open at a depth, or for 0 in the document. False at its end. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (depth >= outer && reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                return true;
            }
            depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        }
        return false;
    }

    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** Returns an attribute of the current element; empty if it has none. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean isTrue(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    /** Returns the text of the current element, and moves to its end. */
    String text() throws XMLStreamException {
        depth--;
        return unescaped(reader.getElementText());
    }

    /** Returns the runs of a string, without their phonetic guides, and moves to its end. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int outer = depth; nextWithin(outer); ) {
            if (is("t")) {
                text.append(text());
            } else if (is("rPh")) {
                skip();
            }
        }
        return text.toString();
    }

    private void skip() throws XMLStreamException {
        int outer = depth;
        boolean more = true;
        while (more) {
            more = nextWithin(outer);
        }
    }

    /** Workbooks write a character that XML cannot hold as _x000D_, and an underscore before such a text as _x005F_. */
    static String unescaped(String text) {
        StringBuilder plain = new StringBuilder();
        int done = 0;
        for (int at = text.indexOf("_x"); at >= 0; at = text.indexOf("_x", Math.max(done, at + 1))) {
            int end = at + ESCAPE_LENGTH;
            if (end <= text.length()
                    && text.charAt(end - 1) == '_'
                    && text.substring(at + 2, end - 1).chars().allMatch(HexFormat::isHexDigit)) {
                plain.append(text, done, at).append((char) HexFormat.fromHexDigits(text, at + 2, end - 1));
                done = end;
            }
        }
        return done == 0 ? text : plain.append(text, done, text.length()).toString();
    }
}
