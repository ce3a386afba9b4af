package lts.model.formula;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import lts.api.BadInputException;
import lts.model.table.Variable;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * R's {@code factor}. If it lists its levels, any other value is missing.
 *
 * @param listed null for all values, in their natural order
 * @param labels null if the levels keep their names
 */
public record Levels(
        String label,
        Expression argument,
        @Nullable Expression listed,
        @Nullable Expression labels) implements Expression {
    static Expression of(Arguments call) {
        if (call.has("labels") && !call.has("levels")) {
            throw call.error("needs 'levels' beside 'labels', to say which value gets which");
        }
        if (call.get("x") instanceof Relevel) {
            throw call.error("goes inside relevel(), as in relevel(factor(g), \"b\")");
        }
        return new Levels(call.label(), call.cells("x"), call.optional("levels"), call.optional("labels"));
    }

    /** Returns the labels of {@code count} levels. */
    static List<String> names(String call, Expression labels, int count, Data data) {
        List<String> names = labels.items(data).stream().map(Item::text).toList();
        if (names.size() != count) {
            throw new BadInputException(
                    call + " has " + Words.count(names.size(), "label") + " for " + Words.count(count, "level"));
        }
        return names;
    }

    @Override
    public Kind kind() {
        return Kind.FACTOR;
    }

    @Override
    public List<Expression> parts() {
        return Arguments.present(argument, listed, labels);
    }

    @Override
    public boolean leavesRowsOut() {
        return listed != null || argument.leavesRowsOut();
    }

    @Override
    public List<String> levels(Data data) {
        if (listed == null) {
            return argument.levels(data);
        }
        List<String> names = names(
                label, labels == null ? listed : labels, listed.items(data).size(), data);
        Set<String> seen = new HashSet<>();
        for (Item item : listed.items(data)) {
            if (!seen.add(item.text())) {
                throw new BadInputException(label + " has the level '" + item.text() + "' twice");
            }
        }
        return names;
    }

    @Override
    public Variable cells(Data data) {
        Variable values = argument.cells(data);
        if (listed == null) {
            return values;
        }
        List<String> names = levels(data);
        IntUnaryOperator places = Item.places(listed.items(data), values);
        Variable.Builder cells = Variable.builder();
        for (int row = 0; row < data.rows(); row++) {
            int place = places.applyAsInt(row);
            cells.add(Double.NaN, place < 0 ? null : names.get(place));
        }
        return cells.build(label);
    }
}
