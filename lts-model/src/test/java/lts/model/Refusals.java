package lts.model;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import lts.api.BadInputException;
import org.junit.jupiter.api.function.Executable;

final class Refusals {
    private Refusals() {}

    static void assertRefused(String expected, Executable action) {
        String message = assertThrows(BadInputException.class, action).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
