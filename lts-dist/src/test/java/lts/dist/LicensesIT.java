package lts.dist;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever library the archive carries, it carries that library's licence too. */
class LicensesIT {
    private static final Pattern NOTICE = Pattern.compile("(?i)(licen[cs]e|notice|copying)[^/]*(?<!\\.class)$");
    private static final Pattern BUNDLED_SCRIPT = Pattern.compile("([^/.]+)[^/]*\\.min\\.js$");

    @TempDir
    static Path folder;

    private static Path home;
    private static final Set<String> TEXTS = new HashSet<>();

    @BeforeAll
    static void unpack() throws IOException {
        home = Installation.unpack(folder).home();
        try (Stream<Path> files = Files.walk(home.resolve("licenses"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                TEXTS.add(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
    }

    static List<Path> jars() throws IOException {
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            return jars.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("jars")
    void everyLibraryAndBundledScriptHasALicence(Path jar) throws IOException {
        String name = jar.getFileName().toString().replaceFirst("-\\d+\\..*", "");
        if (!name.startsWith("lts-")) {
            assertLicensed(name);
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                Matcher script = BUNDLED_SCRIPT.matcher(entry.getName());
                if (script.find()) {
                    assertLicensed(script.group(1));
                }
            }
        }
    }

    private static void assertLicensed(String library) throws IOException {
        Path notices = home.resolve("licenses").resolve(library);
        String remedy = "put the licence of " + library + " in lts-dist/src/main/licenses/" + library + "/LICENSE";
        assertTrue(Files.isDirectory(notices), remedy);
        try (Stream<Path> files = Files.list(notices)) {
            assertTrue(files.anyMatch(file -> file.getFileName().toString().contains("LICENSE")), remedy);
        }
    }

    @ParameterizedTest
    @MethodSource("jars")
    void everyNoticeInsideAJarIsAlsoInTheOpen(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (NOTICE.matcher(entry.getName()).find()) {
                    String text = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                    assertTrue(TEXTS.contains(text), entry + " of " + jar.getFileName() + " is not under licenses/");
                }
            }
        }
    }
}
