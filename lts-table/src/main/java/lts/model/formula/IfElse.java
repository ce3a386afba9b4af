package lts.model.formula;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import lts.model.table.Variable;

/** R's {@code ifelse}, between numbers, truths or words. The branch that a row does not take may be missing or undefined. */
record IfElse(String label, Kind kind, Expression test, Expression yes, Expression no) implements Expression {
    private static final Operation WHEN = new Operation(
            (test, x) -> Double.isNaN(test) ? test : test != 0 ? x : 0,
            Operation.FLAT,
            (test, x, y) -> test != 0 ? 1 : 0);

    static Expression of(Arguments call) {
        Expression yes = call.cells("yes");
        Expression no = call.cells("no");
        boolean truth = (yes.isLogical() || isMissing(yes)) && (no.isLogical() || isMissing(no));
        Kind kind = yes.isCategorical() || no.isCategorical() ? Kind.WORDS : truth ? Kind.TRUTH : Kind.NUMBER;
        return new IfElse(call.label(), kind, call.number("test"), yes, no);
    }

    private static boolean isMissing(Expression branch) {
        return branch instanceof Constant constant && Double.isNaN(constant.value());
    }

    @Override
    public List<Expression> parts() {
        return List.of(test, yes, no);
    }

    @Override
    public int compile(Program.Builder program) {
        int holds = program.add(test);
        int fails = program.apply(Operators.NOT, holds, holds);
        return program.apply(
                Operators.of("+"),
                program.apply(WHEN, holds, program.add(yes)),
                program.apply(WHEN, fails, program.add(no)));
    }

    @Override
    public Variable cells(Data data) {
        if (kind != Kind.WORDS) {
            return Expression.super.cells(data);
        }
        IntToDoubleFunction holds = test.bind(data);
        Variable first = yes.cells(data);
        Variable second = no.cells(data);
        Variable.Builder cells = Variable.builder();
        for (int row = 0; row < data.rows(); row++) {
            double truth = holds.applyAsDouble(row);
            Variable taken = truth != 0 ? first : second;
            cells.add(Double.NaN, Double.isNaN(truth) || taken.isMissing(row) ? null : taken.text(row));
        }
        return cells.build(label);
    }
}
