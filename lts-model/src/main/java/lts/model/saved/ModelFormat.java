package lts.model.saved;

import java.util.LinkedHashMap;
import java.util.Map;
import lts.api.BadInputException;
import lts.api.Message;
import lts.model.text.Words;

/** The fields by which a saved model says what it is. */
public final class ModelFormat {
    /**
     * Version 2 added the dates, the bases of polynomials, the covariance, absorbed effects and the groups; version 3 what terms
     * learnt from the data, the weights, the spread, what is undetermined and curves; version 4 a curve for each level, and the
     * family. What a file lacks reads as empty.
     */
    public static final int VERSION = 4;

    private static final String NAME = "lts-model";

    private ModelFormat() {}

    /** Returns a map to which the rest of a model of some version is to be added. */
    public static Map<String, Object> heading(int version) {
        Map<String, Object> saved = new LinkedHashMap<>();
        saved.put("format", NAME);
        saved.put("formatVersion", version);
        return saved;
    }

    /** Returns the version of a map, if this release can read it. */
    public static int version(Map<String, ?> saved) {
        if (!NAME.equals(saved.get("format"))) {
            throw new BadInputException(
                    "not-a-model",
                    Message.of("this is not a saved model")
                            .advising("; ")
                            .option("save")
                            .and(" writes one"));
        }
        double version = saved.get("formatVersion") instanceof Number number ? number.doubleValue() : 0;
        if (version > VERSION) {
            throw new BadInputException("the model has format version " + Words.number(version)
                    + ", which is newer than this release's " + VERSION + "; upgrade lts to open it");
        }
        if (!(version >= 1) || version != Math.rint(version)) {
            throw damaged(Fields.malformed("formatVersion"));
        }
        return (int) version;
    }

    public static BadInputException damaged(BadInputException damage) {
        return new BadInputException("the model is damaged: " + damage.getMessage(), damage);
    }
}
