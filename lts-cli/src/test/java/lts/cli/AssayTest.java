package lts.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands of a laboratory, from the standards to the unknowns. */
class AssayTest {
    private static final String PLATE =
            Path.of(System.getProperty("lts.root"), "examples/data/plate.csv").toString();

    private static String run(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Lts.run(
                new Terminal(InputStream.nullInputStream(), out, new PrintWriter(err), false, new Interrupt()), args);
        assertEquals(0, code, err.toString());
        return out.toString();
    }

    @Test
    void unknownsComeBackWithTheirOwnColumnsAsInertText(@TempDir Path folder) throws IOException {
        String model = folder.resolve("model.json").toString();
        run("curve", PLATE, "--formula=signal ~ dose", "--shape=dose-response", "--by=drug", "--save", model);
        String unknowns = Files.writeString(
                        folder.resolve("new.csv"), "note,drug,signal\n=1+1,A,50\n=1+1,A,54\nhigh,A,900\n")
                .toString();
        List<String> lines =
                run("invert", model, unknowns, "--sample=note").lines().toList();
        assertEquals("note,drug,signal,row,estimate,lower,upper,lts_note", lines.get(0));
        assertEquals("high,A,900,3,NA,NA,NA,above the curve's range", lines.get(3));
        JsonNode json = new ObjectMapper().readTree(run("invert", model, unknowns, "--sample=note", "--format=json"));
        assertTrue(
                lines.get(2)
                        .startsWith("'=1+1,A,54,2," + json.at("/estimates/0").asDouble()),
                lines.get(2));
        assertTrue(json.at("/estimates/2").isNull() && !json.get("warnings").isEmpty());
    }
}
