package lts.scale.rho;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Expectations at the standard normal, and the tuning constants that they determine. */
public final class Tuning {
    private static final int PANELS = 2000;
    private static final double FAR = 9;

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
    public static Rho forBreakdown(Rho.Family family, double breakdown) {
        return solve(family, 0.5, rho -> -expected(rho), -breakdown);
    }

    /** Returns the function whose M-estimator has a given efficiency. */
    public static Rho forEfficiency(Rho.Family family, double efficiency) {
        return solve(family, 0.5, rho -> efficiency(Score.of(rho)), efficiency);
    }

    /** Returns the second function of a tau-estimator with a given efficiency, or the first if that has more already. */
    public static Rho forTauEfficiency(Rho.Family family, Rho first, double efficiency) {
        return solve(family, first.value().reach(), rho -> efficiency(tauScore(first, rho)), efficiency);
    }

    /** Bisects on the reach, for a measure that rises with it. */
    private static Rho solve(Rho.Family family, double least, ToDoubleFunction<Rho> measure, double wanted) {
        double low = least;
        double high = 200;
        while (high - low > 1e-10) {
            double middle = (low + high) / 2;
            if (measure.applyAsDouble(family.reaching(middle)) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return family.reaching(high);
    }
}
