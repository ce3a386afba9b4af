package lts.model.statistics;

import java.util.concurrent.atomic.AtomicReferenceArray;
import lts.api.BadInputException;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/** Student's t, for intervals and tests. */
public final class Student {
    private record Known(double level, int freedom, double quantile) {}

    /** A quantile takes a search for a root, and each bound of each coefficient of each group asks for one of a few. */
    private static final AtomicReferenceArray<@Nullable Known> KNOWN = new AtomicReferenceArray<>(64);

    /** From here on Hill's normal score gives a p-value to ten digits, in a tenth of the time. */
    private static final double MANY = 10_000;

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** The degrees of freedom of a statistic whose variance is known, so that it is normal. */
    public static final int INFINITE = Integer.MAX_VALUE;

    private Student() {}

    /** Returns the chance of a t so far from 0, or NaN. */
    public static double pValue(double t, double degreesOfFreedom) {
        if (!(t != 0 && Double.isFinite(t))) {
            return t == 0 ? 1 : Double.isNaN(t) ? t : 0;
        }
        if (!(degreesOfFreedom >= MANY)) {
            return 2 * TDistribution.of(degreesOfFreedom).survivalProbability(Math.abs(t));
        }
        // The first terms of the expansion in Hill (1970), Algorithm 395.
        double a = degreesOfFreedom - 0.5;
        double y = a * Math.log1p(t * t / degreesOfFreedom);
        double b = 48 * a * a;
        double z =
                Math.sqrt(y) * (1 + (y + 3 - (((4 * y + 33) * y + 240) * y + 855) / (10 * b + 8 * y * y + 1000)) / b);
        return z < Double.POSITIVE_INFINITY ? 2 * NORMAL.survivalProbability(z) : 0;
    }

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
                            : degreesOfFreedom == INFINITE
                                    ? NORMAL.inverseSurvivalProbability((1 - level) / 2)
                                    : TDistribution.of(degreesOfFreedom).inverseSurvivalProbability((1 - level) / 2));
            KNOWN.set(place, known);
        }
        return known.quantile;
    }
}
