package lts.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lts.api.BadInputException;
import lts.io.json.JsonOut;
import lts.model.Model;

/** Saves and opens models as versioned JSON. A model comes back bit for bit, in this release and in every later one. */
public final class ModelFile {
    private static final String FORMAT = "lts-model";
    private static final int VERSION = 1;
    private static final int MOST_BYTES = 64 << 20;

    private ModelFile() {}

    /** Writes a model to a file, whole or not at all. */
    public static void write(Model model, Path file) {
        FileAccess.write(
                file,
                out -> JsonOut.write(out, json -> {
                    json.beginObject();
                    json.key("format").value(FORMAT);
                    json.key("formatVersion").value(VERSION);
                    json.key("formula").value(model.formula());
                    json.key("columns").value(model.columns());
                    json.key("levels").beginObject();
                    for (Map.Entry<String, List<String>> factor : model.levels().entrySet()) {
                        json.key(factor.getKey()).value(factor.getValue());
                    }
                    json.endObject();
                    json.key("coefficients")
                            .named(
                                    List.copyOf(model.coefficients().keySet()),
                                    model.coefficients().values().stream()
                                            .mapToDouble(Double::doubleValue)
                                            .toArray());
                    json.key("scale").value(model.scale());
                    json.key("provenance").value(model.provenance());
                    json.endObject();
                }));
    }

    /**
     * Opens a model.
     *
     * @throws BadInputException if the file is no model, is damaged, or comes from a later release
     */
    public static Model read(Path file) {
        JsonNode root = FileAccess.read(file, in -> parse(in, file));
        if (!FORMAT.equals(root.path("format").textValue())) {
            throw new BadInputException(file + " is not a saved model; 'lts fit --save' writes one");
        }
        JsonNode version = root.path("formatVersion");
        if (version.isIntegralNumber() && version.doubleValue() > VERSION) {
            throw new BadInputException(file + " has format version " + version
                    + ", which is newer than this release's " + VERSION + "; upgrade lts to open it");
        }
        try {
            require(version.isInt() && version.intValue() == VERSION, "formatVersion");
            return Model.of(
                    text(root.path("formula"), "formula"),
                    texts(root.path("columns"), "columns"),
                    members(root, "levels", node -> texts(node, "levels")),
                    members(root, "coefficients", node -> node.isNull() ? Double.NaN : number(node, "coefficients")),
                    number(root.path("scale"), "scale"),
                    members(root, "provenance", node -> text(node, "provenance")));
        } catch (BadInputException damage) {
            throw new BadInputException("the model in " + file + " is damaged: " + damage.getMessage(), damage);
        }
    }

    private static JsonNode parse(InputStream in, Path file) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES);
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                    .readTree(bytes);
        } catch (JsonProcessingException failure) {
            String where = failure.getLocation() == null
                    ? ""
                    : " at line " + failure.getLocation().getLineNr();
            throw new BadInputException(
                    file + " is damaged, or is not a saved model: it is not valid JSON" + where, failure);
        }
    }

    private static void require(boolean condition, String field) {
        if (!condition) {
            throw new BadInputException("'" + field + "' is absent or malformed");
        }
    }

    private static String text(JsonNode node, String field) {
        require(node.isTextual(), field);
        return node.textValue();
    }

    private static double number(JsonNode node, String field) {
        require(node.isNumber() && Double.isFinite(node.doubleValue()), field);
        return node.doubleValue();
    }

    private static List<String> texts(JsonNode node, String field) {
        require(node.isArray(), field);
        return node.valueStream().map(item -> text(item, field)).toList();
    }

    private static <T> Map<String, T> members(JsonNode root, String field, Function<JsonNode, T> value) {
        require(root.path(field).isObject(), field);
        Map<String, T> members = new LinkedHashMap<>();
        root.path(field).properties().forEach(member -> members.put(member.getKey(), value.apply(member.getValue())));
        return members;
    }
}
