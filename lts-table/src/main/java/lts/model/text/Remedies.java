package lts.model.text;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import lts.api.Notice;
import lts.api.Remedy;

/** Words a remedy for a front end. */
public final class Remedies {
    private Remedies() {}

    /** Returns it as flags, quoted for a POSIX shell. */
    public static String asFlags(Remedy remedy) {
        StringJoiner flags = new StringJoiner(" ");
        remedy.options()
                .forEach((option, value) ->
                        flags.add("--" + option + (value.startsWith("-") ? "=" : " ") + quoted(value)));
        return flags.toString();
    }

    /** Returns a word as a POSIX shell must be given it. */
    public static String quoted(String word) {
        boolean plain = !word.isEmpty()
                && word.chars().allMatch(c -> c < 128 && (Character.isLetterOrDigit(c) || "._-".indexOf(c) >= 0));
        return plain ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Returns it as calls in Java. */
    public static String asJava(Remedy remedy) {
        StringJoiner calls = new StringJoiner(".");
        remedy.options().forEach((option, value) -> {
            String text = '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
            calls.add(
                    switch (option) {
                        case "formula" -> "fit(table, " + text + ")";
                        case "missing" -> "TableReader.withMissing(List.of(" + text + "))";
                        case "columns" -> "fit(table, List.of(" + text + "))";
                        case "alpha" -> "withAlpha(" + value + ")";
                        case "errors" -> "withErrors(Errors." + value.toUpperCase(Locale.ROOT) + ")";
                        default ->
                            "with" + Character.toUpperCase(option.charAt(0)) + option.substring(1) + "(" + text + ")";
                    });
        });
        return calls.toString();
    }

    /** Returns a notice as a sentence, and its remedies as another. */
    public static String sentences(Notice notice, Function<Remedy, String> spelling) {
        String text = notice.text();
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
