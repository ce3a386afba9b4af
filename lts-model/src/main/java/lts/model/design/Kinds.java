package lts.model.design;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.model.formula.Expression;
import lts.model.table.Variable;

/** Decides whether a column holds numbers or categories. A few words among numbers are mistakes, not categories. */
public final class Kinds {
    private Kinds() {}

    /** Tells whether a column is mostly words, with no more distinct numbers than distinct words. */
    public static boolean isCategorical(Variable variable) {
        int balance = 0;
        for (int row = 0; row < variable.size(); row++) {
            balance += variable.isWord(row) ? 1 : variable.isMissing(row) ? 0 : -1;
        }
        if (balance <= 0) {
            return false;
        }
        Set<String> words = new HashSet<>();
        Set<String> numbers = new HashSet<>();
        for (int row = 0; row < variable.size(); row++) {
            if (!variable.isMissing(row)) {
                (variable.isWord(row) ? words : numbers).add(variable.text(row));
            }
        }
        return numbers.size() <= words.size() && !words.stream().allMatch(Kinds::isDecoratedNumber);
    }

    /** Amounts such as $1,200 or 12.5% are numbers that need cleaning, not categories. */
    private static boolean isDecoratedNumber(String word) {
        return word.length() < 40
                && word.matches("[-+(]?[$€£¥]? ?-?[0-9][0-9., ]*[$€£¥%]?\\)?")
                && word.matches(".*[$€£¥%,].*");
    }

    /** Returns a column's numbers, or names the first cell that is a word. */
    public static Column numbers(Variable variable) {
        for (int row = 0; row < variable.size(); row++) {
            if (variable.isWord(row)) {
                String word = variable.text(row);
                String remedy = isCategorical(variable)
                        ? "numbers are needed there"
                        : "correct it, leave it empty if it is missing, or write factor("
                                + new Expression.Name(variable.name()).label() + ") if the column holds categories";
                throw new BadInputException("column '" + variable.name() + "', row " + (row + 1) + ": '"
                        + (word.length() > 60 ? word.substring(0, 60) + "..." : word) + "' is not a number; " + remedy);
            }
        }
        return variable.numbers();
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
