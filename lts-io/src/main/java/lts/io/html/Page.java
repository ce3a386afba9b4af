package lts.io.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import lts.api.Notice;
import lts.api.Remedy;
import lts.io.json.JsonOut;
import lts.model.text.Remedies;

/** Puts a report's page together. The plots go in as JSON, whose text the script sets as text, never as markup. */
public final class Page {
    /** The scripts, of which each uses only those before it. */
    private static final List<String> SCRIPTS =
            List.of("text.js", "scale.js", "layout.js", "chart.js", "hover.js", "download.js", "print.js", "report.js");

    /** More warnings than this would push the results off the first screen. */
    private static final int MOST_WARNINGS = 5;

    private final String title;
    private final Function<Remedy, String> spelling;
    private final StringBuilder body = new StringBuilder();

    /** The figures of each place that has any, in the order of the page. */
    private final List<List<Figure>> places = new ArrayList<>();

    /** Opens the page with the name of the data's source and the kind of report. */
    Page(String kind, Optional<String> source, Function<Remedy, String> spelling) {
        this.spelling = spelling;
        title = source.map(name -> name + ": " + kind).orElse(kind);
        body.append("<header>\n").append(Markup.element("h1", source.orElse(kind)));
        source.ifPresent(name -> body.append(Markup.element("p", kind)));
        body.append("</header>\n");
    }

    Function<Remedy, String> spelling() {
        return spelling;
    }

    void finding(String text) {
        body.append("<p class=\"finding\">").append(Markup.escaped(text)).append("</p>\n");
    }

    void warnings(List<Notice> notices) {
        Function<Remedy, String> inline = spelling instanceof Remedies.WholeCommand ? Remedies::asFlags : spelling;
        List<String> warnings = notices.stream()
                .filter(Notice::isWarning)
                .map(notice -> notice.message().text(inline))
                .toList();
        String list = warnings.stream()
                .map(warning -> Markup.element("li", "Warning: " + warning))
                .collect(Collectors.joining("", "<ul class=\"warnings\">\n", "</ul>\n"));
        body.append(
                warnings.size() <= MOST_WARNINGS
                        ? list
                        : "<details class=\"more\">\n" + Markup.element("summary", warnings.size() + " warnings") + list
                                + "</details>\n");
    }

    void heading(String text) {
        body.append(Markup.element("h2", text));
    }

    void paragraph(String text) {
        body.append(Markup.element("p", text));
    }

    void summary(Markup markup, Consumer<Markup> content) {
        content.accept(markup);
        body.append(markup.finish());
    }

    /** Adds the first row of some figures, a summary, and then the other figures. */
    void around(List<Figure> figures, Markup markup, Consumer<Markup> summary) {
        int first = Math.min(2, figures.size());
        plots(figures.subList(0, first));
        summary(markup, summary);
        plots(figures.subList(first, figures.size()));
    }

    /** Adds each doubt with its remedies, above the figure that shows it. */
    void doubts(Doubts doubts, Function<Notice, List<Figure>> behind) {
        body.append("<div class=\"doubts\">\n");
        for (Notice doubt : doubts.notices()) {
            body.append("<section>\n<h2>")
                    .append(mark(new Doubts(List.of(doubt))))
                    .append("</h2>\n");
            paragraph(Remedies.sentences(doubt.withRemedies(List.of()), spelling));
            String word = "Try";
            for (Remedy remedy : doubt.remedies()) {
                body.append("<p class=\"advice\"><span>" + word + "</span> <code>")
                        .append(Markup.escaped(spelling.apply(remedy)))
                        .append("</code></p>\n");
                word = "or";
            }
            plots(behind.apply(doubt));
            body.append("</section>\n");
        }
        body.append("</div>\n");
    }

    private static String mark(Doubts doubts) {
        return doubts.exist() ? "<span class=\"mark\">" + Markup.escaped(doubts.mark()) + "</span>" : "";
    }

    void plots(List<Figure> figures) {
        place("plots", figures);
    }

    private void place(String style, List<Figure> figures) {
        if (!figures.isEmpty()) {
            body.append("<div class=\"" + style + "\"></div>\n");
            places.add(figures);
        }
    }

    /** Adds small plots on common axes, if there are any. */
    void multiples(List<Figure> figures) {
        if (!figures.isEmpty()) {
            Plot first = figures.get(0).plot();
            heading("The curves");
            paragraph(first.y().name() + " against " + first.x().name()
                    + ", on common axes. Diamonds are anomalies, and the band is the 95% interval of the mean.");
            place("plots multiples", figures);
        }
    }

    /** Adds a part that opens on a click, with whatever some code adds to the page. */
    void folded(String label, Doubts doubts, Runnable content) {
        body.append("<details>\n<summary>" + Markup.escaped(label) + " " + mark(doubts) + "</summary>\n");
        content.run();
        body.append("</details>\n");
    }

    public void write(Writer out) throws IOException {
        StringWriter data = new StringWriter();
        JsonOut.write(data, places.stream().map(figures -> figures.stream().map(Figure::fields)));
        out.write("""
                <!DOCTYPE html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy"
                      content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
                """);
        out.write(Markup.element("title", title) + "<style>\n" + resource("report.css") + "</style>\n" + body);
        out.write("<script id=\"data\" type=\"application/json\">");
        out.write(data.toString().replace("<", "\\u003c").replace(">", "\\u003e"));
        out.write(
                "</script>\n<script>\n" + resource("echarts.common.min.js") + "\n</script>\n<script>\n'use strict';\n");
        for (String script : SCRIPTS) {
            out.write(resource(script));
        }
        out.write("</script>\n</html>\n");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
