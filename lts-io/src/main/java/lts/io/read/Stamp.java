package lts.io.read;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import lts.model.text.Days;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time or both, as a cell spells them. The order of the date's numbers may still be open.
 *
 * @param first the year, unless the form leaves the order open
 * @param time the fraction of a day; with an offset it may be negative or above 1
 * @param zone the zone that the cell names, if any
 */
record Stamp(
        Form form,
        int first,
        int second,
        int third,
        double time,
        @Nullable ZoneId zone) {
    /** What the three numbers are. */
    enum Form {
        /** There is no date. */
        TIME,
        /** The year, the month and the day. */
        DATE,
        /** The same from 2010-11, which may as well be a season. */
        MONTH_OR_SEASON,
        /** The day and the month either way round, and then the year. */
        YEAR_LAST,
        /** Three numbers of two digits, in any order. */
        OPEN
    }

    /** Longer text is no date, and not worth taking apart. */
    static final int LONGEST = 80;

    /** Years of two digits run from 1930 to 2029, as in spreadsheets. */
    private static final int FIRST_SHORT_YEAR = 1930;

    /** Without a day, a number outside these years is more likely a part of a code or a fraction. */
    private static final int EARLIEST_BARE_YEAR = 1700;

    private static final int LATEST_BARE_YEAR = 2200;

    Stamp(Form form, int first, int second, int third, double time) {
        this(form, first, second, third, time, null);
    }

    Stamp in(ZoneId named) {
        return new Stamp(form, first, second, third, time, named);
    }

    /** Returns null if a word is neither a date nor a time. */
    static @Nullable Stamp parse(String word) {
        if (word.length() > LONGEST) {
            return null;
        }
        if (word.indexOf(':') < 0) {
            Stamp date = valid(date(word, 0));
            return date != null ? date : period(word);
        }
        Stamp stamp = timed(word);
        return stamp != null ? stamp : Zones.parse(word);
    }

    /** Reads a word with a colon as a time, perhaps after a date. */
    static @Nullable Stamp timed(String word) {
        int colon = word.indexOf(':');
        int start = colon;
        while (start > 0 && isDigit(word.charAt(start - 1))) {
            start--;
        }
        double time = Clock.parse(word, start, start > 0);
        if (start == 0) {
            return Double.isNaN(time) ? null : new Stamp(Form.TIME, 0, 0, 0, time);
        }
        int end = start - ("Tt_".indexOf(word.charAt(start - 1)) >= 0 ? 1 : 0);
        Stamp stamp = Double.isNaN(time) ? null : valid(date(word.substring(0, end), time));
        // SAS and web servers put a colon between the date and the time.
        return stamp != null || word.lastIndexOf(' ', colon) >= 0
                ? stamp
                : valid(date(word.substring(0, colon), Clock.parse(word, colon + 1, true)));
    }

    private static @Nullable Stamp valid(@Nullable Stamp stamp) {
        for (FieldOrder order : FieldOrder.values()) {
            if (stamp != null && !Double.isNaN(stamp.days(order))) {
                return stamp;
            }
        }
        return null;
    }

    /** Reads a quarter, as 2010Q1 or Q1 2010, or a month as 2010M01. */
    private static @Nullable Stamp period(String word) {
        if (word.length() < 6 || word.length() > 8) {
            return null;
        }
        String text = word.toUpperCase(Locale.ROOT);
        text = text.startsWith("Q") ? text.replaceFirst("^(Q\\d)[-/ ]?(\\d{4})$", "$2$1") : text;
        if (!isDigit(text.charAt(0)) || !text.matches("\\d{4}[-/ ]?(Q[1-4]|M(0?[1-9]|1[0-2]))")) {
            return null;
        }
        int quarter = text.indexOf('Q');
        int number = Integer.parseInt(text.substring(Math.max(quarter, text.indexOf('M')) + 1));
        return month(Form.DATE, Integer.parseInt(text, 0, 4, 10), quarter < 0 ? number : 3 * number - 2, 0);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Splits a date into its numbers, its month's name, and the marks that stand between the numbers. */
    private static @Nullable Stamp date(String text, double time) {
        List<String> numbers = new ArrayList<>();
        StringBuilder marks = new StringBuilder();
        int month = 0;
        for (int at = 0, end = 1; at < text.length(); at = end++) {
            char c = text.charAt(at);
            if ("-/.年月日".indexOf(c) >= 0) {
                marks.append(numbers.isEmpty() ? "" : c);
            } else if (isDigit(c) || Character.isLetter(c)) {
                while (end < text.length()
                        && (isDigit(c) ? isDigit(text.charAt(end)) : Character.isLetter(text.charAt(end)))) {
                    end++;
                }
                String token = text.substring(at, end).toLowerCase(Locale.ROOT);
                if (isDigit(c) && token.length() != 3 && token.length() <= 4) {
                    numbers.add(token);
                } else if (month == 0 && CalendarWords.month(token) > 0) {
                    month = CalendarWords.month(token);
                } else if (!CalendarWords.isIdle(token)) {
                    return null;
                }
            } else if (c != ',' && !Character.isSpaceChar(c)) {
                return null;
            }
        }
        if (text.startsWith("-")) {
            return null;
        }
        return month > 0 ? named(numbers, month, text, time) : numeric(numbers, marks.toString(), time);
    }

    private static @Nullable Stamp named(List<String> numbers, int month, String text, double time) {
        if (numbers.size() == 1) {
            // Spreadsheets write a month as Jan-23, and a day of the year as 23-Jan.
            String year = numbers.get(0);
            return year.length() == 4 || (year.length() == 2 && text.endsWith("-" + year))
                    ? month(Form.DATE, year(year), month, time)
                    : null;
        }
        if (numbers.size() != 2) {
            return null;
        }
        boolean yearFirst = numbers.get(0).length() == 4;
        String year = numbers.get(yearFirst ? 0 : 1);
        return year.length() < 2
                ? null
                : new Stamp(Form.DATE, year(year), month, Integer.parseInt(numbers.get(yearFirst ? 1 : 0)), time);
    }

    private static @Nullable Stamp numeric(List<String> numbers, String marks, double time) {
        int[] n = new int[numbers.size()];
        Arrays.setAll(n, i -> Integer.parseInt(numbers.get(i)));
        if (n.length == 2 && List.of("-", "/", "年月").contains(marks)) {
            if (numbers.get(0).length() == 4 && (numbers.get(1).length() == 2 || marks.length() == 2)) {
                return month(n[1] == (n[0] + 1) % 100 ? Form.MONTH_OR_SEASON : Form.DATE, n[0], n[1], time);
            }
            return numbers.get(0).length() <= 2 ? month(Form.DATE, n[1], n[0], time) : null;
        }
        if (n.length != 3
                || !List.of("--", "//", "..", "...", "年月日").contains(marks)
                || numbers.get(1).length() > 2) {
            return null;
        }
        if (numbers.get(0).length() == 4) {
            return numbers.get(2).length() > 2 ? null : new Stamp(Form.DATE, n[0], n[1], n[2], time);
        }
        if (numbers.stream().allMatch(number -> number.length() == 2)) {
            return new Stamp(Form.OPEN, n[0], n[1], n[2], time);
        }
        return numbers.get(2).length() < 2 ? null : new Stamp(Form.YEAR_LAST, n[0], n[1], year(numbers.get(2)), time);
    }

    private static @Nullable Stamp month(Form form, int year, int month, double time) {
        return year < EARLIEST_BARE_YEAR || year > LATEST_BARE_YEAR ? null : new Stamp(form, year, month, 1, time);
    }

    private static int year(String digits) {
        return digits.length() == 2 ? fullYear(Integer.parseInt(digits)) : Integer.parseInt(digits);
    }

    private static int fullYear(int twoDigits) {
        return FIRST_SHORT_YEAR + Math.floorMod(twoDigits - FIRST_SHORT_YEAR, 100);
    }

    boolean needsOrder() {
        return form == Form.YEAR_LAST || form == Form.OPEN;
    }

    /** Returns the number of days, or NaN if there is no such date in that order. */
    double days(FieldOrder order) {
        double local = local(order);
        return zone == null || Double.isNaN(local) ? local : Zones.toUtc(local, zone);
    }

    private double local(FieldOrder order) {
        if (!needsOrder()) {
            return form == Form.TIME ? time : Days.of(first, second, third) + time;
        }
        int year = form == Form.OPEN ? fullYear(third) : third;
        return time
                + switch (order) {
                    case DMY -> Days.of(year, second, first);
                    case MDY -> Days.of(year, first, second);
                    case YMD -> form == Form.OPEN ? Days.of(fullYear(first), second, third) : Double.NaN;
                };
    }
}
