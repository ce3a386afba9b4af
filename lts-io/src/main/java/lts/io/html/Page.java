package lts.io.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import lts.io.json.JsonOut;

/** Puts a report's page together. All text from the data goes in as JSON, and the script sets it as text, never as markup. */
public final class Page {
    private Page() {}

    public static void write(Writer out, String title, String summary, List<String> warnings, List<Plot> plots)
            throws IOException {
        StringWriter data = new StringWriter();
        JsonOut.write(data, json -> {
            json.beginObject();
            json.key("warnings").value(warnings);
            json.key("plots").beginArray();
            for (Plot plot : plots) {
                plot(json, plot);
            }
            json.endArray();
            json.endObject();
        });
        out.write("""
                <!DOCTYPE html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy"
                      content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
                """);
        out.write("<title>" + title + "</title>\n<style>\n" + resource("report.css") + "</style>\n<h1>" + title
                + "</h1>\n");
        out.write("<pre>" + summary.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</pre>\n");
        out.write("<ul id=\"warnings\"></ul>\n<main></main>\n<script id=\"data\" type=\"application/json\">");
        out.write(data.toString().replace("<", "\\u003c").replace(">", "\\u003e"));
        out.write("</script>\n<script>\n" + resource("echarts.common.min.js") + "\n</script>\n<script>\n"
                + resource("report.js") + "</script>\n</html>\n");
    }

    private static void plot(JsonOut json, Plot plot) throws IOException {
        json.beginObject();
        json.key("title").value(plot.title());
        json.key("note").value(plot.note());
        json.key("xName").value(plot.xName());
        json.key("yName").value(plot.yName());
        json.key("horizontals").value(plot.horizontals());
        json.key("verticals").value(plot.verticals());
        json.key("series").beginArray();
        for (Plot.Series series : plot.series()) {
            json.beginObject();
            json.key("name").value(series.name());
            json.key("rows").rows(series.rows());
            json.key("x").value(finite(series.x()));
            json.key("y").value(finite(series.y()));
            json.endObject();
        }
        json.endArray();
        json.endObject();
    }

    private static double[] finite(double[] values) {
        return Arrays.stream(values)
                .map(value -> Math.max(-1e305, Math.min(1e305, value)))
                .toArray();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
