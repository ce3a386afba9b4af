package lts.glm;

import java.util.List;
import lts.api.ResponseFamily;

/** Fits the coefficients and the dispersion together, and chooses among a family's laws. */
final class Laws {
    /** A later law serves if it gains this in the log likelihood. */
    private static final double CLEARLY_LIKELIER = 1;

    /** A fit for the test ends when a step gains less than this in 2L: it is then within a tenth of a standard error. */
    static final double ROUGHLY = 0.01;

    private static final int MOST_ROUNDS = 25;

    private Laws() {}

    /** Fits both from the present coefficients, with or without Firth's term, and returns the log likelihood. */
    static double fit(Scoring fit, boolean firth) {
        Dispersions.search(fit);
        return alternate(fit, ROUGHLY, () -> fit.fit(firth, ROUGHLY));
    }

    /** Takes turns at the coefficients and at a step in the dispersion, until that gains less than a tolerance in 2L. */
    static double alternate(Scoring fit, double tolerance, Runnable coefficients) {
        for (int round = 1; ; round++) {
            coefficients.run();
            double before = fit.logLikelihood();
            double after = Dispersions.step(fit, before);
            if (!(2 * (after - before) > tolerance) || round == MOST_ROUNDS) {
                return after;
            }
        }
    }

    /** Returns Firth's fit under the law that suits the weighted rows. */
    static Scoring best(ResponseFamily family, GlmRows rows, double[] weights, double[] start) {
        List<ResponseFamily> laws = family.laws();
        Scoring best = new Scoring(rows, laws.get(0), 0, weights, start);
        double toBeat = fit(best, true) + CLEARLY_LIKELIER;
        for (ResponseFamily law : laws.subList(1, laws.size())) {
            Scoring other = new Scoring(rows, law, 0, weights, best.coefficients);
            double reached = fit(other, true);
            best = reached > toBeat ? other : best;
            toBeat = Math.max(toBeat, reached);
        }
        return best;
    }
}
