package lts.model.anomaly;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.design.Design;
import lts.model.request.Choice;
import lts.model.text.Words;

/** Says that least squares has taken in, and moved towards, rows that the robust fit from which it began left far out. */
public final class Masking {
    /** A row is gross beyond this number of standard deviations, and is followed if the fit comes nearer to it by one. */
    private static final double GROSS = 4;

    /** On little data a robust fit is itself unsteady, so it takes this number of followed rows, and this share of all. */
    private static final int FEWEST = 5;

    private static final double SHARE = 0.02;

    /** Noise lies on both sides, so this share of the gross rows that were taken in must be followed. */
    private static final double ONE_SIDED = 0.9;

    private Masking() {}

    /** Compares a robust fit's residuals and scale with the fit of the outlier test. */
    public static List<Notice> doubts(double[] before, double scale, OutlierTest after) {
        Design design = after.design();
        IntToDoubleFunction deviation = i -> after.spread().isEqual()
                ? scale
                : after.scale() * after.spread().at(i);
        IntStream.Builder takenIn = IntStream.builder();
        double[] weights = after.weights();
        for (int i = 0, n = design.n(); i < n; i++) {
            if (Math.abs(before[i]) > GROSS * scale && weights[i] > 0) {
                takenIn.add(i);
            }
        }
        int[] gross = takenIn.build()
                .filter(i -> Math.abs(before[i]) > GROSS * deviation.applyAsDouble(i))
                .toArray();
        int[] followed = Arrays.stream(gross)
                .filter(i -> Math.signum(before[i]) * (before[i] - after.residuals()[i]) > deviation.applyAsDouble(i))
                .toArray();
        if (!(scale > 0)
                || followed.length < Math.max(ONE_SIDED * gross.length, Math.max(FEWEST, SHARE * design.n()))) {
            return List.of();
        }
        if (after.tested().ties().exist()) {
            // A robust fit that rests on a repeated response leaves all other rows far out.
            return List.of();
        }
        return List.of(Notice.finding(
                        "followed-outliers",
                        "this fit follows " + Words.grouped(followed.length)
                                + " rows that lie far off the robust fit from which it began; if they are wrong, so is it")
                .withRows(design.rows().inTable(followed))
                .withRemedies(
                        design.request().has(Choice.REGRESS)
                                ? List.of()
                                : List.of(Remedy.of("estimator", design.kind().robustEstimator()))));
    }
}
