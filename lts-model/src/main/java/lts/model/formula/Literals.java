package lts.model.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import lts.model.text.Days;

/** Dates and times as a formula has them in quotes, and numbers as R writes them in names. */
final class Literals {
    private static final int DATE_LENGTH = "2023-01-05".length();

    private Literals() {}

    /** Returns the days of 2023-01-05 or 2023-01-05 06:30, with or without seconds, or else NaN. */
    static double date(String text) {
        if (text.length() <= DATE_LENGTH) {
            return Days.parse(text);
        }
        double day =
                " T".indexOf(text.charAt(DATE_LENGTH)) < 0 ? Double.NaN : Days.parse(text.substring(0, DATE_LENGTH));
        return day + clock(text.substring(DATE_LENGTH + 1));
    }

    /** Returns 06:30 or 06:30:15 as a fraction of a day, or else NaN. */
    static double clock(String text) {
        if (!text.matches("[0-9]{1,2}:[0-5][0-9](:[0-5][0-9](\\.[0-9]+)?)?")) {
            return Double.NaN;
        }
        String[] fields = text.split(":", -1);
        double seconds = fields.length > 2 ? Double.parseDouble(fields[2]) : 0;
        return (3600 * Integer.parseInt(fields[0]) + 60 * Integer.parseInt(fields[1]) + seconds) / Days.SECONDS;
    }

    /** Spells a number in full, with an exponent where that is shorter. */
    static String shortest(double number) {
        BigDecimal digits = BigDecimal.valueOf(number).stripTrailingZeros();
        String scientific = scientific(digits);
        return digits.toPlainString().length() <= scientific.length() ? digits.toPlainString() : scientific;
    }

    /** Spells a finite number to so many significant digits, as C's {@code %g} does. */
    static String rounded(double number, int precision) {
        BigDecimal digits = new BigDecimal(number)
                .round(new MathContext(precision, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
        return exponent(digits) >= -4 && exponent(digits) < precision ? digits.toPlainString() : scientific(digits);
    }

    private static int exponent(BigDecimal digits) {
        return digits.precision() - digits.scale() - 1;
    }

    private static String scientific(BigDecimal digits) {
        int exponent = exponent(digits);
        return digits.scaleByPowerOfTen(-exponent).toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }
}
