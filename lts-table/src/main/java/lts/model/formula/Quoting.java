package lts.model.formula;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.model.text.Words;

/** Explains a text that cannot be read because a column's name, such as {@code J-D}, stands in it without back quotes. */
public final class Quoting {
    /** A longer text is not repeated in the message. */
    private static final int LONGEST_SHOWN = 200;

    /** The search takes the text's length times the columns, and beyond this would keep an error waiting. */
    private static final long MOST_STEPS = 100_000_000;

    private Quoting() {}

    /** Returns what a reader makes of a text. If it refuses the text, and back quotes would mend that, shows where they go. */
    public static <T> T read(String text, List<String> columns, Function<String, T> reader) {
        try {
            return reader.apply(text);
        } catch (BadInputException refusal) {
            Set<String> quoted = new LinkedHashSet<>();
            String mended = (long) text.length() * columns.size() > MOST_STEPS ? text : mended(text, columns, quoted);
            if (quoted.isEmpty() || !helps(mended, reader, refusal)) {
                throw refusal;
            }
            throw new BadInputException(
                    "a column's name with spaces or signs, or that begins with a digit, needs back quotes: write "
                            + (mended.length() <= LONGEST_SHOWN ? "'" + mended + "'" : Words.list(quoted)),
                    refusal);
        }
    }

    /** A second misspelt name is no reason to keep quiet about the first. */
    private static boolean helps(String mended, Function<String, ?> reader, BadInputException refusal) {
        try {
            return reader.apply(mended) != null;
        } catch (BadInputException again) {
            return again.code().equals("unknown-column") && !again.columns().equals(refusal.columns());
        }
    }

    private static String mended(String text, List<String> columns, Set<String> quoted) {
        List<String> awkward = columns.stream()
                .flatMap(name -> Stream.of(name, Words.printable(name)))
                .filter(name -> !List.of("", "0", "1", ".").contains(name) && !Tokens.isPlainName(name))
                .filter(text::contains)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        StringBuilder mended = new StringBuilder();
        char quote = 0;
        for (int at = 0; at < text.length(); ) {
            int from = at;
            String name = quote != 0
                    ? ""
                    : awkward.stream()
                            .filter(each -> standsAt(text, from, each))
                            .findFirst()
                            .orElse("");
            if (name.isEmpty()) {
                char c = text.charAt(at++);
                quote = c == quote ? 0 : quote == 0 && "`'\"".indexOf(c) >= 0 ? c : quote;
                mended.append(c);
            } else {
                String label = new Expression.Name(name).label();
                quoted.add(label);
                mended.append(label);
                at += name.length();
            }
        }
        return mended.toString();
    }

    private static boolean standsAt(String text, int at, String name) {
        int end = at + name.length();
        return text.startsWith(name, at)
                && (at == 0 || !Tokens.isNamePart(text.charAt(at - 1)))
                && (end == text.length() || !Tokens.isNamePart(text.charAt(end)));
    }
}
