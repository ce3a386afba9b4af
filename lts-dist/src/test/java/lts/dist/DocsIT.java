package lts.dist;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the code of the manual, as the archive ships it, and follows its links. */
@DisabledOnOs(OS.WINDOWS)
class DocsIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(java|sh|text)\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]*)(?:#([^)]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        return pagesIn(Installation.ROOT);
    }

    static List<Path> pagesIn(Path root) throws IOException {
        try (Stream<Path> docs = Files.list(root.resolve("docs"))) {
            return Stream.concat(Stream.of(root.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
        assertLinksLead(page);
    }

    static void assertLinksLead(Path page) throws IOException {
        for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertTrue(
                    Files.exists(target)
                            && (link.group(2) == null || anchors(target).contains(link.group(2))),
                    page.getFileName() + ": " + link.group());
        }
    }

    /** Returns the headings as GitHub spells them in links. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(Files.readString(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    @Tag("slow")
    void everyExampleRuns(Path page) throws Exception {
        Installation installed = Installation.unpack(folder);
        Path plugins = Files.createDirectory(installed.home().resolve("plugins"));
        for (String name : List.of("lms-plugin", "andrews-plugin", "geometric-plugin", "lta-plugin", "start-plugin")) {
            Files.copy(Installation.built(name).resolve(name + "-1.0.jar"), plugins.resolve(name + ".jar"));
        }
        StringBuilder imports = new StringBuilder();
        String printed = "";
        for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
            String before = printed;
            printed = block.group(1).equals("sh") ? runCommands(installed, block.group(2)) : "";
            if (block.group(1).equals("text")) {
                assertExcerpt(block.group(2), before);
            } else if (block.group(1).equals("java") && !isQuotedFromASource(block.group(2))) {
                runJava(installed, block.group(2), imports);
            }
        }
    }

    /** A text that follows commands and has rows of a summary is their output, but for the lines that stand for a gap. */
    private static void assertExcerpt(String block, String printed) {
        if (!printed.isEmpty() && block.matches("(?s).*(Estimate|Statistic|deviations).*")) {
            block.lines()
                    .filter(line -> !line.equals("…"))
                    .forEach(line -> assertTrue(printed.contains(line), line + "\n" + printed));
        }
    }

    private static String runCommands(Installation installed, String block) throws Exception {
        StringBuilder printed = new StringBuilder();
        for (String line :
                block.lines().filter(each -> each.startsWith("./lts ")).toList()) {
            printed.append(
                    installed.shell(line.replace("./lts ", "sh bin/lts ")).success());
        }
        return printed.toString();
    }

    /** A block that begins with a comment that names a file must be an excerpt of that file, which the build compiles. */
    private static boolean isQuotedFromASource(String block) throws IOException {
        Matcher origin = Pattern.compile("^// (\\S+\\.java)\n").matcher(block);
        if (!origin.find()) {
            return false;
        }
        String source = Files.readString(Installation.ROOT.resolve(origin.group(1)));
        assertTrue(
                source.replaceAll("\\s", "")
                        .contains(block.substring(origin.end()).replaceAll("\\s", "")),
                "no longer in the source: " + block);
        return true;
    }

    /** A block has the imports of the earlier blocks of its page, and adds its own to them. */
    private void runJava(Installation installed, String block, StringBuilder imports) throws Exception {
        Map<Boolean, String> parts = block.lines()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        Path source = Files.writeString(
                folder.resolve("Snippet.java"),
                imports.append(parts.get(true))
                        + "\nclass Snippet { public static void main(String[] args) throws Exception {\n"
                        + parts.get(false) + "\n} }");
        installed
                .java("-XX:TieredStopAtLevel=1", "-cp", "lib/*", source.toString())
                .success();
    }
}
