package lts.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import lts.api.BadInputException;
import lts.io.json.JsonOut;
import lts.model.Model;

/** Saves and opens models as versioned JSON. A model comes back bit for bit, in this release and in every later one. */
public final class ModelFile {

    /** A file is parsed whole, so a wrong one must not fill the heap. This holds a million effects. */
    private static final int MOST_BYTES = 64 << 20;

    private static final String LIMIT =
            "larger than " + (MOST_BYTES >> 20) + " MB, which is the limit for a model file";

    private ModelFile() {}

    /**
     * Writes a model to a file, whole or not at all.
     *
     * @throws BadInputException if the file cannot be written, or would be too large to open
     */
    public static void write(Model model, Path file) {
        FileAccess.write(file, out -> {
            StringWriter text = new StringWriter();
            JsonOut.write(text, model.toMap());
            if (text.toString().getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
                throw new BadInputException("cannot write " + file + ": it would be " + LIMIT);
            }
            out.write(text.toString());
        });
    }

    /**
     * Opens a model.
     *
     * @throws BadInputException if the file is no model, is damaged or too large, or comes from a later release
     */
    public static Model read(Path file) {
        Map<String, Object> saved = FileAccess.read(file, in -> parse(in, file));
        try {
            return Model.fromMap(saved);
        } catch (BadInputException unusable) {
            throw unusable.withPrefix(file + ": ");
        }
    }

    private static Map<String, Object> parse(InputStream in, Path file) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new BadInputException(file + " is " + LIMIT);
        }
        // Names come from cells, which may be longer than Jackson allows by default.
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNameLength(MOST_BYTES)
                        .build())
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try {
            Object root = new ObjectMapper(factory)
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readValue(bytes, Object.class);
            Map<String, Object> members = new HashMap<>();
            if (root instanceof Map<?, ?> object) {
                object.forEach((name, value) -> members.put(String.valueOf(name), value));
            }
            return members;
        } catch (JsonProcessingException failure) {
            String where = failure.getLocation() == null
                    ? ""
                    : " at line " + failure.getLocation().getLineNr();
            throw new BadInputException(
                    file + " is damaged, or is not a saved model: it is not valid JSON" + where, failure);
        }
    }
}
