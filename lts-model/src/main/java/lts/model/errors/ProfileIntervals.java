package lts.model.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import lts.api.Message;
import lts.api.Notice;
import lts.model.finish.Finished;
import lts.model.statistics.Lazy;
import lts.model.statistics.NonlinearRows;
import lts.model.text.Words;

/** The confidence intervals of a nonlinear model: Wald's, or from a {@link Profile} where those would mislead. */
final class ProfileIntervals implements Intervals {
    /** The level at which the summary gives intervals, and at which they are judged. */
    private static final double USUAL_LEVEL = 0.95;

    /** A parameter is barely determined from this ratio of the longer side of its interval to the shorter. */
    private static final double LOPSIDED = 8;

    /** A curve is flat if it explains less than this share of the variance, and its F test against a constant fails at this level. */
    private static final double LITTLE = 0.5;

    private static final double FLAT_LEVEL = 0.01;

    /** From this number of parameters on, a missing plateau leaves at least two of them open. One alone is a steepness. */
    private static final int PLATEAUS = 4;

    private final NonlinearRows rows;

    private final Finished fit;
    private final Supplier<Inference> inference;
    private final Supplier<List<Ends>> usual;

    ProfileIntervals(Finished fit, NonlinearRows rows, Supplier<Inference> inference) {
        this.rows = rows;
        this.fit = fit;
        this.inference = inference;
        this.usual = new Lazy<>(fit.rows(), () -> find(USUAL_LEVEL, j -> true));
    }

    @Override
    public Ends of(int j, double level) {
        synchronized (fit.rows()) {
            return (level == USUAL_LEVEL ? usual.get() : find(level, each -> each == j)).get(j);
        }
    }

    /** Only the wanted intervals are profiled. One bent parameter casts doubt on all. */
    private List<Ends> find(double level, IntPredicate wanted) {
        List<Ends> all = new ArrayList<>();
        Map<Integer, Profile> profiles = new TreeMap<>();

        for (int j = 0; j < fit.design().p(); j++) {
            double margin = inference.get().margin(j, level);
            all.add(Intervals.wald(fit.coefficients()[j], margin));
            if (margin > 0 && fit.scale() > 0) {
                profiles.put(j, new Profile(fit, rows, j, margin));
            }
        }
        // The errors of a singular fit come from a generalised inverse, and leave out the direction that is open.
        if (profiles.size() < all.size()
                || !fit.factor().hasFullRank()
                || !profiles.values().stream().allMatch(profile -> profile.isStraight(false))) {
            profiles.forEach((j, profile) -> {
                if (wanted.test(j) && !profile.isStraight(true)) {
                    all.set(j, new Ends(profile.end(-1), profile.end(1), true));
                }
            });
        }
        return all;
    }

    @Override
    public List<Notice> notices() {
        return isFlat()
                ? List.of(Notice.warning(
                                "flat",
                                "the curve explains no more than chance would, so its parameters may describe only noise")
                        .withColumns(fit.design().names()))
                : undetermined();
    }

    private boolean isFlat() {
        RSquared explained = inference.get().rSquared();
        int spent = Math.max(1, fit.design().p() - 1);
        int freedom = inference.get().degreesOfFreedom();
        double share = Math.max(0, explained.plain());
        return !fit.design().regressors().isEmpty()
                && explained.adjusted() < LITTLE
                && TestResult.of("", spent, share / (1 - share) * freedom, freedom)
                                .pValue()
                        > FLAT_LEVEL;
    }

    private List<Notice> undetermined() {
        List<String> open = new ArrayList<>();
        List<String> wide = new ArrayList<>();
        for (int j = 0; j < fit.design().p(); j++) {
            Ends ends = of(j, USUAL_LEVEL);
            double below = fit.coefficients()[j] - ends.lower();
            double above = ends.upper() - fit.coefficients()[j];
            if ((Double.isNaN(below) && isUnexplained(j))
                    || (ends.profiled() && (Double.isInfinite(below + above) || ends.lower() == 0))) {
                open.add(fit.design().names().get(j));
            } else if (ends.profiled() && Math.max(below, above) > LOPSIDED * Math.min(below, above)) {
                wide.add(fit.design().names().get(j));
            }
        }
        if (open.isEmpty() && wide.isEmpty()) {
            return List.of();
        }
        if (open.size() == 1
                && wide.isEmpty()
                && fit.design().p() >= PLATEAUS
                && !Double.isNaN(of(fit.design().names().indexOf(open.get(0)), USUAL_LEVEL)
                        .lower())) {
            return List.of(Notice.of(
                            Notice.Kind.REMARK,
                            "open-interval",
                            Message.of("the interval of " + open.get(0)
                                    + " has an open end, but the data determine the other parameters"))
                    .withColumns(open));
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

    /** Tells whether a parameter's want of an interval is news: others have one, and no notice names it. */
    private boolean isUnexplained(int j) {
        return inference.get().covariance().isKnown()
                && inference.get().notices().stream()
                        .noneMatch(notice ->
                                notice.columns().contains(fit.design().names().get(j)));
    }
}
