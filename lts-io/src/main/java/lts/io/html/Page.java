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
import lts.model.table.SummaryWriter;
import lts.model.text.Notices;
import lts.model.text.Remedies;

/** Puts a report's page together. The plots go in as JSON, whose text the script sets as text, never as markup. */
public final class Page {
    private final String title;
    private final Function<Remedy, String> spelling;
    private final StringBuilder body = new StringBuilder();

    /** The plots of each place that has any, in the order of the page. */
    private final List<List<Plot>> places = new ArrayList<>();

    /** Opens the page with the name of the data's source, the kind of report, the finding and the warnings. */
    public Page(
            String kind,
            Optional<String> source,
            String finding,
            List<String> warnings,
            Function<Remedy, String> spelling) {
        this.spelling = spelling;
        title = source.map(name -> name + ": " + kind).orElse(kind);
        body.append("<header>\n").append(Markup.element("h1", source.orElse(kind)));
        source.ifPresent(name -> body.append(Markup.element("p", kind)));
        body.append("</header>\n");
        finding(finding);
        body.append("<ul class=\"warnings\">\n");
        warnings.forEach(warning -> body.append(Markup.element("li", "Warning: " + warning)));
        body.append("</ul>\n");
    }

    private void finding(String text) {
        body.append("<p class=\"finding\">").append(Markup.escaped(text)).append("</p>\n");
    }

    public void heading(String text) {
        body.append(Markup.element("h2", text));
    }

    public void summary(Consumer<SummaryWriter> content) {
        Markup markup = new Markup();
        content.accept(markup);
        body.append(markup.finish());
    }

    /** Adds the first row of some plots, a summary, and then the other plots. */
    public void around(List<Plot> plots, Consumer<SummaryWriter> summary) {
        int first = Math.min(2, plots.size());
        plots(plots.subList(0, first));
        summary(summary);
        plots(plots.subList(first, plots.size()));
    }

    /** Adds each doubt with its remedies, above the plot that shows it. */
    public void doubts(List<Notice> notices, Function<Notice, Optional<Plot>> behind) {
        body.append("<div class=\"doubts\">\n");
        for (Notice doubt : Notices.doubts(notices)) {
            body.append("<section>\n").append(Markup.element("h2", "Doubt: " + Findings.kind(doubt)));
            body.append(Markup.element("p", Remedies.sentences(doubt.withRemedies(List.of()), Remedies::asFlags)));
            if (!doubt.remedies().isEmpty()) {
                body.append(doubt.remedies().stream()
                        .map(remedy -> Markup.element("code", spelling.apply(remedy)))
                        .collect(Collectors.joining("or ", "<p>Try ", "</p>\n")));
            }
            behind.apply(doubt).ifPresent(plot -> plots(List.of(plot)));
            body.append("</section>\n");
        }
        body.append("</div>\n");
    }

    public void plots(List<Plot> plots) {
        body.append("<div class=\"plots\"></div>\n");
        places.add(plots);
    }

    /** Adds small plots on common axes, if there are any. */
    public void multiples(List<Plot> plots, int of) {
        if (!plots.isEmpty()) {
            Plot first = plots.get(0);
            heading(plots.size() == of ? "The curves" : "The first " + plots.size() + " of " + of + " curves");
            body.append(
                    Markup.element(
                            "p",
                            first.y().name() + " against " + first.x().name()
                                    + ", on common axes. Diamonds are anomalies, and the band is the 95% interval of the mean."));
            body.append("<div class=\"plots multiples\"></div>\n");
            places.add(plots);
        }
    }

    /** Adds a part that opens on a click, with whatever some code adds to the page. */
    public void folded(String label, String finding, Runnable content) {
        body.append("<details>\n").append(Markup.element("summary", label));
        finding(finding);
        content.run();
        body.append("</details>\n");
    }

    public void write(Writer out) throws IOException {
        StringWriter data = new StringWriter();
        JsonOut.write(data, places.stream().map(plots -> plots.stream().map(Plot::fields)));
        out.write("""
                <!DOCTYPE html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy"
                      content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
                """);
        out.write(Markup.element("title", title) + "<style>\n" + resource("report.css") + "</style>\n" + body);
        out.write("<script id=\"data\" type=\"application/json\">");
        out.write(data.toString().replace("<", "\\u003c").replace(">", "\\u003e"));
        out.write("</script>\n<script>\n" + resource("echarts.common.min.js") + "\n</script>\n<script>\n"
                + resource("report.js") + "</script>\n</html>\n");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
