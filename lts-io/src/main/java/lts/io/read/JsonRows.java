package lts.io.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.model.table.Table;
import lts.model.text.Words;

/** Reads flat JSON objects, one after another or in an array, as rows. A key that an object lacks is a missing value. */
final class JsonRows {
    private static final String SHAPE = "a table in JSON is an array of flat objects, or one such object a line";

    /** An error within this number of characters of the end may be a cut token, of which -Infinity is the longest. */
    private static final int CUT_TOKEN = "-Infinity".length();

    /** Python writes NaN and Infinity as bare words. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** An object's first key and its colon, or its end. That is JSON even if it is broken further on. */
    private static final Pattern FIRST_OBJECT =
            Pattern.compile("(?s)\\s*+(?:\\[\\s*+)?\\{\\s*+(?:\"(?:[^\"\\\\]++|\\\\.)*+\"\\s*+:|})");

    private final JsonParser json;
    private final TypedRows rows;
    private final Map<String, Integer> columns = new HashMap<>();

    private JsonRows(JsonParser json, TypedRows rows) {
        this.json = json;
        this.rows = rows;
    }

    /** Returns true if the start of a text is JSON. A heading such as [mm], {a} or [1] begins as JSON does, but does not go on so. */
    static boolean isJson(String head, boolean isCut) throws IOException {
        if (FIRST_OBJECT.matcher(head).lookingAt()) {
            return true;
        }
        try (JsonParser json = FACTORY.createParser(head)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue() && json.getParsingContext().inRoot()) {
                    return false;
                }
            }
            return true;
        } catch (JsonProcessingException broken) {
            // The start of a long text may end anywhere, even within a token.
            return isCut
                    && broken.getLocation() != null
                    && broken.getLocation().getCharOffset() >= head.length() - CUT_TOKEN;
        }
    }

    /** Takes the {@code warnings} of the text when it has been read. */
    static Table read(Reader text, Dialect dialect, Supplier<List<Notice>> warnings) throws IOException {
        TypedRows rows = new TypedRows(dialect, "JSON");
        try (JsonParser json = FACTORY.createParser(text)) {
            new JsonRows(json, rows).readAll();
        }
        return rows.finish(warnings.get());
    }

    private void readAll() throws IOException {
        try {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.START_ARRAY) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        readObject();
                    }
                } else {
                    readObject();
                }
            }
        } catch (JsonProcessingException broken) {
            String reason = broken instanceof JsonEOFException
                            || broken.getOriginalMessage().contains("end-of-input")
                    ? "it is cut short"
                    : broken.getOriginalMessage().replaceFirst("(?s) \\((for|start marker) .*", "");
            throw new BadInputException(where() + " is not valid JSON: " + reason, broken);
        }
        if (columns.isEmpty()) {
            throw new BadInputException("the JSON holds no values; " + SHAPE);
        }
        if (rows.rows() == 1 && rows.hasUnusable()) {
            throw new BadInputException(
                    "the JSON is one object with others inside, but " + SHAPE
                            + ". Take the array out, as by jq .data, or write it by to_json(orient='records', date_format='iso') in pandas");
        }
    }

    private void readObject() throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new BadInputException(where() + " has something other than an object; " + SHAPE);
        }
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            int column = columns.computeIfAbsent(key, rows::addColumn);
            if (rows.has(column)) {
                throw new BadInputException(
                        where() + " has the key '" + Words.shortened(key) + "' twice in one object");
            }
            JsonToken token = json.nextToken();
            if (token.isStructStart()) {
                rows.setUnusable(column, "a nested array or object");
                json.skipChildren();
            } else if (token.isNumeric()) {
                rows.set(column, json.getNumberValue());
            } else if (token.isBoolean()) {
                rows.set(column, json.getBooleanValue());
            } else {
                rows.set(column, token == JsonToken.VALUE_NULL ? null : json.getText());
            }
        }
        rows.endRow();
    }

    private String where() {
        return "line " + json.currentLocation().getLineNr() + ", character "
                + json.currentLocation().getColumnNr();
    }
}
