package lts.model.judge;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import lts.model.formula.Expression;
import lts.model.text.Days;
import lts.model.text.Words;

/** Writes filters that a user can type. */
final class Conditions {
    private static final int ALL_DIGITS = 17;

    private Conditions() {}

    /** Returns a number of few digits above one value, and at most another. */
    static double between(double low, double high) {
        for (int digits = 1; digits < ALL_DIGITS; digits++) {
            double rounded = new BigDecimal(low / 2 + high / 2)
                    .round(new MathContext(digits))
                    .doubleValue();
            if (rounded > low && rounded <= high) {
                return rounded;
            }
        }
        return high;
    }

    /** Returns the condition that a variable is at least one value and below another, either of which may be infinite. */
    static String range(String label, double low, double high, boolean dates) {
        DoubleFunction<String> spelt = value -> dates ? '"' + Days.spell(value) + '"' : Words.number(value, ALL_DIGITS);
        StringJoiner condition = new StringJoiner(" & ");
        if (Double.isFinite(low)) {
            condition.add(label + " >= " + spelt.apply(low));
        }
        if (Double.isFinite(high)) {
            condition.add(label + " < " + spelt.apply(high));
        }
        return condition.toString();
    }

    /** Returns the condition that a variable has a level, which is a number if the variable is a dummy. */
    static String level(Expression variable, String level, boolean numeric) {
        if (variable.isLogical()) {
            return (level.equals("TRUE") ? "" : "!") + variable.label();
        }
        return variable.label() + " == " + (numeric ? level : new Expression.Word(level).label());
    }
}
