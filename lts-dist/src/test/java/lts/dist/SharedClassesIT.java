package lts.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shared-class archive is used where it is valid, and nowhere else. */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class SharedClassesIT {
    @TempDir
    static Path folder;

    private static Installation original;

    @BeforeAll
    static void share() throws IOException, InterruptedException {
        // Java 17 cannot archive modules from a path with a space.
        original = new Installation(Files.move(Installation.unpack(folder).home(), folder.resolve("lts")));
        original.shell("chmod +x bin/lts && sh bin/lts-share-classes").success();
    }

    /** Runs a command that mixes shared classes with others, which is when a wrong archive crashes. */
    private static boolean sharesClasses(String launcher) throws IOException, InterruptedException {
        String log = original.shell(
                        Map.of("LTS_JAVA_OPTS", "-Xlog:class+load"), launcher + " mcd examples/data/stackloss.csv")
                .success();
        return log.contains("lts.cli.Main source: shared objects file");
    }

    @Test
    void theyAreUsedByWhateverPathTheLauncherIsCalled() throws Exception {
        original.shell("ln -s lts ../current && ln -s current/bin/lts ../command")
                .success();
        assertTrue(sharesClasses("bin/lts"));
        assertTrue(sharesClasses("../command"));
    }

    @Test
    void pluginsGetTheModulePathAndAnyOtherCommandTheQuickerClassPath() throws Exception {
        Map<String, String> shown = Map.of("LTS_JAVA_OPTS", "-XshowSettings:properties");
        String module = "jdk.module.main = lts.cli";
        assertFalse(original.shell(shown, "bin/lts --version").err().contains(module));
        assertTrue(original.shell(shown, "bin/lts solvers --plugins examples")
                .err()
                .contains(module));
        assertTrue(original.shell(shown, "LTS_PLUGINS=examples bin/lts solvers")
                .err()
                .contains(module));
    }

    @ParameterizedTest
    @CsvSource({
        "LTS_JAVA_OPTS, -Xshare:off",
        "JAVA_TOOL_OPTIONS, -Xshare:auto",
        "JDK_JAVA_OPTIONS, -XX:SharedArchiveFile=own.jsa",
        "LTS_JAVA_OPTS, -Xmx24m",
        "LTS_JAVA_OPTS, -XX:MaxRAM=32m"
    })
    void theyGiveWayToOptionsThatTheJvmRefusesBesideThem(String variable, String option) throws Exception {
        original.lts(Map.of(variable, option), "mcd", "examples/data/stackloss.csv")
                .success();
    }

    @Test
    @EnabledForJreRange(minVersion = 25)
    void theCacheHoldsNoCodeForOneProcessor() throws Exception {
        String log =
                original.lts(Map.of("LTS_JAVA_OPTS", "-Xlog:aot*"), "--version").success();
        assertTrue(log.contains("Opened AOT cache") && log.contains("AOT Code Cache is empty"), log);
    }

    @Test
    void aCopyRunsWithoutThemUntilItSharesItsOwn() throws Exception {
        original.shell("cp -pR . ../copy").success();
        assertFalse(sharesClasses("../copy/bin/lts"));
        original.shell("sh ../copy/bin/lts-share-classes").success();
        assertTrue(sharesClasses("../copy/bin/lts"));

        original.shell("mv ../copy ../moved && ln -s moved ../copy").success();
        assertFalse(sharesClasses("../copy/bin/lts"));
    }

    @Test
    void aCopiedCheckoutSharesItsOwnUnasked() throws Exception {
        Path checkout = Files.createDirectory(folder.resolve("checkout"));
        Files.copy(Installation.ROOT.resolve("lts"), checkout.resolve("lts"));
        original.shell("mkdir ../checkout/target && cp -pR . ../checkout/target/launcher"
                        + " && touch ../checkout/target/launcher/built")
                .success();
        assertTrue(sharesClasses("sh ../checkout/lts"));
    }

    @ParameterizedTest
    @CsvSource({
        "linked-folder, rm -r lib && ln -s ../lts/lib lib, symbolic link",
        "linked-jars, rm lib/* && ln -s \"$OLDPWD\"/lib/* lib, symbolic link",
        "$(printf 'jos\\303\\251'), true, accent"
    })
    void theyAreNotMadeWhereTheyWouldCrash(String name, String change, String reason) throws Exception {
        String home = "../" + name;
        Installation.Result sharing = original.shell(
                "cp -pR . " + home + " && cd " + home + " && " + change + " && sh bin/lts-share-classes");
        assertEquals(1, sharing.code());
        assertTrue(sharing.err().contains(reason), sharing.err());
        assertFalse(sharesClasses(home + "/bin/lts"));
    }
}
