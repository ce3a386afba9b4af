package lts.model.formula;

import java.math.BigDecimal;
import lts.api.BadInputException;

/** Reads a formula's text from left to right. */
final class Tokens {
    private static final int DEEPEST = 100;

    private final String text;
    private int at;
    private int depth;

    Tokens(String text) {
        this.text = text;
    }

    static boolean isPlainName(String name) {
        Tokens tokens = new Tokens(name);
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

    void expect(char wanted) {
        if (!take(wanted)) {
            throw error("expected '" + wanted + "'");
        }
    }

    void expectEnd() {
        peek();
        if (at < text.length() && "<>=!".indexOf(peek()) >= 0) {
            throw error("put a comparison inside I(), as in I(x > 0)");
        }
        if (at < text.length()) {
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

    /** Takes an argument's name with its equals sign, if they come next. */
    boolean takeArgument(String name) {
        int start = at;
        boolean found = atName() && name().equals(name) && !take("==") && take('=');
        at = found ? at : start;
        return found;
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

    private String enclosed(String what) {
        char quote = text.charAt(at++);
        StringBuilder content = new StringBuilder();
        while (ahead(0) != quote) {
            at += ahead(0) == '\\' && (ahead(1) == quote || ahead(1) == '\\') ? 1 : 0;
            if (at >= text.length()) {
                throw error(what + " is not closed");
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
        return new BadInputException("cannot read the formula '" + shown + "' at "
                + (at >= text.length() ? "its end" : "character " + (at + 1)) + ": " + cause);
    }
}
