package lts.model.design;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import lts.api.Notice;
import lts.model.formula.Expression;
import lts.model.formula.Spline;
import lts.model.text.Words;

/** What a user should be told about how expressions met a table's rows. */
final class TermWarnings {
    private TermWarnings() {}

    static boolean concern(Expression expression) {
        return expression.leavesRowsOut()
                || expression instanceof Spline
                || expression.everyPart().stream()
                        .anyMatch(part -> part instanceof Expression.Constant constant && constant.isNamed());
    }

    static List<Notice> of(List<Expression> expressions, Scope scope) {
        Set<String> warnings = new LinkedHashSet<>();
        for (Expression expression : expressions) {
            if (expression.leavesRowsOut()) {
                BitSet left = scope.missing(expression);
                left.andNot(scope.lacking(expression));
                add(warnings, expression, "has no value in ", left, ", and leaves such rows out", scope);
            }
            if (expression instanceof Spline spline && !spline.natural()) {
                String doubt = ", beyond its boundary knots, where it soon runs wild; ns() goes on in a straight line";
                add(warnings, spline, "is extrapolated in ", beyond(spline, scope), doubt, scope);
            }
            for (Expression part : expression.everyPart()) {
                if (part instanceof Expression.Constant constant && constant.isHidden(scope)) {
                    warnings.add(
                            part.label() + " is taken as the column of that name; rename it if the constant is meant");
                }
            }
        }
        return warnings.stream().map(text -> Notice.warning("terms", text)).toList();
    }

    private static BitSet beyond(Spline spline, Scope scope) {
        double[] knots = spline.allKnots(scope);
        IntToDoubleFunction value = spline.bind(scope);
        BitSet beyond = new BitSet();
        for (int row = 0; row < scope.rows(); row++) {
            double x = value.applyAsDouble(row);
            beyond.set(row, x < knots[0] || x > knots[knots.length - 1]);
        }
        return beyond;
    }

    private static void add(Set<String> warnings, Expression term, String what, BitSet rows, String then, Scope scope) {
        if (!rows.isEmpty()) {
            warnings.add(term.label() + " " + what + Words.count(rows.cardinality(), "row") + then
                    + "; the first is row " + scope.described(term, rows.nextSetBit(0)));
        }
    }
}
