package lts.io.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lts.model.text.Words;
import lts.model.verdict.Verdict;

/** Lays a summary out as sections, paragraphs and tables. All text passes {@link #escaped}, and so stays text. */
final class Markup implements Verdict.Reader {
    private final List<String> sections = new ArrayList<>();
    private final StringBuilder section = new StringBuilder();
    /** The place of the anomalies among the sections; negative if they have none. */
    private int anomalies = -1;

    static String escaped(String text) {
        return Words.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    static String element(String tag, String text) {
        return "<" + tag + ">" + escaped(text) + "</" + tag + ">\n";
    }

    @Override
    public void section(String title) {
        endSection();
        section.append(element("h2", title));
    }

    @Override
    public void read(Verdict verdict) {
        anomalies = sections.size();
    }

    private void endSection() {
        if (!section.isEmpty()) {
            sections.add("<section>\n" + section + "</section>\n");
        }
        section.setLength(0);
    }

    @Override
    public void line(String text) {
        section.append(text.startsWith(" ") ? "<p class=\"part\">" : "<p>")
                .append(escaped(text))
                .append("</p>\n");
    }

    @Override
    public void table(String alignment, List<List<String>> rows) {
        section.append("<div class=\"table\"><table>\n");
        for (int i = 0; i < rows.size(); i++) {
            section.append(i == 0 ? "<thead><tr>" : "<tr>");
            for (int j = 0; j < rows.get(i).size(); j++) {
                String tag = i == 0 ? "th" : "td";
                boolean left = alignment.charAt(Math.min(j, alignment.length() - 1)) == 'l';
                section.append("<" + tag + (left ? " class=\"l\">" : ">")
                        + escaped(rows.get(i).get(j)) + "</" + tag + ">");
            }
            section.append(i == 0 ? "</tr></thead>\n" : "</tr>\n");
        }
        section.append("</table></div>\n");
    }

    /** Returns the sections in two stacks of about one height, which stand side by side if their tables leave room. The anomalies lead. */
    String finish() {
        endSection();
        boolean leads = anomalies >= 0;
        List<String> right = new ArrayList<>(sections);
        List<String> left = new ArrayList<>(leads ? List.of(right.remove(anomalies)) : List.of());
        // Beneath the anomalies go the last sections; without them, the order is the summary's.
        while (right.size() > 1
                && height(left) + height(List.of(right.get(leads ? right.size() - 1 : 0))) < height(right)) {
            left.add(leads ? 1 : left.size(), right.remove(leads ? right.size() - 1 : 0));
        }
        return Stream.of(left, right)
                .filter(stack -> !stack.isEmpty())
                .map(stack -> "<div>\n" + String.join("", stack) + "</div>\n")
                .collect(Collectors.joining("", "<div class=\"summary\">\n", "</div>\n"));
    }

    private static long height(List<String> stack) {
        return stack.stream().flatMap(String::lines).count();
    }
}
