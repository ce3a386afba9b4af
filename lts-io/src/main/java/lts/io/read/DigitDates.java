package lts.io.read;

import lts.api.Message;
import lts.api.Remedy;
import lts.model.table.Variable;
import lts.model.text.Days;
import org.jspecify.annotations.Nullable;

/** Notices numbers that spell dates, as 20230101 does. As numbers they leap at the end of each month and year. */
final class DigitDates {
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2200;

    /** The least such number: a year and a month. */
    static final int LEAST = 100 * FIRST_YEAR;

    private DigitDates() {}

    /** Returns a column whose numbers all spell dates with a warning or, if the year is said to come first, as dates. */
    static Variable read(Variable cells, @Nullable FieldOrder order) {
        int example = -1;
        boolean varies = false;
        for (int row = 0; row < cells.size(); row++) {
            if (!cells.isMissing(row)) {
                example = example < 0 ? row : example;
                varies |= cells.numbers().get(row) != cells.numbers().get(example);
                if (Double.isNaN(days(cells.text(row)))
                        || cells.text(row).length() != cells.text(example).length()) {
                    return cells;
                }
            }
        }
        String spelt = cells.text(example);
        if (order != FieldOrder.YMD) {
            return !varies
                    ? cells
                    : cells.withWarning(
                            Message.of("numbers such as " + spelt + " look like dates, but were read as numbers, which"
                                            + " leap at the turn of a month or year")
                                    .advising("; ")
                                    .remedy(Remedy.of("date-order", "ymd"))
                                    .and(" reads them as dates"));
        }
        Variable.Builder dates = Variable.builder();
        for (int row = 0; row < cells.size(); row++) {
            dates.add(days(cells.text(row)), cells.isMissing(row) ? null : cells.text(row));
        }
        return dates.build(cells.name())
                .asDates(0)
                .withWarning(DateColumn.note(spelt, days(spelt)) + DateColumn.REMEDY);
    }

    /** Reads four digits for the year and two each for the month, and perhaps the day, hour, minute and second. */
    private static double days(String digits) {
        if (digits.length() < 6
                || digits.length() > 14
                || digits.length() % 2 != 0
                || !digits.chars().allMatch(Character::isDigit)) {
            return Double.NaN;
        }
        String full = digits + "yyyymm01000000".substring(digits.length());
        int year = Integer.parseInt(full, 0, 4, 10);
        String clock = full.substring(8, 10) + ":" + full.substring(10, 12) + ":" + full.substring(12);
        return year < FIRST_YEAR || year > LAST_YEAR
                ? Double.NaN
                : Days.of(year, Integer.parseInt(full, 4, 6, 10), Integer.parseInt(full, 6, 8, 10))
                        + Clock.parse(clock, 0, true);
    }
}
