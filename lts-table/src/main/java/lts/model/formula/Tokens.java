package lts.model.formula;

import java.math.BigDecimal;
import java.util.List;
import lts.api.BadInputException;
import lts.api.Message;

/** Reads a formula's text from left to right. */
final class Tokens {
    private static final int DEEPEST = 100;

    private static final int LONGEST = 1_000_000;

    private final String text;
    private final String what;
    private int at;
    private int depth;

    /** Begins to read; {@code what} is how a message calls the text. */
    Tokens(String text, String what) {
        if (text.length() > LONGEST) {
            throw new BadInputException("the " + what + " is longer than " + LONGEST + " characters");
        }
        this.text = text;
        this.what = what;
    }

    static boolean isPlainName(String name) {
        Tokens tokens = new Tokens(name, "name");
        return !name.equals(".")
                && tokens.atName()
                && tokens.at == 0
                && name.charAt(0) != '`'
                && tokens.name().equals(name);
    }

    /** Returns the next character that is not white space, or 0 at the end. */
    char peek() {
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '\u00a0')) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    boolean take(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    boolean take(String wanted) {
        boolean found = peek() != 0 && text.startsWith(wanted, at);
        at += found ? wanted.length() : 0;
        return found;
    }

    /** Takes the first of some symbols that comes next, and returns it, or else the empty string. */
    String takeAny(List<String> symbols) {
        for (String symbol : symbols) {
            if (take(symbol)) {
                return symbol;
            }
        }
        return "";
    }

    boolean takePower() {
        return take('^') || take("**");
    }

    boolean atEnd() {
        peek();
        return at >= text.length();
    }

    void expect(char wanted) {
        if (!take(wanted)) {
            throw error("expected '" + wanted + "'");
        }
    }

    void expectEnd() {
        if (peek() == '%') {
            throw error("of the operators with %, only %in% joins terms; put arithmetic inside I(), as in I(t %% 7)");
        }
        if (!atEnd() && "<>=!".indexOf(peek()) >= 0) {
            throw error("put a comparison inside I(), as in I(x > 0)");
        }
        if (!atEnd()) {
            throw error("unexpected '" + peek()
                    + "'; join terms with +, and put names with spaces or signs in `back quotes`");
        }
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isNamePart(char c) {
        return Character.isLetterOrDigit(c)
                || c == '.'
                || c == '_'
                || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    private char ahead(int steps) {
        return at + steps < text.length() ? text.charAt(at + steps) : 0;
    }

    boolean atNumber() {
        return isDigit(peek()) || (peek() == '.' && isDigit(ahead(1)));
    }

    boolean atDot() {
        return peek() == '.' && !isNamePart(ahead(1));
    }

    boolean atName() {
        return !atNumber() && !atDot() && (peek() == '`' || peek() == '.' || Character.isLetter(peek()));
    }

    double number() {
        int start = at;
        while (isNamePart(ahead(0))
                || ((ahead(0) == '-' || ahead(0) == '+') && (ahead(-1) == 'e' || ahead(-1) == 'E'))) {
            at++;
        }
        String word = text.substring(start, at);
        try {
            double value = new BigDecimal(word).doubleValue();
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException notANumber) {
            at = start;
        }
        throw error("'" + word + "' is not a number; if it is a column, write `" + word + "`");
    }

    String name() {
        if (peek() == '`') {
            return enclosed("a back quote");
        }
        int start = at;
        while (isNamePart(ahead(0))) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Takes an argument's name with its equals sign, and returns it, or the empty string if they do not come next. */
    String takeArgument() {
        int start = at;
        String name = atName() ? name() : "";
        boolean found = !name.isEmpty() && !take("==") && take('=');
        at = found ? at : start;
        return found ? name : "";
    }

    boolean atText() {
        return peek() == '"' || peek() == '\'';
    }

    String text() {
        return enclosed("a quote");
    }

    /** Returns a word as a formula spells it. */
    static String quoted(String word) {
        return '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private String enclosed(String mark) {
        char quote = text.charAt(at++);
        StringBuilder content = new StringBuilder();
        while (ahead(0) != quote) {
            at += ahead(0) == '\\' && (ahead(1) == quote || ahead(1) == '\\') ? 1 : 0;
            if (at >= text.length()) {
                throw error(mark + " is not closed");
            }
            content.append(text.charAt(at++));
        }
        at++;
        return content.toString();
    }

    /** Counts one more level of nesting, and refuses depths that could overflow the stack. */
    void enter() {
        if (++depth > DEEPEST) {
            throw error("it is nested more than " + DEEPEST + " deep");
        }
    }

    void leave(int levels) {
        depth -= levels;
    }

    BadInputException error(String cause) {
        String shown = text.length() <= 80
                ? text
                : "..." + text.substring(Math.max(0, at - 40), Math.min(text.length(), at + 20)) + "...";
        return new BadInputException(
                "syntax",
                Message.of("cannot read the " + what + " '" + shown + "' at "
                        + (at >= text.length() ? "its end" : "character " + (at + 1)) + ": " + cause));
    }
}
