package lts.io.read;

import java.util.List;
import lts.api.BadInputException;
import lts.api.Message;
import lts.api.Remedy;
import lts.model.table.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Decides between the decimal point and the decimal comma from the cells that only one of them can read. A cell such as
 * 1,234 decides nothing, and is an error if no other cell does.
 */
final class DecimalMark {
    private final Numerals numerals = new Numerals();
    private final boolean pointIsUsual;

    /** 0 while no cell has had a mark. */
    private char mark;

    /** Semicolons are a sign of a locale in which 1.234 may be a thousand; elsewhere it is taken as a decimal. */
    DecimalMark(@Nullable Character named, boolean semicolons) {
        this.mark = named == null ? 0 : named;
        this.pointIsUsual = !semicolons;
    }

    /** Returns the mark, or 0 while nothing has decided it. */
    char known() {
        return mark;
    }

    /** Returns one for another thread. */
    DecimalMark copy() {
        return new DecimalMark(mark == 0 ? null : mark, !pointIsUsual);
    }

    /** Takes over what a copy has decided, and tells whether that read its cells as this one would have. */
    boolean adopt(DecimalMark copy) {
        mark = mark == 0 ? copy.mark : mark;
        return copy.mark == 0 || copy.mark == mark;
    }

    boolean pointIsUsual() {
        return pointIsUsual;
    }

    /** Tells whether a cell is a number under either mark. */
    boolean isNumber(RawRow row, int cell) {
        return !row.isEmpty(cell)
                && !(Double.isNaN(numerals.parse(row, cell, '.')) && Double.isNaN(numerals.parse(row, cell, ',')));
    }

    boolean isNumber(Amount amount) {
        return !(Double.isNaN(amount.value(numerals, '.')) && Double.isNaN(amount.value(numerals, ',')));
    }

    /** Decides by the majority of some rows' cells. */
    void learn(List<RawRow> rows) {
        int points = 0;
        int commas = 0;
        // Amounts that only the point can read, less those that only the comma can.
        int amounts = 0;
        for (int i = 0; mark == 0 && i < rows.size(); i++) {
            RawRow row = rows.get(i);
            for (int cell = 0; cell < row.size(); cell++) {
                boolean point = !Double.isNaN(numerals.parse(row, cell, '.'));
                boolean comma = !Double.isNaN(numerals.parse(row, cell, ','));
                Amount amount = point || comma || !row.mayBeValue(cell) ? null : Amount.parse(row.text(cell));
                if (amount != null) {
                    amounts += (Double.isNaN(amount.value(numerals, ',')) ? 1 : 0)
                            - (Double.isNaN(amount.value(numerals, '.')) ? 1 : 0);
                }
                points += point && !comma ? 1 : 0;
                commas += comma && !point ? 1 : 0;
                // One slip must not turn a file of three-decimal numbers into thousands.
                points += point && comma && pointIsUsual && isLonePoint(row, cell) && commas < 3 && points < 3 ? 1 : 0;
            }
        }
        if (points + commas > 0) {
            mark = commas > points ? ',' : '.';
        } else if (amounts != 0) {
            mark = amounts > 0 ? '.' : ',';
        }
    }

    private boolean isLonePoint(RawRow row, int cell) {
        return Math.abs(numerals.parse(row, cell, '.')) < Math.abs(numerals.parse(row, cell, ','));
    }

    /** Returns a cell's number, or NaN if it is none. */
    double parse(RawRow row, int cell) {
        if (mark != 0) {
            return numerals.parse(row, cell, mark);
        }
        double point = numerals.parse(row, cell, '.');
        double comma = numerals.parse(row, cell, ',');
        if (Double.compare(point, comma) == 0) {
            return point;
        }
        if (!Double.isNaN(point) && !Double.isNaN(comma) && !(pointIsUsual && isLonePoint(row, cell))) {
            throw new BadInputException(
                    "decimal-mark",
                    ask("line " + row.line + ": '" + row.text(cell) + "' could be " + Variable.spell(point) + " or "
                            + Variable.spell(comma)));
        }
        mark = Double.isNaN(point) ? ',' : '.';
        return mark == ',' ? comma : point;
    }

    /** Follows a doubt about the mark with the two ways to settle it. */
    static Message ask(String doubt) {
        return Message.of(doubt)
                .advising("; say which with ")
                .remedy(Remedy.of("decimal", "point"))
                .and(" or ")
                .remedy(Remedy.of("decimal", "comma"));
    }
}
