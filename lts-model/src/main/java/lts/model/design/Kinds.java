package lts.model.design;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Message;
import lts.api.Remedy;
import lts.model.formula.Expression;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.ErrorValues;
import lts.model.text.Words;

/** Decides whether a column holds numbers or categories. A few words among numbers are mistakes, not categories. */
public final class Kinds {
    /** Longer text is no amount, and not worth matching. */
    private static final int LONGEST_AMOUNT = 39;

    private static final List<String> TRUE = List.of("TRUE", "True", "true", "T", "WAHR", "VRAI");
    private static final List<String> FALSE = List.of("FALSE", "False", "false", "F", "FALSCH", "FAUX");

    private static final String NUMERAL = "[-+]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][-+]?[0-9]++)?";

    private Kinds() {}

    /** Tells whether a column declares levels, or is mostly words, with no more distinct numbers than distinct words. */
    public static boolean isCategorical(Variable variable) {
        if (!variable.levels().isEmpty()) {
            return true;
        }
        if (variable.numbers().isFinite()) {
            return false;
        }
        int balance = 0;
        for (int row = 0; row < variable.size(); row++) {
            balance += variable.isWord(row) ? 1 : variable.isMissing(row) ? 0 : -1;
        }
        if (balance <= 0 || variable.doubt().isPresent()) {
            return false;
        }
        Set<String> words = new HashSet<>();
        Set<String> numbers = new HashSet<>();
        for (int row = 0; row < variable.size(); row++) {
            if (!variable.isMissing(row)) {
                (variable.isWord(row) ? words : numbers).add(variable.text(row));
            }
        }
        return numbers.size() <= words.size()
                && !words.stream().allMatch(word -> isDecoratedNumber(word) || (!numbers.isEmpty() && isLimit(word)));
    }

    /** Amounts such as $1,200 or 12.5% that were not read as numbers need cleaning, and are no categories. */
    private static boolean isDecoratedNumber(String word) {
        return !word.isEmpty()
                && word.length() <= LONGEST_AMOUNT
                && !Character.isLetter(word.charAt(0))
                && word.matches("[-+(]?[$€£¥]? ?-?[0-9][0-9., ]*[$€£¥%]?\\)?")
                && word.matches(".*[$€£¥%,].*");
    }

    /** Tells whether a word says only that a value is beyond what could be measured, as {@code <0.5} does. */
    private static boolean isLimit(String word) {
        return !word.isEmpty()
                && "<>≤≥".indexOf(word.charAt(0)) >= 0
                && word.matches(".=? ?(-?[0-9.,]+([eE][-+]?[0-9]+)? ?%?|(?i:l?lo[dq]|m?dl|ql|rl))");
    }

    /** Returns a column's numbers, with 1 and 0 if it holds only truths, or else names the first cell that is a word. */
    public static Column numbers(Table table, String name) {
        Variable variable = table.get(name);
        refuseDoubt(variable);
        for (int row = 0; row < variable.size() && !variable.numbers().isFinite(); row++) {
            if (variable.isWord(row)) {
                return truths(variable, table, row);
            }
        }
        return variable.numbers();
    }

    private static Column truths(Variable variable, Table table, int firstWord) {
        Variable truths = variable.withNumbers(word -> TRUE.contains(word) ? 1 : FALSE.contains(word) ? 0 : Double.NaN);
        for (int row = 0; row < variable.size(); row++) {
            double number = truths.numbers().get(row);
            if (truths.isWord(row) || (!truths.isMissing(row) && number != 0 && number != 1)) {
                throw notANumber(variable, table, truths.isWord(row) ? row : firstWord);
            }
        }
        return truths.numbers();
    }

    static boolean isTruth(String word) {
        return TRUE.contains(word) || FALSE.contains(word);
    }

    static void refuseDoubt(Variable variable) {
        if (variable.doubtMessage().isPresent()) {
            throw new BadInputException(
                    "doubtful-column",
                    Message.of("column '" + variable.name() + "', ")
                            .and(variable.doubtMessage().get()),
                    variable.name());
        }
    }

    private static BadInputException notANumber(Variable variable, Table table, int row) {
        String word = variable.text(row);
        if (ErrorValues.contains(word)) {
            return errorValue(variable, table, row);
        }
        String orFactor = ", or write factor(" + new Expression.Name(variable.name()).label()
                + ") if the column holds categories";
        if (isCategorical(variable)) {
            Message reason = Message.of("is not a number")
                    .advising("; numbers are needed there, or else give it to ")
                    .option("missing")
                    .and(" if it marks a missing value");
            return refusal(word.matches(NUMERAL) ? "numeral-as-text" : "not-a-number", variable, table, row, reason);
        }
        if (isLimit(word)) {
            Message reason = Message.of("is a detection limit, not a measurement, and censored values cannot be fitted")
                    .advising("; put a number in its place, drop such rows with ")
                    .option("missing");
            return refusal("detection-limit", variable, table, row, reason.and(orFactor));
        }
        Message reason = Message.of("is not a " + (variable.isDate() ? "date" : "number"))
                .advising("; correct it, give it to ")
                .option("missing")
                .and(" if it marks a missing value" + orFactor);
        return refusal("not-a-number", variable, table, row, reason);
    }

    static BadInputException errorValue(Variable variable, Table table, int row) {
        Message reason = Message.of("is a spreadsheet's error value")
                .advising("; correct the cell, or drop such rows with ")
                .option("missing");
        return refusal("error-value", variable, table, row, reason);
    }

    private static BadInputException refusal(String code, Variable variable, Table table, int row, Message reason) {
        Message message = Message.of("column '" + variable.name() + "', row " + table.rowName(row) + ": '"
                        + Words.shortened(variable.text(row)) + "' ")
                .and(reason);
        return new BadInputException(code, message.offering(Remedy.of("missing", variable.text(row))), variable.name());
    }

    /** Tells whether a numeric column looks like a label of the rows: distinct whole numbers, by name or 1 to n. */
    static boolean looksLikeIdentifier(Variable variable) {
        boolean counts = true;
        for (int row = 0; counts && row < variable.size(); row++) {
            counts = variable.numbers().get(row) == variable.numbers().get(0) + row;
        }
        if (counts && (variable.numbers().get(0) == 0 || variable.numbers().get(0) == 1)) {
            return true;
        }
        String name = variable.name().toLowerCase(Locale.ROOT);
        if (!List.of("id", "index", "row", "case", "obs", "no", "key").contains(name)
                && !name.endsWith("_id")
                && !name.endsWith(".id")
                && !name.endsWith(" id")
                && !variable.name().endsWith("Id")) {
            return false;
        }
        double[] values = variable.numbers().toArray();
        Arrays.sort(values);
        return IntStream.range(1, values.length)
                .allMatch(i -> values[i] != values[i - 1] && values[i] == Math.rint(values[i]));
    }
}
