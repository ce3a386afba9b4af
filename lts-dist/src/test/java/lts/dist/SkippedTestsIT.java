package lts.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Asks the test runners, in a module that inherits the real build, whether a switch of the manual stops them. */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class SkippedTestsIT {
    @ParameterizedTest
    @ValueSource(strings = {"-DskipTests", "-Dmaven.test.skip=true"})
    void aSwitchSkipsUnitAndIntegrationTestsAlike(String skip, @TempDir Path folder) throws Exception {
        Path module = Files.createDirectory(folder.resolve("module")).toRealPath();
        Files.writeString(module.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <parent>
                    <groupId>lts</groupId>
                    <artifactId>lts-parent</artifactId>
                    <version>%s</version>
                    <relativePath>%s</relativePath>
                  </parent>
                  <artifactId>probe</artifactId>
                </project>""".formatted(
                        System.getProperty("lts.version"), module.relativize(Installation.ROOT.resolve("pom.xml"))));
        List<String> maven = List.of(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "--batch-mode",
                "--offline",
                "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
                "-Dquick",
                skip,
                "surefire:test",
                "failsafe:integration-test");
        String log = new Installation(module)
                .run(Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1"), maven)
                .success();
        assertEquals(
                2, Pattern.compile("Tests are skipped").matcher(log).results().count(), log);
    }
}
