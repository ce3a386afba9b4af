package lts.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Map;
import lts.model.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialModelTest {
    private static final Table IRIS = Examples.table("iris");
    private static final Model MODEL = RobustRegression.create()
            .fit(IRIS, "Sepal.Length ~ Species + Petal.Width + I(2 * Petal.Width)")
            .model();

    private static byte[] serialised(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }

    @Test
    void aModelComesBackBitForBit() throws Exception {
        Model opened = (Model) read(serialised(MODEL));
        assertEquals(MODEL, opened);
        assertArrayEquals(MODEL.predict(IRIS), opened.predict(IRIS));
    }

    @ParameterizedTest
    @CsvSource({"formatVersion, 99, newer", "scale, -1, negative", "levels, 0, 'levels'", "format, 0, not a saved model"
    })
    void aStreamIsCheckedAsAFileIs(String field, double value, String expected) throws IOException {
        Map<String, Object> changed = MODEL.toMap();
        changed.put(field, value);
        byte[] bytes = serialised(new SerialForm(changed));
        String message =
                assertThrows(InvalidObjectException.class, () -> read(bytes)).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
