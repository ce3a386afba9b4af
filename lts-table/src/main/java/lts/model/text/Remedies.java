package lts.model.text;

import java.util.function.Function;
import lts.api.Notice;
import lts.api.Remedy;
import lts.api.syntax.Options;

/** Words a remedy for a front end. */
public final class Remedies {
    /** A spelling whose result is a whole command, which cannot stand inside a sentence. */
    public interface WholeCommand extends Function<Remedy, String> {}

    private Remedies() {}

    /** Returns it as flags, quoted for a POSIX shell. */
    public static String asFlags(Remedy remedy) {
        return Options.asFlags(remedy.options());
    }

    /** Returns a word as a POSIX shell must be given it. */
    public static String quoted(String word) {
        return Options.quoted(word);
    }

    /** Returns it as calls in Java. */
    public static String asJava(Remedy remedy) {
        return Options.asJava(remedy.options());
    }

    /** Returns a notice as a sentence, and its remedies as another. */
    public static String sentences(Notice notice, Function<Remedy, String> spelling) {
        String text = notice.message().text(spelling);
        boolean beginsWithName = notice.columns().stream().anyMatch(column -> text.startsWith(column + " "));
        return (beginsWithName || text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1))
                + "."
                + (notice.remedies().isEmpty()
                        ? ""
                        : " Try "
                                + String.join(
                                        ", or ",
                                        notice.remedies().stream().map(spelling).toList()));
    }
}
