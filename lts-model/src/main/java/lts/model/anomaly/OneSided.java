package lts.model.anomaly;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Tells bad leverage points from a wide spread. Those that lie near the fit widen the spread where they stand, which lets in more of
 * them. But they all pull the fit their own way, while a true spread shows on its other side too.
 */
final class OneSided {
    /** So many rows, of which this share pull one way, are seldom chance. */
    private static final int FEWEST = 4;

    private static final double SHARE = 0.9;

    /** A smaller ratio of spreads on the other side is no more than the pull itself leaves there. */
    private static final double SLIGHT = 2;

    private OneSided() {}

    /** Tells whether a spread rests only on the anomalies of an equal one, which it has let pull the fit. */
    static boolean holds(Screening equal, Screening unequal) {
        double[] before = equal.residuals();
        IntPredicate drewTheFit = i -> before[i] * (before[i] - unequal.residuals()[i]) > 0;
        int[] admitted = equal.anomalies().stream()
                .filter(i -> !unequal.anomalies().get(i))
                .toArray();
        // Where the quiet rows alone had placed the fit, it comes to pass between the others.
        long pulling = Arrays.stream(admitted)
                .filter(i -> drewTheFit.test(i) && before[i] * unequal.residuals()[i] > 0)
                .count();
        if (admitted.length < FEWEST || pulling < SHARE * admitted.length) {
            return false;
        }
        int[] sample = Screening.sample(equal.design());
        double[] sizes = Arrays.stream(sample)
                .mapToDouble(i -> drewTheFit.test(i) ? Double.NaN : Math.abs(before[i]) / equal.scale())
                .toArray();
        return new SpreadSearch(sample, sizes)
                        .choose(SpreadTerm.candidates(equal.design(), equal::fitted, sample))
                        .ratio()
                < SLIGHT;
    }
}
