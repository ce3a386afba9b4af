package lts.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The jlink image, copied out of the checkout. The profile {@code jlink} builds it and sets the property. */
@EnabledIfSystemProperty(named = "lts.image", matches = ".+")
class ImageIT {
    /** The image lists its modules by name, so a comparison with the archive finds one that was forgotten. */
    @Test
    void withoutAnInstalledJavaItDoesWhatTheArchiveDoes(@TempDir Path folder) throws Exception {
        Installation archive = Installation.unpack(folder);
        Installation image = copy(Path.of(System.getProperty("lts.image")), folder.resolve("image"));
        Map<String, String> noJava =
                Map.of("JAVA_HOME", folder.resolve("absent").toString());

        String stars = archive.home().resolve("examples/data/stars.csv").toString();
        String[] regress = {"regress", stars, "--formula", "log.light ~ log.Te"};
        Installation.Result fit = image.lts(noJava, regress);
        assertTrue(fit.success().contains("Least squares without 4 anomalies"), fit.out());
        assertEquals(archive.lts(regress), fit);

        try (Stream<Path> jars = Files.list(archive.home().resolve("lib"))) {
            String release = Files.readString(image.home().resolve("release"));
            jars.map(jar -> jar.getFileName().toString())
                    .filter(name -> name.startsWith("lts-"))
                    .map(name -> name.substring(0, name.indexOf('-', "lts-".length()))
                            .replace('-', '.'))
                    .forEach(module -> assertTrue(release.matches("(?s).*[ \"]" + module + "[ \"].*"), module));
        }
    }

    private static Installation copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
        return new Installation(to);
    }
}
