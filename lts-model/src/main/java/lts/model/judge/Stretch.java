package lts.model.judge;

import java.util.StringJoiner;
import lts.model.design.Axis;
import lts.model.design.Design;

/** The values of a variable that are at least one number and below another, either of which may be infinite. */
record Stretch(String label, double low, double high, boolean dates) {
    /** Returns the values on one side of a round number between two, which are given times that side. */
    static Stretch beyond(Design design, Axis axis, int side, double inner, double outer) {
        return side > 0
                ? new Stretch(
                        axis.label(),
                        Conditions.between(inner, outer),
                        Double.POSITIVE_INFINITY,
                        design.holdsDates(axis))
                : new Stretch(
                        axis.label(),
                        Double.NEGATIVE_INFINITY,
                        Conditions.between(-outer, -inner),
                        design.holdsDates(axis));
    }

    boolean holds(double value) {
        return value >= low && value < high;
    }

    /** Returns it as a filter. */
    String condition() {
        return joined(" >= ", " & ", " < ");
    }

    /** Returns the filter for all other values. */
    String opposite() {
        String either = joined(" < ", " | ", " >= ");
        return Double.isFinite(low) && Double.isFinite(high) ? "(" + either + ")" : either;
    }

    /** Returns how its rows are called after "rows". */
    String words() {
        return "with " + joined(" >= ", " and ", " < ");
    }

    private String joined(String ofLow, String between, String ofHigh) {
        StringJoiner condition = new StringJoiner(between);
        if (Double.isFinite(low)) {
            condition.add(label + ofLow + Conditions.spelt(low, dates));
        }
        if (Double.isFinite(high)) {
            condition.add(label + ofHigh + Conditions.spelt(high, dates));
        }
        return condition.toString();
    }
}
