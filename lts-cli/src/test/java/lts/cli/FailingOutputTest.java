package lts.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FailingOutputTest {
    private static final String STACKLOSS = Path.of(System.getProperty("lts.root"), "examples/data/stackloss.csv")
            .toString();

    private static String complaintWhenOutputFails(String cause) {
        Writer failing = new FilterWriter(Writer.nullWriter()) {
            @Override
            public void flush() throws IOException {
                throw new IOException(cause);
            }
        };
        StringWriter err = new StringWriter();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), failing, new PrintWriter(err), false, new Interrupt());
        assertEquals(1, Lts.run(terminal, "fit", STACKLOSS, "--formula", "stack.loss ~ ."));
        return err.toString();
    }

    @Test
    void aClosedPipeEndsQuietlyAndAFullDiskDoesNot() {
        assertEquals("", complaintWhenOutputFails("Broken pipe"));
        assertTrue(complaintWhenOutputFails("No space left on device").contains("No space left on device"));
    }
}
