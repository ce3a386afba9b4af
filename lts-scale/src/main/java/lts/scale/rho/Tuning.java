package lts.scale.rho;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.search.residuals.Rho;

/** Expectations at the standard normal, and the tuning constants that they determine. */
public final class Tuning {
    /** Simpson's rule on this many panels has an error near 1e-6 at a corner of &psi;, and far less without one. */
    private static final int PANELS = 2000;

    /** The normal density beyond this is below 1e-18. */
    private static final double FAR = 9;

    /**
     * The tuning constants that are searched, in inverse widths of the family. The narrowest member has a breakdown point
     * above 50% and an efficiency below 30%; the widest is beyond 1% and 99.9%.
     */
    private static final double NARROWEST = 0.25;

    private static final double WIDEST = 100;

    /** The relative precision of a constant, beyond that of the integrals. */
    private static final double PRECISION = 1e-11;

    private static final double[] DENSITY = IntStream.rangeClosed(0, PANELS)
            .mapToDouble(i -> StrictMath.exp(-Math.pow(FAR * i / PANELS, 2) / 2))
            .toArray();

    private Tuning() {}

    /** Returns E f(u) for an even, bounded function, by Simpson's rule. */
    static double mean(DoubleUnaryOperator f) {
        double sum = 0;
        for (int i = 0; i <= PANELS; i++) {
            double u = FAR * i / PANELS;
            sum += (i == 0 || i == PANELS ? 1 : 2 + 2 * (i % 2)) * f.applyAsDouble(u) * DENSITY[i];
        }
        return sum * 2 * FAR / PANELS / 3 / Math.sqrt(2 * Math.PI);
    }

    /** Returns E &rho;, which makes a scale consistent; for an M-scale it is also the breakdown point. */
    public static double expected(Rho rho) {
        return mean(rho.value()::at);
    }

    /** Returns the efficiency of an estimating equation, (E u&psi;)&sup2;/E &psi;&sup2;. */
    public static double efficiency(Score score) {
        return Math.pow(mean(u -> u * score.psi(u)), 2) / mean(u -> score.psi(u) * score.psi(u));
    }

    /** Returns E w/E u&sup2;w, which makes a weighted R&sup2; consistent. */
    public static double rSquaredCorrection(Score score) {
        return mean(score::weight) / mean(u -> u * score.psi(u));
    }

    /** Returns the equation that a tau-estimator solves at the normal. */
    public static Score tauScore(Rho first, Rho second) {
        return new Score((2 * expected(second) - mean(second.moment()::at)) / mean(first.moment()::at), first, second);
    }

    /** Returns the function whose M-scale has a given breakdown point. */
    public static Rho forBreakdown(Shape shape, double breakdown) {
        return solve(shape, NARROWEST / shape.width(), rho -> -expected(rho), -breakdown, "breakdown point");
    }

    /** Returns the function whose M-estimator has a given efficiency. */
    public static Rho forEfficiency(Shape shape, double efficiency) {
        return solve(shape, NARROWEST / shape.width(), rho -> efficiency(Score.of(rho)), efficiency, "efficiency");
    }

    /** Returns the second function of a tau-estimator with a given efficiency, or the first if that has more already. */
    public static Rho forTauEfficiency(Shape shape, Rho first, double efficiency) {
        return solve(shape, first.c(), rho -> efficiency(tauScore(first, rho)), efficiency, "efficiency");
    }

    /** Bisects on the tuning constant, for a measure that rises with it. */
    private static Rho solve(Shape shape, double least, ToDoubleFunction<Rho> measure, double wanted, String what) {
        double low = least;
        double high = WIDEST / shape.width();
        if (!(measure.applyAsDouble(shape.member(high)) >= wanted)) {
            throw new BadInputException("no member of the rho family '"
                    + shape.family().id() + "' has the " + what + " " + Math.abs(wanted));
        }
        while (high - low > PRECISION * high) {
            double middle = Math.sqrt(low * high);
            if (measure.applyAsDouble(shape.member(middle)) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return shape.member(high);
    }
}
