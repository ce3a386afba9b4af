package lts.model.statistics;

import java.util.concurrent.atomic.AtomicReferenceArray;
import lts.api.BadInputException;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/** Student's t, for intervals. */
public final class Student {
    private record Known(double level, int freedom, double quantile) {}

    /** A quantile takes a search for a root, and each bound of each coefficient of each group asks for one of a few. */
    private static final AtomicReferenceArray<@Nullable Known> KNOWN = new AtomicReferenceArray<>(64);

    private Student() {}

    /** Returns the number of standard errors in the half-width of an interval; NaN without degrees of freedom. */
    public static double quantile(double level, int degreesOfFreedom) {
        if (!(level > 0 && level < 1)) {
            throw new BadInputException("a confidence level must be between 0 and 1, not " + level);
        }
        int place = Math.floorMod(degreesOfFreedom, KNOWN.length());
        Known known = KNOWN.get(place);
        if (known == null || known.level != level || known.freedom != degreesOfFreedom) {
            known = new Known(
                    level,
                    degreesOfFreedom,
                    degreesOfFreedom < 1
                            ? Double.NaN
                            : TDistribution.of(degreesOfFreedom).inverseSurvivalProbability((1 - level) / 2));
            KNOWN.set(place, known);
        }
        return known.quantile;
    }
}
