package lts.model.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lts.model.text.Days;

/** Dates and times as a formula has them in quotes, and numbers as R writes them in names. */
final class Literals {
    private static final int DATE_LENGTH = "2023-01-05".length();
    private static final Pattern PERIOD = Pattern.compile("(\\d{4})(?:[-/ ]?Q([1-4])|(?:[-/ ]?M|-)(0?[1-9]|1[0-2]))");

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

    /** Returns the days of a date, or of the first day of a period such as 2023-01, 2023M01, 2023Q1 or Q1 2023; or else NaN. */
    static double dateOrPeriod(String text) {
        Matcher period = PERIOD.matcher(text.toUpperCase(Locale.ROOT).replaceFirst("^(Q\\d)[-/ ]?(\\d{4})$", "$2$1"));
        if (!period.matches()) {
            return date(text);
        }
        int month =
                period.group(2) != null ? 3 * Integer.parseInt(period.group(2)) - 2 : Integer.parseInt(period.group(3));
        return Days.of(Integer.parseInt(period.group(1)), month, 1);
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

    /** Spells a finite number to a number of significant digits, as C's {@code %g} does. */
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
