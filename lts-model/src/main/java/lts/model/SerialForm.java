package lts.model;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Map;
import lts.api.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What Java serialisation writes in place of a {@link Model}: its map, which carries the format's version and holds only
 * types of the JDK. So streams change only as model files do. Never rename this class or its field.
 */
final class SerialForm implements Serializable {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // The map and all that it holds are serialisable.
    private final @Nullable Map<String, Object> content;

    SerialForm(Map<String, Object> content) {
        this.content = content;
    }

    private Object readResolve() throws InvalidObjectException {
        try {
            return Model.fromMap(content == null ? Map.of() : content);
        } catch (BadInputException damage) {
            InvalidObjectException invalid = new InvalidObjectException(damage.getMessage());
            invalid.initCause(damage);
            throw invalid;
        }
    }
}
