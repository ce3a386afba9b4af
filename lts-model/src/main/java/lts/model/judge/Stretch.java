package lts.model.judge;

import java.util.StringJoiner;

/** The values of a variable that are at least one number and below another, either of which may be infinite. */
record Stretch(String label, double low, double high, boolean dates) {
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
