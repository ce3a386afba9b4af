package lts.model.anomaly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.design.Design;
import lts.model.text.Words;

/**
 * How rows that one fit left out have drawn a later screening towards them. Bad leverage points that lie near a fit tilt it, and widen the
 * spread where they stand, which lets in more of them. But they all pull their own way, while a true spread shows on the other side too.
 *
 * @param before the earlier fit's residuals
 * @param scale theirs
 */
public record Masking(double[] before, double scale, OutlierTest after) {
    /** So many rows, of which this share pull one way, are seldom chance. */
    private static final int FEWEST = 4;

    private static final double SHARE = 0.9;

    /** A smaller ratio of spreads on the other side is no more than the pull itself leaves there. */
    private static final double SLIGHT = 2;

    /** A row is gross beyond so many scales, and is followed if the fit comes nearer to it by so many. */
    private static final double GROSS = 4;

    private static final double NEARER = 1;

    /** On little data a robust fit is itself unsteady, so it takes so many followed rows, and this share of all, to matter. */
    private static final int FEWEST_FOLLOWED = 10;

    private static final double FOLLOWED_SHARE = 0.04;

    private boolean drew(int row) {
        return before[row] * (before[row] - after.residuals()[row]) > 0;
    }

    private boolean isEqualOnTheOtherSide() {
        int[] sample = OutlierTest.sample(after.design());
        double[] sizes = Arrays.stream(sample)
                .mapToDouble(i -> drew(i) ? Double.NaN : Math.abs(before[i]) / scale)
                .toArray();
        IntToDoubleFunction fitted = i -> after.design().data().observed().get(i)
                - before[i] / after.design().data().rootWeight(i);
        return new VarianceSearch(sample, sizes)
                        .choose(VarianceTerm.candidates(after.design(), fitted, sample))
                        .ratio()
                < SLIGHT;
    }

    /** Tells whether the later spread rests only on the earlier anomalies that it acquits. */
    boolean hasBoughtTheSpread(BitSet earlier) {
        int[] acquitted =
                earlier.stream().filter(i -> !after.anomalies().get(i)).toArray();
        // Where the quiet rows alone had placed the fit, it comes to pass between the others.
        long pulling = Arrays.stream(acquitted)
                .filter(i -> drew(i) && before[i] * after.residuals()[i] > 0)
                .count();
        return acquitted.length >= FEWEST && pulling >= SHARE * acquitted.length && isEqualOnTheOtherSide();
    }

    /** Returns the doubt that the screening has left a robust fit to follow its gross outliers, if it has. */
    public List<Notice> doubts() {
        Design design = after.design();
        int[] gross = IntStream.range(0, design.n())
                .filter(i -> Math.abs(before[i]) > GROSS * scale
                        && !after.anomalies().get(i))
                .toArray();
        int[] followed = Arrays.stream(gross)
                .filter(i -> drew(i) && Math.abs(before[i] - after.residuals()[i]) > NEARER * scale)
                .toArray();
        if (!(scale > 0)
                || followed.length
                        < Math.max(SHARE * gross.length, Math.max(FEWEST_FOLLOWED, FOLLOWED_SHARE * design.n()))
                || !isEqualOnTheOtherSide()) {
            return List.of();
        }
        return List.of(Notice.finding(
                        "followed-outliers",
                        "this fit follows " + Words.grouped(followed.length)
                                + " rows that lie far off the robust fit from which it began; if they are wrong, so is it")
                .withRows(design.rows().inTable(followed))
                .withRemedies(List.of(Remedy.of("estimator", design.kind().robustEstimator()))));
    }
}
