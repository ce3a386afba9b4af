package lts.model.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import lts.api.Remedy;
import lts.model.text.Remedies;

/**
 * Takes a result's summary piece by piece, and lays it out in some medium. The numbers come rounded. The text may hold
 * names from the data as they are, so escape it. It is for people: its wording may change between releases.
 */
public interface SummaryWriter {
    /** Returns what a result writes, such as {@code fit::summarise}, as aligned text without control characters. */
    static String plainText(Consumer<SummaryWriter> content) {
        return plainText(content, Remedies::asFlags);
    }

    /** Does the same with remedies in the words of another front end than the command line. */
    static String plainText(Consumer<SummaryWriter> content, Function<Remedy, String> spelling) {
        PlainText text = new PlainText(spelling);
        content.accept(text);
        return text.toString();
    }

    /** Words a remedy: as flags of the command line, unless this is overridden. */
    default String spell(Remedy remedy) {
        return Remedies.asFlags(remedy);
    }

    /** Begins a section. Its content can be understood without the title. */
    void section(String title);

    /** Writes a line or a short paragraph. */
    void line(String text);

    /**
     * Writes a table whose first row holds the headings.
     *
     * @param alignment {@code l} or {@code r} for each column; the last letter serves for any further ones
     */
    void table(String alignment, List<List<String>> rows);
}
