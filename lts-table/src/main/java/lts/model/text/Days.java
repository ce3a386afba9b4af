package lts.model.text;

import java.time.LocalDate;

/**
 * Dates as numbers of days, counted as workbooks of the 1900 system count them: 2023-01-05 is 44931, and a time is the
 * fraction. The count runs evenly through 1900 and before, where workbooks invent a leap day.
 */
public final class Days {
    /** The day from which workbooks of the 1904 system count. */
    public static final int ORIGIN_1904 = 1462;

    public static final int SECONDS = 86_400;

    private static final int UNIX_EPOCH = 25_569;
    private static final long MILLISECONDS = 1000L * SECONDS;

    /** The days of 0001-01-01 and of 10000-01-01, between which a year has four digits. */
    private static final int FIRST = -693_593;

    private static final int END = 2_958_466;

    private Days() {}

    /** Returns the number of a date, or NaN if the calendar has no such day. */
    public static double of(int year, int month, int day) {
        if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1) {
            return Double.NaN;
        }
        LocalDate first = LocalDate.of(year, month, 1);
        return day > first.lengthOfMonth() ? Double.NaN : (double) (first.toEpochDay() + day - 1 + UNIX_EPOCH);
    }

    /** Returns the number of a date that is spelt as 2023-01-05, or else NaN. */
    public static double parse(String text) {
        boolean shaped = text.length() == 10;
        for (int i = 0; shaped && i < text.length(); i++) {
            char c = text.charAt(i);
            shaped = (i == 4 || i == 7) ? c == '-' : (c >= '0' && c <= '9');
        }
        return shaped
                ? of(
                        Integer.parseInt(text, 0, 4, 10),
                        Integer.parseInt(text, 5, 7, 10),
                        Integer.parseInt(text, 8, 10, 10))
                : Double.NaN;
    }

    /** Spells a number of days as 2023-01-05, and adds any time of day to the millisecond. */
    public static String spell(double days) {
        if (!(days >= FIRST && days < END)) {
            return Words.number(days, 15);
        }
        long whole = Math.round(days * MILLISECONDS);
        long time = Math.floorMod(whole, MILLISECONDS);
        return LocalDate.ofEpochDay(Math.floorDiv(whole, MILLISECONDS) - UNIX_EPOCH)
                + (time == 0 ? "" : " " + clock((double) time / MILLISECONDS));
    }

    /** Spells a time of day or a duration, which is not negative, as 06:00:00. */
    public static String clock(double days) {
        long time = Math.round(days * MILLISECONDS);
        return padded(time / 3_600_000, 2) + ":" + padded(time / 60_000 % 60, 2) + ":" + padded(time / 1000 % 60, 2)
                + (time % 1000 == 0 ? "" : "." + padded(time % 1000, 3));
    }

    private static String padded(long number, int width) {
        String digits = Long.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
