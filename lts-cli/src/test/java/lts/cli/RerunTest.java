package lts.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lts.api.Remedy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class RerunTest {
    private static String spelled(Remedy remedy, String... args) {
        return new Rerun(Lts.commandLine(args).parseArgs(args).subcommand().commandSpec()).apply(remedy);
    }

    private static void run(String... args) {
        StringWriter out = new StringWriter();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), out, new PrintWriter(out), false, new Interrupt());
        assertEquals(0, Lts.run(terminal, args), out::toString);
    }

    /** Returns the arguments that a shell would pass to the program. */
    private static String[] split(String command) throws IOException {
        Process shell = new ProcessBuilder("sh", "-c", "lts() { printf '%s\\n' \"$@\"; }; " + command).start();
        return new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toArray(String[]::new);
    }

    @Test
    void aRemedyReplacesItsOptionAndThoseThatConflictWithIt() {
        assertEquals(
                "lts fit a.csv --debug --formula 'y ~ x' --estimator auto --alpha 0.9",
                spelled(
                        Remedy.of("estimator", "auto").and("alpha", "0.9"),
                        "fit",
                        "a.csv",
                        "--h",
                        "9",
                        "--debug",
                        "--estimator=mm",
                        "--formula",
                        "y ~ x",
                        "--set",
                        "k=1"));
    }

    @Test
    void aMissingValueIsAddedToTheOthersAndBeforeTheEndOfTheOptions() {
        assertEquals(
                "lts mcd --missing x --missing=-999 -- -a.csv",
                spelled(Remedy.of("missing", "-999"), "mcd", "--missing", "x", "--", "-a.csv"));
    }

    @Test
    void theAddressOfADatabaseIsLeftOut() {
        assertEquals(
                "lts mcd jdbc:h2:... --query 'select 1' --columns a",
                spelled(Remedy.of("columns", "a"), "mcd", "jdbc:h2:mem:x;password=s3cr3t", "--query", "select 1"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aShellReadsEveryArgumentBackAsItWas() throws IOException {
        String odd = "it's $(echo a) `echo b` ~ * ; \"c\" \\ !";
        assertEquals(
                List.of("fit", odd, "--formula=" + odd, "--label", "=x", "--where", odd),
                List.of(split(spelled(Remedy.of("where", odd), "fit", odd, "--formula=" + odd, "--label", "=x"))));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theCommandInAReportRunsAndRemovesItsDoubt(@TempDir Path folder) throws IOException {
        Path report = folder.resolve("my report.html");
        Path data = Path.of(System.getProperty("lts.root"), "examples/data/quakes.csv");
        run("fit", data.toString(), "--formula", "stations ~ mag + depth", "--report", report.toString());
        assertTrue(Files.readString(report).contains("oubt: unequal spread"));
        Matcher advice =
                Pattern.compile("<code[^>]*>(lts [^<]*--estimator auto)</code>").matcher(Files.readString(report));
        assertTrue(advice.find());
        run(split(advice.group(1)));
        assertFalse(Files.readString(report).contains("oubt: unequal spread"));
    }
}
