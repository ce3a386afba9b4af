package lts.model.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import lts.api.BadInputException;
import lts.model.table.Variable;
import lts.model.text.Words;

/**
 * One of the values of a list.
 *
 * @param number NaN for a word that is no date or time, and for {@code NA}
 * @param quoted whether it was given as text
 */
public record Item(String text, double number, boolean quoted) {
    static Item of(double number) {
        return new Item(Double.isNaN(number) ? "NA" : Variable.spell(number), number, false);
    }

    /** Returns the numbers of an expression that is the same for all rows. */
    static double[] numbers(Expression list, Data data) {
        List<Item> items = list.items(data);
        for (Item item : items) {
            if (Double.isNaN(item.number)) {
                throw new BadInputException("'" + Words.shortened(item.text) + "' in " + Words.shortened(list.label())
                        + " is not a number, nor a date such as \"2023-01-05\"");
            }
        }
        return items.stream().mapToDouble(item -> item.number + 0.0).toArray();
    }

    boolean isMissing() {
        return !quoted && Double.isNaN(number);
    }

    /** Returns for each row the place of the item that is spelt as its cell or has its number, or else &minus;1. */
    static IntUnaryOperator places(List<Item> items, Variable cells) {
        Map<String, Integer> byText = new HashMap<>();
        Map<Double, Integer> byNumber = new HashMap<>();
        for (int place = 0; place < items.size(); place++) {
            Item item = items.get(place);
            if (!item.isMissing()) {
                byText.putIfAbsent(item.text, place);
            }
            if (!Double.isNaN(item.number)) {
                byNumber.putIfAbsent(item.number + 0.0, place);
            }
        }
        // A level with a line break may be typed as messages print it.
        Function<String, Integer> ofText =
                text -> byText.getOrDefault(byText.containsKey(text) ? text : Words.printable(text), -1);
        return row -> {
            Integer place = byNumber.get(cells.numbers().get(row) + 0.0);
            return place != null ? place : cells.isMissing(row) ? -1 : ofText.apply(cells.text(row));
        };
    }
}
