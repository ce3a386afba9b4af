package lts.glm;

import lts.api.ResponseFamily;

/** Finds the dispersion a of a {@link Scoring} at its present means, by maximum likelihood in ln a. */
final class Dispersions {
    /** At the least, counts of a million are Poisson; at the most, a law has next to no information. */
    static final double LEAST_LOG = -25;

    static final double MOST_LOG = 9;

    /** The width in ln a of the differences that stand in for derivatives. */
    private static final double WIDTH = 0.01;

    private static final double LONGEST_STEP = 2;
    private static final int MOST_HALVINGS = 4;

    /** A search ends with ln a known to within about 0.2, from where one step of Newton's is enough. */
    private static final int SECTIONS = 11;

    private Dispersions() {}

    /** Returns true if a law has a dispersion that some rows can show. */
    static boolean isFree(ResponseFamily law, GlmRows rows) {
        return law.dispersion() != ResponseFamily.Dispersion.NONE && !rows.isYesOrNo();
    }

    private static double at(Scoring fit, double log) {
        fit.dispersion = Math.exp(log);
        return fit.logLikelihood();
    }

    /** Sets the best of all dispersions, and returns the log likelihood there. */
    static double search(Scoring fit) {
        if (!isFree(fit.law, fit.rows)) {
            fit.dispersion = 0;
            return fit.logLikelihood();
        }
        double log = GoldenSection.least(each -> -at(fit, each), LEAST_LOG, MOST_LOG, SECTIONS)
                .place();
        return step(fit, at(fit, log));
    }

    /** Takes one step of Newton's, unless that would lower the given log likelihood, and returns the new one. */
    static double step(Scoring fit, double present) {
        if (!isFree(fit.law, fit.rows)) {
            return present;
        }
        double before = fit.dispersion;
        double log = Math.log(before);
        double below = at(fit, log - WIDTH);
        double above = at(fit, log + WIDTH);
        double slope = (above - below) / (2 * WIDTH);
        double bend = (2 * present - above - below) / (WIDTH * WIDTH);
        double step = Math.abs(slope) < LONGEST_STEP * bend ? slope / bend : Math.signum(slope) * LONGEST_STEP;
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++, step /= 2) {
            double next = at(fit, Math.max(LEAST_LOG, Math.min(MOST_LOG, log + step)));
            if (next >= present) {
                return next;
            }
        }
        fit.dispersion = before;
        return present;
    }
}
