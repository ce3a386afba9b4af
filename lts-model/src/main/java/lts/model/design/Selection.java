package lts.model.design;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.table.Table;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The rows that meet any condition, as a table of their own. Columns are read and terms learn on that table, so a fit is that
 * of a file without the other rows, while its results go by the rows of the whole.
 *
 * @param kept the places of the table's rows in the whole
 * @param condition as it was given; null if there is none
 */
public record Selection(
        Table table, UsedRows kept, @Nullable String condition, List<Notice> warnings) {
    /** Selects by a condition or, for null, takes all rows. */
    public static Selection of(Table whole, @Nullable String condition) {
        if (condition == null) {
            return all(whole);
        }
        Condition met = Condition.of(condition, whole);
        return of(whole, met.rows()::get, condition, met.warnings());
    }

    public static Selection all(Table whole) {
        return of(whole, row -> true, null, List.of());
    }

    /** Selects as a request says. */
    public static Selection of(Table whole, Request request) {
        String condition = request.get(Choice.WHERE).orElse(null);
        return request.get(Choice.MET)
                .map(met -> of(whole, row -> met.get(whole.sourceRow(row)), condition, List.of()))
                .orElseGet(() -> of(whole, condition));
    }

    private static Selection of(Table whole, IntPredicate holds, @Nullable String condition, List<Notice> warnings) {
        BitSet others = new BitSet();
        for (int row = 0; condition != null && row < whole.rows(); row++) {
            others.set(row, !holds.test(row));
        }
        UsedRows kept = UsedRows.without(whole.rows(), others);
        Table table = others.isEmpty()
                ? whole
                : whole.select(
                        IntStream.range(0, kept.count()).map(kept::inTable).toArray());
        return new Selection(table, kept, condition, warnings);
    }

    /** Returns the number of rows that do not meet the condition. */
    public int filtered() {
        return kept.total() - kept.count();
    }

    /** Returns some rows of the selected table as rows of the whole. */
    public UsedRows inWhole(UsedRows rows) {
        if (filtered() == 0) {
            return rows;
        }
        BitSet unused = kept.unused();
        rows.unused().stream().forEach(row -> unused.set(kept.inTable(row)));
        return UsedRows.without(kept.total(), unused);
    }

    /** Returns how a summary goes on after the number of rows used. */
    public String phrase() {
        return condition == null
                ? ""
                : ", " + filtered() + " left out by the condition " + Words.shortened(condition.strip());
    }
}
