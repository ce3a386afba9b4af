package lts.io.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import lts.api.Message;
import lts.api.Remedy;
import lts.model.table.Variable;
import lts.model.text.Days;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a column's dates or times as numbers of days, if most of its cells are such. */
final class DateColumn {
    /** A plain number among dates is taken for one that lost its format, if it is within this number of days of them. */
    private static final int NEAR = 3653;

    static final String REMEDY = "; factor() makes categories of them";

    private final Variable cells;
    private final Map<FieldOrder, Integer> valid = new EnumMap<>(FieldOrder.class);
    private final BitSet firsts = new BitSet();
    private final BitSet thirds = new BitSet();
    private long times;
    private long dates;
    private long seasons;

    private DateColumn(Variable cells) {
        this.cells = cells;
    }

    /** Marks a workbook's column as dates, if most of its numbers are shown as such. */
    static Variable typed(Variable cells, long dates, long numbers, int origin) {
        if (2 * dates <= numbers) {
            return cells.withWarning(
                    "some cells are shown as dates, and were read as the numbers that the workbook stores");
        }
        return cells.asDates(origin)
                .withWarning("dates were read as numbers of days (2023-01-05 is 44931"
                        + (origin == 0 ? ")" : ", although this workbook counts from 1904)") + REMEDY);
    }

    /** Returns the column as numbers or with a doubt, or null if it is no column of dates or times. */
    static @Nullable Variable read(Variable cells, long numbers, long words, @Nullable FieldOrder named) {
        DateColumn column = new DateColumn(cells);
        Parsed<Stamp> stamps = new Parsed<>(cells, Stamp::parse);
        long others = cells.isDate() ? 0 : numbers;
        for (int row = 0; row < cells.size() && 2 * others < numbers + words; row++) {
            others += cells.isWord(row) && !column.survey(stamps.get(row)) ? 1 : 0;
        }
        if (2 * others >= numbers + words || column.times + column.dates == column.seasons) {
            return column.unknownZone();
        }
        return column.times > column.dates && !cells.isDate()
                ? column.unlessMixed("times", 0, 1, TimeColumn.read(cells))
                : column.asDates(named);
    }

    /** Returns the column with a doubt if its first word is a date but for the name of its zone; otherwise null. */
    private @Nullable Variable unknownZone() {
        int row = IntStream.range(0, cells.size())
                .filter(cells::isWord)
                .findFirst()
                .orElse(0);
        String zone = Zones.unknown(cells.text(row));
        return zone == null
                ? null
                : doubt(
                        row,
                        "names the zone " + zone
                                + ", which is unknown or has several meanings; write an offset or a region, as +05:30 or Asia/Kolkata");
    }

    private boolean survey(@Nullable Stamp stamp) {
        if (stamp == null) {
            return false;
        }
        times += stamp.form() == Stamp.Form.TIME ? 1 : 0;
        dates += stamp.form() == Stamp.Form.TIME ? 0 : 1;
        seasons += stamp.form() == Stamp.Form.MONTH_OR_SEASON ? 1 : 0;
        if (stamp.needsOrder()) {
            firsts.set(stamp.first());
            thirds.set(stamp.third());
            for (FieldOrder order : FieldOrder.values()) {
                valid.merge(order, Double.isNaN(stamp.days(order)) ? 0 : 1, Integer::sum);
            }
        }
        return true;
    }

    private Variable converted(FieldOrder order) {
        return cells.withNumbers(word -> {
            Stamp stamp = Stamp.parse(word);
            return stamp == null || stamp.form() == Stamp.Form.TIME ? Double.NaN : stamp.days(order);
        });
    }

    private Variable asDates(@Nullable FieldOrder named) {
        List<FieldOrder> orders = named != null ? List.of(named) : possibleOrders();
        Variable read = converted(orders.get(0));
        for (FieldOrder other : orders.subList(1, orders.size())) {
            Variable rival = converted(other);
            for (int row = 0; row < cells.size(); row++) {
                if (Double.compare(read.numbers().get(row), rival.numbers().get(row)) != 0) {
                    return undecided(row, orders);
                }
            }
        }
        DoubleSummaryStatistics range =
                changedRows(read).mapToDouble(read.numbers()::get).summaryStatistics();
        int example = changedRows(read).findFirst().orElse(-1);
        if (example < 0) {
            int row = IntStream.range(0, cells.size())
                    .filter(cells::isWord)
                    .findFirst()
                    .orElse(0);
            return doubt(
                    row,
                    Message.of("is no date in the order that ")
                            .option("date-order")
                            .and(" gives"));
        }
        String note = note(cells.text(example), read.numbers().get(example))
                + (cells.isDate() && !valid.isEmpty()
                        ? "; only some are text, so a spreadsheet may have swapped day and month in the others"
                        : REMEDY);
        return cells.isDate()
                ? read.withWarning(note)
                : unlessMixed(
                        "dates",
                        range.getMin() - NEAR,
                        range.getMax() + NEAR,
                        read.asDates(0).withWarning(note));
    }

    static String note(String example, double day) {
        return "dates were read as numbers of days ('" + example + "' is "
                + (example.equals(Days.spell(day)) ? "" : Days.spell(day) + ", or ") + Words.number(day, 10) + ")";
    }

    /** Returns the rows whose words have become numbers. */
    private IntStream changedRows(Variable read) {
        return IntStream.range(0, cells.size()).filter(row -> cells.isWord(row) && !read.isWord(row));
    }

    /** Returns the orders that read the most cells. */
    private List<FieldOrder> possibleOrders() {
        if (valid.isEmpty()) {
            return List.of(FieldOrder.DMY);
        }
        int most = Collections.max(valid.values());
        List<FieldOrder> orders = new ArrayList<>(valid.keySet());
        orders.removeIf(order -> valid.getOrDefault(order, 0) < most);
        // Most dates like 25/12/23 could have the year first. That is rare, and believed only if it varies less than
        // the day.
        if (orders.size() > 1 && firsts.cardinality() >= thirds.cardinality()) {
            orders.remove(FieldOrder.YMD);
        }
        return orders;
    }

    private Variable undecided(int row, List<FieldOrder> orders) {
        Message reason = Message.of("is a date, but the column does not show which number is the day");
        for (int k = 0; k < orders.size(); k++) {
            reason = reason.advising(k == 0 ? "; say so with " : " or ")
                    .remedy(Remedy.of("date-order", orders.get(k).name().toLowerCase(Locale.ROOT)));
        }
        return doubt(row, reason);
    }

    private Variable unlessMixed(String kind, double least, double most, Variable result) {
        for (int row = 0; row < cells.size(); row++) {
            double plain = cells.numbers().get(row);
            if (plain < least || plain > most) {
                return doubt(row, "is a plain number among " + kind + "; write it as they are written");
            }
        }
        return result;
    }

    private Variable doubt(int row, String reason) {
        return doubt(row, Message.of(reason));
    }

    private Variable doubt(int row, Message reason) {
        return cells.withDoubt(
                Message.of("row " + (row + 1) + ": '" + cells.text(row) + "' ").and(reason));
    }
}
