package lts.model.formula;

import java.util.List;
import lts.api.BadInputException;
import lts.model.table.Variable;
import org.jspecify.annotations.Nullable;

/**
 * R's {@code scale}: the argument less a centre, over a scale.
 *
 * @param centre null for the mean
 * @param scale null for the spread about the centre
 */
record Scaled(
        String label,
        Expression argument,
        @Nullable Expression centre,
        @Nullable Expression scale) implements Expression {
    static Expression of(Arguments call) {
        return new Scaled(call.label(), call.number("x"), given(call, "center", 0), given(call, "scale", 1));
    }

    private static @Nullable Expression given(Arguments call, String parameter, double neutral) {
        if (call.isFlag(parameter)) {
            return call.flag(parameter, true) ? null : new Constant(Variable.spell(neutral), neutral, Kind.NUMBER);
        }
        return call.optional(parameter);
    }

    @Override
    public List<Expression> parts() {
        return Arguments.present(argument, centre, scale);
    }

    @Override
    public int compile(Program.Builder program) {
        Data data = program.data();
        double[] known = centre != null && scale != null ? learn(data) : data.learnt(label, 2, () -> learn(data));
        if (known[1] == 0) {
            throw new BadInputException(
                    label + " would divide by 0" + (scale == null ? ", as " + argument.label() + " is constant" : ""));
        }
        int centred = program.apply(Operators.of("-"), program.add(argument), program.constant(known[0]));
        return program.apply(Operators.of("/"), centred, program.constant(known[1]));
    }

    private double[] learn(Data data) {
        double middle = centre != null ? Sequence.single(centre, data) : Statistic.mean(data.sample(argument));
        return new double[] {
            middle, scale != null ? Sequence.single(scale, data) : Statistic.spread(data.sample(argument), middle)
        };
    }
}
