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
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Writes JSON by Jackson's streaming half, which loads in a fraction of the time of its object mapper. */
public final class JsonOut {
    /** Writes one value. */
    public interface Body {
        void write(JsonOut json) throws IOException;
    }

    /** So many numbers repay the loading of a faster way to spell them. */
    private static final int MANY = 5000;

    private final JsonGenerator generator;

    private JsonOut(JsonGenerator generator) {
        this.generator = generator;
    }

    /** Writes a document, and leaves the writer open. */
    public static void write(Writer out, Body body) throws IOException {
        try (JsonGenerator generator = new JsonFactory().createGenerator(out)) {
            generator.setCharacterEscapes(new Escapes());
            generator.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            generator.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            body.write(new JsonOut(generator));
            generator.writeRaw('\n');
        }
    }

    public JsonOut key(String name) throws IOException {
        generator.writeFieldName(name);
        return this;
    }

    public void beginObject() throws IOException {
        generator.writeStartObject();
    }

    public void endObject() throws IOException {
        generator.writeEndObject();
    }

    public void beginArray() throws IOException {
        generator.writeStartArray();
    }

    public void endArray() throws IOException {
        generator.writeEndArray();
    }

    public void value(@Nullable String text) throws IOException {
        generator.writeString(text);
    }

    public void value(boolean flag) throws IOException {
        generator.writeBoolean(flag);
    }

    public void value(long number) throws IOException {
        generator.writeNumber(number);
    }

    /** Writes a number so that it reads back to the same bits; JSON has only null for what is not finite. */
    public void value(double number) throws IOException {
        if (Double.isFinite(number)) {
            generator.writeNumber(number);
        } else {
            generator.writeNull();
        }
    }

    public void value(double[] numbers) throws IOException {
        beginArray();
        for (double number : numbers) {
            if (numbers.length > MANY && Double.isFinite(number)) {
                generator.writeNumber(NumberOutput.toString(number, true));
            } else {
                value(number);
            }
        }
        endArray();
    }

    public void value(double[][] matrix) throws IOException {
        beginArray();
        for (double[] row : matrix) {
            value(row);
        }
        endArray();
    }

    public void value(Collection<String> texts) throws IOException {
        beginArray();
        for (String text : texts) {
            value(text);
        }
        endArray();
    }

    /** Writes maps, lists, strings, numbers and truths, nested in any way. */
    public void tree(@Nullable Object node) throws IOException {
        if (node instanceof Map<?, ?> members) {
            beginObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                key(String.valueOf(member.getKey())).tree(member.getValue());
            }
            endObject();
        } else if (node instanceof List<?> items) {
            beginArray();
            for (Object item : items) {
                tree(item);
            }
            endArray();
        } else if (node instanceof Double number) {
            value(number.doubleValue());
        } else if (node instanceof Number whole) {
            value(whole.longValue());
        } else if (node instanceof Boolean truth) {
            value(truth.booleanValue());
        } else {
            value((String) node);
        }
    }

    /** Writes an object with a number for each name. */
    public void named(List<String> names, double[] numbers) throws IOException {
        beginObject();
        for (int j = 0; j < numbers.length; j++) {
            key(names.get(j)).value(numbers[j]);
        }
        endObject();
    }

    /** Writes rows of a table by their numbers in its source, counted from 1. */
    public void rows(int[] rows, @Nullable Table table) throws IOException {
        beginArray();
        for (int row : rows) {
            value((table == null ? row : table.sourceRow(row)) + 1L);
        }
        endArray();
    }

    /** Writes a member with the labels of some rows, if the table has any. */
    public void labels(String name, int[] rows, @Nullable Table table) throws IOException {
        Variable labels = table == null ? null : table.labels().orElse(null);
        if (labels != null) {
            key(name).value(Arrays.stream(rows).mapToObj(labels::text).toList());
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
