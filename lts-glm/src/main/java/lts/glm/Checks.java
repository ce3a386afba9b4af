package lts.glm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.api.ResponseFamily;
import lts.api.glm.GlmFit;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Looks for what speaks against a fit, on the sample of its {@link Rounds}. */
final class Checks {
    /** A dispersion of 0 is on the boundary, so this is a test at the level of 1%: the 98% quantile of &chi;&sup2; on one degree of freedom. */
    private static final double OVERDISPERSED = 5.412;

    /** Pearson's statistic is near enough to &chi;&sup2; if every row has this variance. */
    private static final double LEAST_VARIANCE = 2;

    /** Zeros are too many if they exceed their expectation by this number of deviations, and by this share of the rows. */
    private static final double ZERO_DEVIATIONS = 2.33;

    private static final double ZERO_SHARE = 0.02;

    /** Far rows decide a fit if the core's own gains in 2L what this level asks, and this much for each of its rows. */
    private static final double LEVEL = 0.99;

    private static final double FOR_EACH_ROW = 0.05;

    private final Rounds rounds;
    private final Scoring reported;
    private final BitSet far;
    private final GlmRows sample;
    private final double[] weights;

    private Checks(Rounds rounds, Scoring reported, BitSet far) {
        this.rounds = rounds;
        this.reported = reported;
        this.far = far;
        this.sample = rounds.sample;
        this.weights = rounds.inSample(reported.weights);
    }

    static GlmFit.Findings of(Rounds rounds, Scoring reported, BitSet far, double pearsonRatio) {
        return new Checks(rounds, reported, far).findings(pearsonRatio);
    }

    private GlmFit.Findings findings(double pearsonRatio) {
        ResponseFamily family = reported.law;
        boolean overdispersed = false;
        double dispersion =
                family.dispersion() == ResponseFamily.Dispersion.PEARSON ? pearsonRatio : reported.dispersion;
        if (family.dispersion() == ResponseFamily.Dispersion.NONE && Dispersions.isFree(rounds.tested.law, sample)) {
            Scoring fit = new Scoring(sample, family, 0, weights, reported.coefficients);
            double plain = fit.logLikelihood();
            boolean byPearson = failsPearsonsTest(fit);
            fit.law = rounds.tested.law;
            overdispersed = 2 * (Dispersions.search(fit) - plain) > OVERDISPERSED || byPearson;
            fit.law = family.laws().get(0);
            Dispersions.search(fit);
            dispersion = overdispersed ? fit.dispersion : 0;
        }
        double[] zeros = zeros();
        Optional<double[]> core = coreCoefficients();
        BitSet deciding = new BitSet();
        core.ifPresent(any -> far.stream().filter(i -> reported.weights[i] > 0).forEach(deciding::set));
        return new GlmFit.Findings(
                overdispersed,
                pearsonRatio,
                dispersion,
                (int) zeros[0],
                zeros[1],
                deciding,
                core.orElse(new double[0]));
    }

    /** The likelihood ratio misses over-dispersion where the coefficients take most degrees of freedom, as in a table of large counts. */
    private boolean failsPearsonsTest(Scoring fit) {
        int[] rows = IntStream.range(0, sample.n).filter(k -> weights[k] > 0).toArray();
        return rows.length > sample.p
                && Arrays.stream(rows).allMatch(k -> fit.variance(k) >= LEAST_VARIANCE)
                && Arrays.stream(rows)
                                .mapToDouble(k -> Math.pow(fit.residual(k), 2) / fit.variance(k))
                                .sum()
                        > ChiSquaredDistribution.of(rows.length - sample.p).inverseCumulativeProbability(LEVEL);
    }

    /** Returns the number of zeros if the core has too many, anomalies among them, and otherwise 0; and the number that the law of the test expects. */
    private double[] zeros() {
        Scoring fit = rounds.tested;
        double excess = 0;
        double variance = 0;
        double expected = 0;
        for (int k = 0; k < sample.n && sample.support == ResponseFamily.Support.COUNTS; k++) {
            double chance = Math.exp(fit.law.logDensity(0, fit.means[k], 1, fit.dispersion));
            expected += chance;
            if (!far.get(rounds.sampled[k])) {
                excess += (sample.y[k] == 0 ? 1 : 0) - chance;
                variance += chance * (1 - chance);
            }
        }
        boolean many = excess > Math.max(ZERO_DEVIATIONS * Math.sqrt(variance), ZERO_SHARE * sample.n);
        return new double[] {
            many ? Arrays.stream(reported.rows.y).filter(y -> y == 0).count() : 0, expected * reported.rows.n / sample.n
        };
    }

    /** Returns the coefficients of the core's own fit, if that suits it much better. */
    private Optional<double[]> coreCoefficients() {
        double[] own = weights.clone();
        IntStream.range(0, sample.n).filter(k -> far.get(rounds.sampled[k])).forEach(k -> own[k] = 0);
        if (Arrays.equals(own, weights)) {
            return Optional.empty();
        }
        Scoring fit = new Scoring(sample, rounds.tested.law, rounds.tested.dispersion, own, rounds.tested.coefficients);
        double with = fit.logLikelihood();
        double gain = 2 * (Laws.fit(fit, true) - with);
        if (!(gain > FOR_EACH_ROW * Arrays.stream(own).sum()
                && gain > ChiSquaredDistribution.of(sample.p).inverseCumulativeProbability(LEVEL))) {
            return Optional.empty();
        }
        BitSet outside = rounds.outside();
        outside.or(far);
        Scoring core = new Scoring(
                reported.rows,
                reported.law,
                reported.dispersion,
                reported.rows.weightsWithout(outside),
                fit.coefficients);
        MixtureGlm.fitFamily(core);
        return Optional.of(sample.frame.toOriginal(core.coefficients));
    }
}
