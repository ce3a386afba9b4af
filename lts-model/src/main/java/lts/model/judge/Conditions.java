package lts.model.judge;

import java.math.BigDecimal;
import java.math.MathContext;
import lts.api.Remedy;
import lts.model.design.Design;
import lts.model.formula.Expression;
import lts.model.request.Choice;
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

    static String spelt(double value, boolean dates) {
        return dates ? '"' + Days.spell(value) + '"' : Words.number(value, ALL_DIGITS);
    }

    /** Returns the advice to fit those of the present rows that meet a condition. */
    static Remedy where(Design design, String condition) {
        return Remedy.of(
                "where",
                design.request()
                                .get(Choice.WHERE)
                                .map(where -> "(" + where + ") & ")
                                .orElse("")
                        + condition);
    }

    /** Returns the condition that a variable has a level, or that it has not. The level is a number if the variable is a dummy. */
    static String level(Expression variable, String level, boolean numeric, boolean has) {
        if (variable.isLogical()) {
            return (level.equals("TRUE") == has ? "" : "!") + variable.label();
        }
        return variable.label() + (has ? " == " : " != ") + (numeric ? level : new Expression.Word(level).label());
    }
}
