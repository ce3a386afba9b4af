package lts.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The archive, unpacked in a folder with a space in its name, and the programs that run there. */
record Installation(Path home) {
    static final Path ROOT = Path.of(System.getProperty("lts.root"));
    private static final boolean WINDOWS = File.separatorChar == '\\';

    record Result(int code, String out, String err) {
        /** Returns the output of a program that must have succeeded. */
        String success() {
            assertEquals(0, code, out + err);
            return out;
        }
    }

    static Installation unpack(Path folder) throws IOException {
        String name = "lts-" + System.getProperty("lts.version");
        Path target = folder.resolve("my tools");
        try (ZipFile zip = new ZipFile("target/" + name + ".zip")) {
            for (ZipEntry entry :
                    zip.stream().filter(each -> !each.isDirectory()).toList()) {
                Path file = target.resolve(entry.getName()).normalize();
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
            }
        }
        return new Installation(target.resolve(name));
    }

    Result lts(String... args) throws IOException, InterruptedException {
        return lts(Map.of(), args);
    }

    Result lts(Map<String, String> environment, String... args) throws IOException, InterruptedException {
        List<String> launcher = WINDOWS
                ? List.of(home.resolve("bin/lts.cmd").toString())
                : List.of("sh", home.resolve("bin/lts").toString());
        return run(
                environment, Stream.concat(launcher.stream(), Stream.of(args)).toList());
    }

    Result shell(String script) throws IOException, InterruptedException {
        return shell(Map.of(), script);
    }

    Result shell(Map<String, String> environment, String script) throws IOException, InterruptedException {
        return run(environment, List.of("sh", "-c", script));
    }

    Result java(String... args) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return run(Map.of(), Stream.concat(Stream.of(java), Stream.of(args)).toList());
    }

    Result run(Map<String, String> environment, List<String> command) throws IOException, InterruptedException {
        Path out = home.resolveSibling("out.txt");
        Path err = home.resolveSibling("err.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .keySet()
                .removeAll(Set.of(
                        "LTS_PLUGINS", "LTS_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), "did not end: " + command);
        } finally {
            process.destroyForcibly();
        }
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Returns the folder into which an example was built. */
    static Path built(String example) {
        return Path.of("target/examples", example, "target").toAbsolutePath();
    }
}
