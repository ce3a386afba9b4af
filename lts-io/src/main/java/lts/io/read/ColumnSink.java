package lts.io.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lts.model.table.Variable;
import lts.model.text.Days;
import org.jspecify.annotations.Nullable;

/** Collects the cells of one column, and at the end decides what its words mean. */
final class ColumnSink {
    private static final int EXACT_DIGITS = 15;

    private final Variable.Builder cells = Variable.builder();
    private final MissingValues missing;
    private long numbers;
    private long words;

    /** The numbers that a workbook shows as dates, or a database stores as such. */
    private long dates;

    /** The words that could be dates or amounts. */
    private long candidates;

    ColumnSink(MissingValues missing) {
        this.missing = missing;
    }

    void add(RawRow row, int cell, DecimalMark mark) {
        if (row.isEmpty(cell) || (missing.anyNamed && missing.isNamed(row, cell))) {
            cells.add(Double.NaN);
            return;
        }
        double number = mark.parse(row, cell);
        if (Double.isNaN(number)) {
            String text = row.text(cell);
            words += MissingValues.isAmongNumbers(text) ? 0 : 1;
            candidates += row.mayBeValue(cell) ? 1 : 0;
            cells.add(Double.NaN, missing.isAlways(text) ? null : text);
        } else if (missing.anyNamed && missing.isNamed(number)) {
            cells.add(Double.NaN);
        } else {
            numbers++;
            dates += row.hasDays && row.isTypedDate(cell) ? 1 : 0;
            boolean spelt = isCode(row.chars, row.start(cell), row.end(cell))
                    || (row.hasDays && row.isTypedTime(cell))
                    || (row.isDeclaredText(cell) && !row.text(cell).equals(Variable.spell(number)));
            cells.add(number, spelt ? row.text(cell) : null);
        }
    }

    /** Adds a number that its source stored as such; NaN is a missing value. */
    void add(double number, @Nullable String spelling, boolean isDate) {
        if (Double.isNaN(number)
                || (missing.anyNamed && (isDate ? missing.isNamed(Days.spell(number)) : missing.isNamed(number)))) {
            cells.add(Double.NaN);
        } else {
            numbers++;
            dates += isDate ? 1 : 0;
            cells.add(number, spelling);
        }
    }

    /** Adds numbers that have no spelling, and of which none is missing. */
    void addPlain(double[] values, int from, int count) {
        numbers += count;
        cells.add(values, from, count);
    }

    void addWord(String word) {
        boolean absent = missing.anyNamed && missing.isNamed(word);
        words += absent ? 0 : 1;
        cells.add(Double.NaN, absent ? null : word);
    }

    void addAll(ColumnSink other) {
        cells.addAll(other.cells);
        numbers += other.numbers;
        words += other.words;
        dates += other.dates;
        candidates += other.candidates;
    }

    /** Tells whether a number is a string of digits that a double would spoil: with a leading zero, or very long. */
    static boolean isCode(char[] text, int start, int end) {
        boolean code = end - start > EXACT_DIGITS || (end - start > 1 && text[start] == '0');
        for (int i = start; code && i < end; i++) {
            code = text[i] >= '0' && text[i] <= '9';
        }
        return code;
    }

    private boolean isEmpty() {
        return numbers + words == 0;
    }

    long bytes() {
        return cells.bytes();
    }

    /**
     * Returns the columns that have a heading or a cell. The first may do without a name, as row names do; the others get one
     * from their place, and so do those that share a heading.
     *
     * @param origin the day from which a workbook counts its dates
     */
    static List<Variable> build(
            List<ColumnSink> columns, List<String> headings, DecimalMark mark, @Nullable FieldOrder order, int origin) {
        Set<String> taken = new HashSet<>();
        Set<String> repeated = new HashSet<>();
        for (String heading : headings) {
            if (!taken.add(heading)) {
                repeated.add(heading);
            }
        }
        List<Variable> variables = new ArrayList<>();
        for (int j = 0; j < columns.size(); j++) {
            String name = headings.get(j);
            if (name.isEmpty() && columns.get(j).isEmpty()) {
                continue;
            }
            if (name.isEmpty() ? !variables.isEmpty() : repeated.contains(name)) {
                name = (name.isEmpty() ? "V" : name + "...") + (j + 1);
                while (!taken.add(name)) {
                    name += "_";
                }
            }
            variables.add(columns.get(j).build(name, mark, order, origin));
        }
        return variables;
    }

    private Variable build(String name, DecimalMark mark, @Nullable FieldOrder order, int origin) {
        Variable variable = cells.build(name);
        if (dates > 0) {
            variable = DateColumn.typed(variable, dates, numbers, origin);
        }
        if (candidates > 0 && 2 * (candidates + numbers) > words + numbers) {
            Variable present = variable.withMissing(MissingValues::isAmongValues);
            Variable read = DateColumn.read(present, numbers, words, order);
            read = read != null ? read : AmountColumn.read(present, numbers, words, mark);
            if (read != null) {
                return numbers >= words ? read.withMissing(MissingValues::isAmongNumbers) : read;
            }
        }
        variable = numbers >= words ? variable.withMissing(MissingValues::isAmongNumbers) : variable;
        return words == 0 && dates == 0 && beginsWithLargeInteger(variable)
                ? DigitDates.read(variable, order)
                : variable;
    }

    /** Spares nearly every column the search for dates such as 20230101. */
    private static boolean beginsWithLargeInteger(Variable variable) {
        int row = 0;
        while (row < variable.size() - 1 && variable.isMissing(row)) {
            row++;
        }
        double first = variable.numbers().get(row);
        return first >= DigitDates.LEAST && first == Math.rint(first);
    }
}
