package lts.model.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import lts.api.Notice;
import lts.model.finish.Finished;
import lts.model.statistics.Student;
import lts.model.statistics.Tangent;
import lts.model.text.Words;

/** The confidence intervals of a fit's coefficients: symmetric, or from a {@link Profile} where a curve's would mislead. */
public final class Intervals {
    /** The level at which the summary gives intervals, and at which they are judged. */
    private static final double USUAL_LEVEL = 0.95;

    /** A parameter is barely determined if its interval reaches so many times as far on one side as on the other. */
    private static final double LOPSIDED = 8;

    /** An interval. An end that the data leave open is infinite, or 0 for a positive parameter; one that is not known is NaN. */
    public record Ends(double lower, double upper, boolean profiled) {}

    private final Finished fit;
    private final Supplier<Inference> inference;
    private final Map<Integer, Ends> usual = new ConcurrentHashMap<>();

    public Intervals(Finished fit, Supplier<Inference> inference) {
        this.fit = fit;
        this.inference = inference;
    }

    /** Returns the interval of the j-th coefficient that is not aliased. */
    public Ends of(int j, double level) {
        Ends ends = level == USUAL_LEVEL ? usual.get(j) : null;
        if (ends == null) {
            ends = find(j, level);
        }
        if (level == USUAL_LEVEL) {
            usual.put(j, ends);
        }
        return ends;
    }

    private Ends find(int j, double level) {
        double[][] covariance = inference.get().covariance().matrix();
        double margin = (covariance.length == 0 ? Double.NaN : Math.sqrt(covariance[j][j]))
                * Student.quantile(level, inference.get().degreesOfFreedom());
        double estimate = fit.coefficients()[j];
        Ends symmetric = new Ends(estimate - margin, estimate + margin, false);
        if (!(fit.rows() instanceof Tangent rows && margin > 0 && fit.scale() > 0)) {
            return symmetric;
        }
        synchronized (fit.rows()) {
            Profile profile = new Profile(fit, rows, j, margin);
            return profile.isStraight() ? symmetric : new Ends(profile.end(-1), profile.end(1), true);
        }
    }

    /** Warns of the parameters of a curve that the data do not determine, or barely. */
    public List<Notice> notices() {
        List<String> open = new ArrayList<>();
        List<String> wide = new ArrayList<>();
        for (int j = 0; fit.design().isCurve() && j < fit.design().p(); j++) {
            Ends ends = of(j, USUAL_LEVEL);
            double below = fit.coefficients()[j] - ends.lower;
            double above = ends.upper - fit.coefficients()[j];
            if (ends.profiled && (Double.isInfinite(below + above) || ends.lower == 0)) {
                open.add(fit.design().names().get(j));
            } else if (ends.profiled && Math.max(below, above) > LOPSIDED * Math.min(below, above)) {
                wide.add(fit.design().names().get(j));
            }
        }
        if (open.isEmpty() && wide.isEmpty()) {
            return List.of();
        }
        String text = open.isEmpty()
                ? "the data barely determine " + Words.list(wide)
                : "the data do not determine " + Words.list(open) + ", whose 95% "
                        + (open.size() == 1 ? "interval has" : "intervals have") + " an open end"
                        + (wide.isEmpty() ? "" : ", and barely determine " + Words.list(wide));
        open.addAll(wide);
        return List.of(Notice.warning(
                        "undetermined",
                        text + "; the rows may stop short of a plateau, or miss the part where the curve changes")
                .withColumns(open));
    }
}
