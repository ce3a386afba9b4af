package lts.glm;

import java.util.BitSet;
import lts.api.ResponseFamily;
import lts.api.Run;
import lts.linalg.data.Sampling;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * The fit to the core from which the test begins: the best {@link Mixture}, or the ordinary fit if no mixture is clearly likelier.
 *
 * @param weights one for each of the core's rows
 */
record CoreFit(double[] coefficients, double[] weights) {
    /** The starts are compared on this number of rows, or on some for each coefficient. */
    private static final int COMPARED = 2000;

    private static final int FOR_EACH_COEFFICIENT = 20;

    /** The level of the likelihood ratio by which a mixture's further parameters are charged. */
    private static final double LEVEL = 0.99;

    static CoreFit of(GlmRows core, ResponseFamily law, Run run) {
        double[] ones = core.weightsWithout(new BitSet());
        if (core.isYesOrNo() || core.n <= 2 * core.p + 1) {
            return new CoreFit(new Starts(core).leastSquares(), ones);
        }
        GlmRows rows = core.sample(
                Sampling.fixed(core.n, Math.min(core.n, Math.max(COMPARED, FOR_EACH_COEFFICIENT * core.p))));
        Starts starts = new Starts(rows);
        Scoring ordinary = new Scoring(rows, law, 0, rows.weightsWithout(new BitSet()), starts.leastSquares());
        double toBeat = 2 * Laws.fit(ordinary, false);
        Mixture mixture = new Mixture(rows, law);
        double charge = ChiSquaredDistribution.of(mixture.binCount() + 1.0).inverseCumulativeProbability(LEVEL);
        CoreFit found = new CoreFit(ordinary.coefficients, ones);
        double dispersion = Double.NaN;
        double best = Double.NEGATIVE_INFINITY;
        for (double[] start : starts.robust(run.remaining())) {
            mixture.fit(start, starts.dispersion(law, start), run::shouldStop);
            double kept = mixture.kept();
            // Few rows for each coefficient are easily fitted too well.
            double penalty = charge * kept / (kept - 2 * rows.p);
            double gain = 2 * mixture.logLikelihood() - toBeat;
            if (kept > 2 * rows.p && 2 * kept > rows.n && gain > penalty / 2 && gain - penalty > best) {
                best = gain - penalty;
                dispersion = mixture.model().dispersion;
                found = new CoreFit(
                        mixture.model().coefficients.clone(),
                        mixture.model().weights.clone());
            }
        }
        if (rows.n == core.n || Double.isNaN(dispersion)) {
            return found;
        }
        Mixture whole = new Mixture(core, law);
        whole.fit(found.coefficients, dispersion, run::shouldStop);
        return new CoreFit(whole.model().coefficients, whole.model().weights);
    }
}
