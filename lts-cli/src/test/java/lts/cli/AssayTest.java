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
import lts.io.ModelFile;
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

    @Test
    void twoDrugsAreComparedInTheJsonTheModelAndTheReport(@TempDir Path folder) throws IOException {
        Path model = folder.resolve("model.json");
        Path page = folder.resolve("page.html");
        JsonNode fit = new ObjectMapper()
                .readTree(run(
                        "curve",
                        PLATE,
                        "--formula=signal ~ dose",
                        "--shape=dose-response",
                        "--where=drug %in% c('A', 'B')",
                        "--each=drug",
                        "--share=top,hill",
                        "--fix=bottom=0",
                        "--derive=potency = ec50.B / ec50.A",
                        "--format=json",
                        "--save=" + model,
                        "--report=" + page));
        assertEquals(0, fit.at("/coefficients/bottom").asDouble(1));
        assertEquals(2, fit.at("/sharing/df").asInt());
        assertEquals(
                fit.at("/coefficients/ec50.B").asDouble()
                        / fit.at("/coefficients/ec50.A").asDouble(),
                fit.at("/derived/potency/estimate").asDouble());
        assertEquals(
                fit.at("/derived/potency/upper95").asDouble(),
                ModelFile.read(model).derived().get("potency").upper95());
        assertTrue(Files.readString(page).contains("\"drug = B\""));
        assertTrue(Files.readString(page).contains("potency = ec50.B/ec50.A"));
    }
}
