package lts.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lts.model.text.Members;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tree as JSON. A node is {@link Members} or a map; a list, a stream or an array of doubles; or a string, a number,
 * a boolean or null. The items of a stream are made one at a time, so a large result is never in memory as a whole.
 *
 * <p>It uses Jackson's streaming half, which loads in a fraction of the time of its object mapper.
 */
public final class JsonOut {
    /** The length of an array from which it pays to load a faster formatter of doubles. */
    private static final int LONG_ARRAY = 5000;

    private final JsonGenerator generator;

    private JsonOut(JsonGenerator generator) {
        this.generator = generator;
    }

    /** Writes a document, and leaves the writer open. */
    public static void write(Writer out, Object tree) throws IOException {
        try (JsonGenerator generator = new JsonFactory().createGenerator(out)) {
            generator.setCharacterEscapes(new Escapes());
            generator.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            generator.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            new JsonOut(generator).node(tree);
            generator.writeRaw('\n');
        }
    }

    private void node(@Nullable Object node) throws IOException {
        if (node instanceof Members members) {
            object(members.map());
        } else if (node instanceof Map<?, ?> members) {
            object(members);
        } else if (node instanceof List<?> items) {
            array(items.iterator());
        } else if (node instanceof Stream<?> items) {
            array(items.iterator());
        } else if (node instanceof double[] numbers) {
            array(numbers);
        } else if (node instanceof Double number) {
            number(number, false);
        } else if (node instanceof Number whole) {
            generator.writeNumber(whole.longValue());
        } else if (node instanceof Boolean flag) {
            generator.writeBoolean(flag);
        } else {
            generator.writeString((String) node);
        }
    }

    private void object(Map<?, ?> members) throws IOException {
        generator.writeStartObject();
        for (Map.Entry<?, ?> member : members.entrySet()) {
            generator.writeFieldName(String.valueOf(member.getKey()));
            node(member.getValue());
        }
        generator.writeEndObject();
    }

    private void array(Iterator<?> items) throws IOException {
        generator.writeStartArray();
        while (items.hasNext()) {
            node(items.next());
        }
        generator.writeEndArray();
    }

    private void array(double[] numbers) throws IOException {
        generator.writeStartArray();
        for (double number : numbers) {
            number(number, numbers.length > LONG_ARRAY);
        }
        generator.writeEndArray();
    }

    /** Writes a number so that it reads back to the same bits; JSON has only null for what is not finite. */
    private void number(double number, boolean fast) throws IOException {
        if (Double.isFinite(number)) {
            generator.writeNumber(NumberOutput.toString(number, fast));
        } else {
            generator.writeNull();
        }
    }

    /** Escapes the controls beyond ASCII too, as JSON is often read on a terminal. A parser gets them back. */
    private static final class Escapes extends CharacterEscapes {
        private static final long serialVersionUID = 1L;

        @Override
        public int[] getEscapeCodesForAscii() {
            return standardAsciiEscapesForJSON();
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return Words.isControl((char) c) ? new SerializedString(String.format("\\u%04x", c)) : null;
        }
    }
}
