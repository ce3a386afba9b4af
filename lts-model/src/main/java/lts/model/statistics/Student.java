package lts.model.statistics;

import lts.api.BadInputException;
import org.apache.commons.statistics.distribution.TDistribution;

/** Student's t, for intervals. */
public final class Student {
    private record Known(double level, int freedom, double quantile) {}

    /** A quantile takes a search for a root, and each bound of each coefficient asks for the same one. */
    private static volatile Known last = new Known(0, 0, Double.NaN);

    private Student() {}

    /** Returns the number of standard errors in the half-width of an interval; NaN without degrees of freedom. */
    public static double quantile(double level, int degreesOfFreedom) {
        if (!(level > 0 && level < 1)) {
            throw new BadInputException("a confidence level must be between 0 and 1, not " + level);
        }
        Known known = last;
        if (known.level != level || known.freedom != degreesOfFreedom) {
            known = new Known(
                    level,
                    degreesOfFreedom,
                    degreesOfFreedom < 1
                            ? Double.NaN
                            : TDistribution.of(degreesOfFreedom).inverseSurvivalProbability((1 - level) / 2));
            last = known;
        }
        return known.quantile;
    }
}
