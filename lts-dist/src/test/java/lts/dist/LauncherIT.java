package lts.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher among the JVM options and locales of its users. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    @TempDir
    static Path folder;

    private static Installation installed;

    @BeforeAll
    static void unpack() throws IOException {
        installed = Installation.unpack(folder);
        Files.writeString(installed.home().resolve("own.options"), "-XX:+UseParallelGC");
    }

    @ParameterizedTest
    @CsvSource({
        "LTS_JAVA_OPTS, -Xmx1g, Serial",
        "LTS_JAVA_OPTS, -XX:+UseParallelGC, Parallel",
        "LTS_JAVA_OPTS, @own.options, Parallel",
        "LTS_JAVA_OPTS, -XX:VMOptionsFile=own.options, Parallel",
        "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, G1",
        "JDK_JAVA_OPTIONS, -XX:+UseParallelGC, Parallel",
        "_JAVA_OPTIONS, -XX:+UseG1GC, G1"
    })
    void theUsersCollectorWins(String variable, String option, String collector) throws Exception {
        Installation.Result result =
                installed.lts(Map.of(variable, option + " -XX:+PrintCommandLineFlags"), "--version");
        result.success();
        String flags = result.err()
                .lines()
                .filter(line -> line.contains("MaxHeapSize"))
                .findFirst()
                .orElseThrow();
        assertTrue(flags.contains("+Use" + collector + "GC"), flags);
    }

    @ParameterizedTest
    @CsvSource({"LTS_JAVA_OPTS, -Xxm8g", "JAVA_TOOL_OPTIONS, -XX:+UseParalelGC", "JDK_JAVA_OPTIONS, -XX:MaxRam=1g"})
    void aMistypedOptionIsNamed(String variable, String option) throws Exception {
        Installation.Result result = installed.lts(Map.of(variable, option), "--version");
        assertNotEquals(0, result.code());
        assertTrue(result.err().contains("Unrecognized"), result.err());
    }

    @Test
    void aJvmThatCannotStartSaysSoOutsideTheResults() throws Exception {
        Installation.Result result = installed.lts(Map.of("LTS_JAVA_OPTS", "-Xmx1k"), "--version");
        assertEquals("", result.out());
        assertTrue(result.err().contains("heap"), result.err());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "LC_ALL=POSIX",
                "LANG=xx_XX.UTF-8",
                "LANG=xx_XX",
                "LC_CTYPE=UTF-8",
                "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"
            })
    void accentsSurviveALocaleThatIsNotInstalled(String locale) throws Exception {
        // The shell spells the name, which the locale of this JVM might garble.
        String out = installed.shell("""
                        name=$(printf 'Gr\\303\\266\\303\\237e')
                        sed "1s/Air.Flow/$name/" examples/data/stackloss.csv >"$name.csv"
                        env -i PATH="$PATH" JAVA_HOME="$JAVA_HOME" %s sh bin/lts fit "$name.csv" --formula "stack.loss ~ $name"
                        """.formatted(locale)).success();
        assertTrue(out.contains("Größe"), out);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theUsualStartNeedsNoProgramButJava() throws Exception {
        Installation.Result result = installed.shell("PATH=/nowhere LC_ALL=C.UTF-8 /bin/sh bin/lts --version");
        assertEquals(
                "lts " + System.getProperty("lts.version"), result.success().strip());
        assertEquals("", result.err());
    }

    @Test
    void theWindowsLauncherNamesTheSameVariablesAndOptions() throws IOException {
        assertEquals(wordsOf("lts"), wordsOf("lts.cmd"));
    }

    private static Set<String> wordsOf(String launcher) throws IOException {
        return Pattern.compile(
                        "\\w*JAVA_\\w*OPT\\w+|Use\\w+GC|Aggressive\\w+|\\w*VMOptions\\w*|XX:Flags|(jvm|collector)\\.options")
                .matcher(Files.readString(installed.home().resolve("bin").resolve(launcher)))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }
}
