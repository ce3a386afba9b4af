package lts.model.statistics;

import lts.api.BadInputException;
import org.apache.commons.statistics.distribution.TDistribution;

/** Student's t, for intervals. */
public final class Student {
    private Student() {}

    /** Returns the number of standard errors in the half-width of an interval; NaN without degrees of freedom. */
    public static double quantile(double level, int degreesOfFreedom) {
        if (!(level > 0 && level < 1)) {
            throw new BadInputException("a confidence level must be between 0 and 1, not " + level);
        }
        return degreesOfFreedom < 1
                ? Double.NaN
                : TDistribution.of(degreesOfFreedom).inverseSurvivalProbability((1 - level) / 2);
    }
}
