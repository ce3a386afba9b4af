package lts.io.read;

import java.util.List;
import java.util.StringJoiner;
import lts.api.Message;
import lts.model.table.Variable;
import org.jspecify.annotations.Nullable;

/** Reads a column's percentages, sums of money and bracketed negatives as numbers, if most of its cells then are. */
final class AmountColumn {
    private final Numerals numerals = new Numerals();
    private final Variable cells;
    private long amounts;
    private long percentages;
    private boolean bracketed;
    private String currency = "";
    private long onlyByPoint;
    private long onlyByComma;

    /** The first row of each kind, or -1. */
    private int percentage = -1;

    private int otherCurrency = -1;
    private int eitherMark = -1;

    private AmountColumn(Variable cells) {
        this.cells = cells;
    }

    /** Returns the column as numbers or with a doubt, or null if it is no column of amounts. */
    static @Nullable Variable read(Variable cells, long numbers, long words, DecimalMark mark) {
        AmountColumn column = new AmountColumn(cells);
        Parsed<Amount> parsed = new Parsed<>(cells, Amount::parse);
        long others = 0;
        for (int row = 0; row < cells.size(); row++) {
            if (cells.isWord(row) && !column.survey(row, parsed.get(row)) && 2 * ++others >= numbers + words) {
                return null;
            }
        }
        return column.amounts == 0 ? null : column.converted(numbers > 0, mark);
    }

    private boolean survey(int row, @Nullable Amount amount) {
        double point = amount == null ? Double.NaN : numerals.parse(amount.digits(), '.');
        double comma = amount == null ? Double.NaN : numerals.parse(amount.digits(), ',');
        if (amount == null || (Double.isNaN(point) && Double.isNaN(comma))) {
            return false;
        }
        amounts++;
        bracketed |= amount.bracketed();
        onlyByPoint += Double.isNaN(comma) ? 1 : 0;
        onlyByComma += Double.isNaN(point) ? 1 : 0;
        if (eitherMark < 0 && (point < comma || comma < point)) {
            eitherMark = row;
        }
        if (amount.places() > 0 && percentages++ == 0) {
            percentage = row;
        }
        currency = currency.isEmpty() ? amount.currency() : currency;
        if (otherCurrency < 0
                && !amount.currency().isEmpty()
                && !amount.currency().equals(currency)) {
            otherCurrency = row;
        }
        return true;
    }

    private Variable converted(boolean hasPlainNumbers, DecimalMark file) {
        char mark = mark(hasPlainNumbers, file);
        if (mark == 0) {
            return doubt(eitherMark, DecimalMark.ask("may have a decimal point or comma"));
        }
        if (otherCurrency >= 0) {
            return doubt(otherCurrency, "stands among amounts in " + currency + "; convert them to one currency");
        }
        Variable read = cells.withNumbers(word -> {
            Amount amount = Amount.parse(word);
            return amount == null ? Double.NaN : amount.value(numerals, mark);
        });
        if (percentages > 0 && (!currency.isEmpty() || !areAllFractions(read))) {
            return doubt(percentage, "stands among numbers that are no percentages; write them all in one way");
        }
        StringJoiner note = new StringJoiner(", and ");
        if (percentages > 0) {
            note.add("percentages were read as fractions (5% is 0.05)");
        }
        if (!currency.isEmpty()) {
            note.add("the currency sign was dropped");
        }
        if (bracketed) {
            note.add("numbers in brackets were read as negative");
        }
        return read.withWarning(note.toString());
    }

    /** The file's mark holds, unless only these cells have one and they say otherwise. Returns 0 if it is open. */
    private char mark(boolean hasPlainNumbers, DecimalMark file) {
        char own = onlyByPoint == onlyByComma ? 0 : onlyByPoint > onlyByComma ? '.' : ',';
        if (file.known() != 0 && (own == 0 || hasPlainNumbers)) {
            return file.known();
        }
        if (own != 0) {
            return own;
        }
        boolean pointsCurrency = List.of("$", "£", "¥").contains(currency);
        return eitherMark < 0
                        || (file.pointIsUsual()
                                && (pointsCurrency || cells.text(eitherMark).indexOf('.') >= 0))
                ? '.'
                : 0;
    }

    /** Beside 5%, the number 0.06 is one more fraction, but 6 has probably lost its sign. */
    private boolean areAllFractions(Variable read) {
        double largestPercentage = 1;
        double largestPlain = 0;
        for (int row = 0; row < cells.size(); row++) {
            double size = Math.abs(read.numbers().get(row));
            if (!Double.isNaN(size)) {
                Amount amount = cells.isWord(row) && percentages < amounts ? Amount.parse(cells.text(row)) : null;
                if (cells.isWord(row) && (amount == null || amount.places() > 0)) {
                    largestPercentage = Math.max(largestPercentage, size);
                } else {
                    largestPlain = Math.max(largestPlain, size);
                }
            }
        }
        return largestPlain <= largestPercentage;
    }

    private Variable doubt(int row, String reason) {
        return doubt(row, Message.of(reason));
    }

    private Variable doubt(int row, Message reason) {
        return cells.withDoubt(
                Message.of("row " + (row + 1) + ": '" + cells.text(row) + "' ").and(reason));
    }
}
