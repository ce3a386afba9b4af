package lts.io.html;

import java.util.function.Function;
import lts.model.Coefficient;
import lts.model.Derived;
import lts.model.Fit;
import lts.model.text.Words;

/** Spells coefficients with their 95% intervals, to the digits that tell the ends apart. */
final class Estimates {
    static final double LEVEL = 0.95;

    private static final int FEWEST_DIGITS = 3;

    private Estimates() {}

    /** Rounds a number as a coefficient's estimate is rounded. */
    static String like(Coefficient c, double value) {
        return Words.number(value, Words.digitsApart(c.estimate(), c.margin(LEVEL), FEWEST_DIGITS));
    }

    /** Returns the ends of the interval; nothing if there is none. */
    static String interval(Coefficient c) {
        return c.upper(LEVEL) > c.lower(LEVEL) ? like(c, c.lower(LEVEL)) + " to " + like(c, c.upper(LEVEL)) : "";
    }

    static String withInterval(Coefficient c) {
        String interval = interval(c);
        return like(c, c.estimate()) + (interval.isEmpty() ? "" : " (95% interval " + interval + ")");
    }

    /** Returns a coefficient's exponential, with its interval. */
    static String ratio(Coefficient c) {
        double ratio = Math.exp(c.estimate());
        int digits = Words.digitsApart(ratio, ratio * c.margin(LEVEL), FEWEST_DIGITS);
        return Words.number(ratio, digits) + " (95% interval " + Words.number(Math.exp(c.lower(LEVEL)), digits) + " to "
                + Words.number(Math.exp(c.upper(LEVEL)), digits) + ")";
    }

    /** Lists a fit's coefficients, such as "ec50 = 1.95 (95% interval 1.72 to 2.18)". */
    static String of(Fit fit) {
        return listed(fit, c -> c.name() + " = " + withInterval(c));
    }

    /** Lists a fit's derived quantities in the same way. */
    static String derived(Fit fit) {
        return Words.list(fit.derived().entrySet().stream()
                .map(each -> each.getKey() + " = " + withInterval(each.getValue()))
                .toList());
    }

    private static String withInterval(Derived d) {
        int digits = Words.digitsApart(d.estimate(), d.standardError(), FEWEST_DIGITS);
        return Words.number(d.estimate(), digits)
                + (d.upper95() > d.lower95()
                        ? " (95% interval " + Words.number(d.lower95(), digits) + " to "
                                + Words.number(d.upper95(), digits) + ")"
                        : "");
    }

    /** Lists the coefficients without their intervals. */
    static String inBrief(Fit fit) {
        return listed(fit, c -> c.name() + " " + like(c, c.estimate()));
    }

    private static String listed(Fit fit, Function<Coefficient, String> spelling) {
        return Words.list(fit.coefficients().stream()
                .filter(c -> !c.isAliased())
                .map(spelling)
                .toList());
    }
}
