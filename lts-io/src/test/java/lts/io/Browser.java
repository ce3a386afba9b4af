package lts.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A report in headless Chromium, whose command {@code -Dlts.browser} names. */
final class Browser {
    /** Lets a script pass texts to the test, and passes on the errors of any script. */
    private static final String ANSWER = """
            <script>
            function answer(text) {
              Object.assign(document.documentElement.appendChild(document.createElement('output')), {hidden: true, textContent: text});
            }
            window.addEventListener('error', event => answer('Script error: ' + event.message));
            </script>
            """;

    private final Path folder;
    private final Path file;
    private final String html;

    Browser(Path folder, Consumer<Path> report) throws IOException {
        this.folder = folder;
        file = folder.resolve("report.html");
        report.accept(file);
        html = Files.readString(file);
    }

    /** Returns the page as it was written, up to its scripts. */
    String written() {
        return html.substring(0, html.indexOf("<script"));
    }

    /** Returns the page as drawn with some more markup at its end, without its scripts. */
    String open(String more, String... flags) throws IOException, InterruptedException {
        Files.writeString(file, written() + ANSWER + html.substring(written().length()) + more);
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("lts.browser"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1200,2000",
                "--user-data-dir=" + Files.createTempDirectory(Path.of("target"), "browser"),
                "--virtual-time-budget=3000",
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.addAll(List.of(flags));
        command.add(file.toUri().toString());
        String page = run(command).replaceAll("(?s)<script.*?</script>", "");
        assertEquals(
                List.of(),
                answers(page).stream()
                        .filter(text -> text.startsWith("Script error"))
                        .toList());
        return page;
    }

    /** Returns what a program prints. */
    String run(List<String> command) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertTrue(process.waitFor(90, TimeUnit.SECONDS));
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(output);
    }

    /** Returns the texts that scripts gave to {@code answer}. */
    static List<String> answers(String page) {
        return contents("output", page);
    }

    /** Returns the texts of the elements with some tags, which hold no others. */
    static List<String> contents(String tags, String page) {
        return Pattern.compile("<(?:" + tags + ")(?: [^>]*)?>([^<]*)<")
                .matcher(page)
                .results()
                .map(match ->
                        match.group(1).replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&"))
                .toList();
    }
}
