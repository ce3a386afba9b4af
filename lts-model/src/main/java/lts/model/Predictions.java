package lts.model;

import java.util.List;
import java.util.Locale;
import lts.api.Notice;
import lts.model.text.Notices;
import lts.model.text.Words;

/** A prediction and its interval for each row of a table, with NaN for what cannot be had. Immutable. */
public final class Predictions {
    private final Interval kind;
    private final double level;
    private final double[] values;
    private final double[] lower;
    private final double[] upper;
    private final List<Notice> notices;

    Predictions(Interval kind, double level, double[] values, double[] lower, double[] upper, List<Notice> notices) {
        this.kind = kind;
        this.level = level;
        this.values = values;
        this.lower = lower;
        this.upper = upper;
        this.notices = List.copyOf(notices);
    }

    /** Returns what the intervals are to cover. */
    public Interval kind() {
        return kind;
    }

    /** Returns how often they are to cover it. */
    public double level() {
        return level;
    }

    /** Returns the predictions. */
    public double[] values() {
        return values.clone();
    }

    /** Returns the intervals' lower ends. */
    public double[] lower() {
        return lower.clone();
    }

    /** Returns the intervals' upper ends. */
    public double[] upper() {
        return upper.clone();
    }

    /** Returns what the user should know about the intervals, beyond {@link Model#warnings}. */
    public List<String> warnings() {
        return Notices.warnings(notices);
    }

    /** Returns the same with codes. */
    public List<Notice> notices() {
        return notices;
    }

    @Override
    public String toString() {
        return "Predictions[" + Words.count(values.length, "row") + " with " + Words.number(100 * level) + "% "
                + kind.name().toLowerCase(Locale.ROOT) + " intervals]";
    }
}
