package lts.io.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lts.api.Remedy;
import lts.model.text.Words;
import lts.model.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** Lays a summary out as sections, paragraphs and tables. All text passes {@link #escaped}, and so stays text. */
final class Markup implements Verdict.Reader {
    private static final Pattern FOLDED = Pattern.compile("<details.*?</details>", Pattern.DOTALL);

    private final List<String> sections = new ArrayList<>();
    private final StringBuilder section = new StringBuilder();
    /** The place of the anomalies among the sections; negative if they have none. */
    private int anomalies = -1;

    private final Function<Remedy, String> spelling;
    private final @Nullable Function<Verdict, AnomalyList> listing;

    /** Creates the layout for a summary without a verdict. */
    Markup(Function<Remedy, String> spelling) {
        this(spelling, null);
    }

    Markup(Function<Remedy, String> spelling, @Nullable Function<Verdict, AnomalyList> listing) {
        this.spelling = spelling;
        this.listing = listing;
    }

    @Override
    public String spell(Remedy remedy) {
        return spelling.apply(remedy);
    }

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
        if (listing != null && verdict.count() > 0) {
            add(listing.apply(verdict).html());
        }
    }

    /** Adds markup to the present section. */
    void add(String html) {
        section.append(html);
    }

    private void endSection() {
        if (!section.isEmpty()) {
            // On paper the stacks are one, in which the anomalies lead and the rest keep the summary's order.
            int order = sections.size() == anomalies ? -1 : sections.size();
            sections.add("<section style=\"order: " + order + "\">\n" + section + "</section>\n");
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
        add(new Grid(alignment, rows, 1).html());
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
        return stack.stream()
                .map(each -> FOLDED.matcher(each).replaceAll(""))
                .flatMap(String::lines)
                .count();
    }
}
