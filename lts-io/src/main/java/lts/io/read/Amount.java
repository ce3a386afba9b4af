package lts.io.read;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number with what people write around it: a currency, a per cent sign, or the brackets of a negative amount.
 *
 * @param digits the number without its sign
 * @param currency empty if there is none
 * @param places how far the decimal mark moves left: 2 for per cent, and 3 for per mille
 */
record Amount(String digits, boolean negative, boolean bracketed, String currency, int places) {

    /** Longer text is no amount, and not worth taking apart. */
    private static final int LONGEST = 60;

    /** Currencies that have no sign of their own, or that are often spelt out. They are set off by a space. */
    private static final List<String> CODES = List.of(
            "USD", "EUR", "GBP", "CHF", "JPY", "CNY", "CAD", "AUD", "NZD", "INR", "BRL", "MXN", "ZAR", "SEK", "NOK",
            "DKK", "PLN", "CZK", "HUF", "kr", "kr.", "zł", "Kč", "Ft", "Rs", "Rs.");

    /** Takes a word apart. Returns null if it is no amount; whether the digits are a number, {@link #value} tells. */
    static @Nullable Amount parse(String word) {
        Amount amount = new Amount(word.length() > LONGEST ? "" : word, false, false, "", 0);
        for (Amount inner = amount.peeled(); inner != null; inner = amount.peeled()) {
            amount = inner;
        }
        String digits = amount.digits;
        boolean decorated = amount.bracketed || !amount.currency.isEmpty() || amount.places > 0;
        if (!amount.currency.isEmpty() && digits.equals("-")) {
            // The accounting format shows zero so.
            return new Amount("0", false, false, amount.currency, 0);
        }
        return decorated && !digits.isEmpty() && "0123456789.,".indexOf(digits.charAt(0)) >= 0 ? amount : null;
    }

    /** Takes off the outermost decoration, of which each kind may be there once. Returns null if there is none. */
    private @Nullable Amount peeled() {
        int end = digits.length();
        if (end < 2) {
            return null;
        }
        char first = digits.charAt(0);
        char last = digits.charAt(end - 1);
        boolean bare = currency.isEmpty() && places == 0;
        if (!negative && first == '(' && last == ')') {
            return new Amount(inner(1, end - 1), true, true, currency, places);
        }
        if (bare && "%％‰".indexOf(last) >= 0) {
            return new Amount(inner(0, end - 1), negative, bracketed, currency, last == '‰' ? 3 : 2);
        }
        int before = bare ? currencyAt(true) : 0;
        int after = bare ? currencyAt(false) : 0;
        if (before > 0 || after > 0) {
            return before > 0
                    ? new Amount(inner(before, end), negative, bracketed, digits.substring(0, before), 0)
                    : new Amount(inner(0, end - after), negative, bracketed, digits.substring(end - after), 0);
        }
        if (!negative && "+-\u2212".indexOf(first) >= 0 && "+-\u2212".indexOf(digits.charAt(1)) < 0) {
            return new Amount(inner(1, end), first != '+', bracketed, currency, places);
        }
        return null;
    }

    /** Returns the length of the currency at the start or at the end, or 0. A sign may follow capitals, as in US$. */
    private int currencyAt(boolean start) {
        int end = digits.length();
        int capitals = 0;
        while (start && capitals < Math.min(2, end - 1) && Character.isUpperCase(digits.charAt(capitals))) {
            capitals++;
        }
        if (Character.getType(digits.charAt(start ? capitals : end - 1)) == Character.CURRENCY_SYMBOL) {
            return capitals + 1;
        }
        if (!Character.isLetter(digits.charAt(start ? 0 : end - 2))) {
            return 0;
        }
        for (String code : CODES) {
            if (end > code.length() + 1
                    && (start ? digits.startsWith(code) : digits.endsWith(code))
                    && Character.isSpaceChar(digits.charAt(start ? code.length() : end - code.length() - 1))) {
                return code.length();
            }
        }
        return 0;
    }

    private String inner(int start, int end) {
        int from = start;
        int to = end;
        while (from < to && Character.isSpaceChar(digits.charAt(from))) {
            from++;
        }
        while (from < to && Character.isSpaceChar(digits.charAt(to - 1))) {
            to--;
        }
        return digits.substring(from, to);
    }

    /** Returns the number under a decimal mark, or NaN. */
    double value(Numerals numerals, char mark) {
        double size = numerals.parse(digits, mark);
        if (places > 0 && Double.isFinite(size)) {
            // In decimal, so that 1.1% has the bits of 0.011.
            size = BigDecimal.valueOf(size).movePointLeft(places).doubleValue();
        }
        return negative ? 0 - size : size;
    }
}
