package lts.io.read;

import lts.model.text.Days;

/** Reads a time of day or a duration: 6:30, 06:30:15.25, 01:21.3, 6:30 PM, 06:30:00Z or 06:30+02:00. For one use. */
final class Clock {
    private final String text;
    private int at;

    private Clock(String text, int at) {
        this.text = text;
        this.at = at;
    }

    /** Returns the rest of a text as days, in UTC if it names a zone; or NaN. After a date the hours end at 24. */
    static double parse(String text, int from, boolean afterDate) {
        return new Clock(text, from).seconds(afterDate) / Days.SECONDS;
    }

    private double seconds(boolean afterDate) {
        double hours = digits(1, afterDate ? 2 : 4);
        double minutes = take(":") ? digits(2, 2) : Double.NaN;
        boolean hasSeconds = take(":");
        double seconds = hasSeconds ? digits(2, 2) : 0;
        if (take(".") || take(",")) {
            double fraction = 0;
            for (double unit = 0.1; atDigit(); unit /= 10) {
                fraction += unit * (text.charAt(at++) - '0');
            }
            if (!hasSeconds && !afterDate && at == text.length()) {
                // A stopwatch: the two numbers were minutes and seconds.
                return minutes < 60 ? 60 * hours + minutes + fraction : Double.NaN;
            }
            seconds += hasSeconds ? fraction : 60 * fraction;
        }
        skipSpaces();
        boolean morning = take("am") || take("a.m.");
        if (morning || take("pm") || take("p.m.")) {
            hours = hours >= 1 && hours <= 12 ? hours % 12 + (morning ? 0 : 12) : Double.NaN;
        }
        // The zone of a bare time would make 9:00-17:00 a time, and not a span.
        double zone = afterDate ? zone() : 0;
        double sum = 3600 * hours + 60 * minutes + seconds;
        return at == text.length() && minutes < 60 && seconds < 61 && (!afterDate || sum <= Days.SECONDS + 1)
                ? sum - zone
                : Double.NaN;
    }

    private double zone() {
        skipSpaces();
        if (take("z")) {
            return 0;
        }
        if (take("utc") || take("gmt")) {
            skipSpaces();
        }
        int sign = take("+") ? 1 : take("-") ? -1 : 0;
        if (sign == 0) {
            return 0;
        }
        double hours = digits(1, 2);
        double minutes = take(":") || atDigit() ? digits(2, 2) : 0;
        return hours <= 14 && minutes < 60 ? sign * (3600 * hours + 60 * minutes) : Double.NaN;
    }

    private boolean atDigit() {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private double digits(int least, int most) {
        int start = at;
        while (atDigit() && at - start < most) {
            at++;
        }
        return at - start < least ? Double.NaN : Integer.parseInt(text, start, at, 10);
    }

    private boolean take(String word) {
        boolean found = text.regionMatches(true, at, word, 0, word.length());
        at += found ? word.length() : 0;
        return found;
    }

    private void skipSpaces() {
        while (at < text.length() && Character.isSpaceChar(text.charAt(at))) {
            at++;
        }
    }
}
