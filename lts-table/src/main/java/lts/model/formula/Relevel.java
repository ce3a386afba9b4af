package lts.model.formula;

import java.util.List;
import lts.model.table.Variable;
import org.jspecify.annotations.Nullable;

/** A factor whose reference is a named level or, if that is null, the level at a position counted from 1. */
public record Relevel(
        String label, Expression argument, @Nullable String level, int position) implements Expression {
    static Expression of(Arguments call) {
        if (!call.has("ref") || call.get("x") instanceof Relevel || call.get("ref") instanceof Name) {
            throw call.error("is written relevel(g, \"level\"), with the reference level in quotes");
        }
        return call.get("ref") instanceof Word word
                ? new Relevel(call.label(), call.cells("x"), word.text(), 0)
                : new Relevel(call.label(), call.cells("x"), null, call.whole("ref", 1, Integer.MAX_VALUE));
    }

    @Override
    public Kind kind() {
        return Kind.FACTOR;
    }

    @Override
    public List<Expression> parts() {
        return List.of(argument);
    }

    @Override
    public Variable cells(Data data) {
        return argument.cells(data);
    }

    @Override
    public List<String> levels(Data data) {
        return argument.levels(data);
    }
}
