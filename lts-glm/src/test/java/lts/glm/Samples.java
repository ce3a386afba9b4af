package lts.glm;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import lts.api.Column;
import lts.api.ResponseFamily;
import lts.api.glm.GlmProblem;

/** Simulated problems with the coefficients {@link #TRUTH}, whose first rows may be spoilt. */
final class Samples {
    static final double[] TRUTH = {1, 0.6, -0.4};

    private Samples() {}

    static GlmProblem of(ResponseFamily family, int n, int gross, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean shares = family.support() == ResponseFamily.Support.SUCCESSES;
        double[] x = DoubleStream.generate(random::nextGaussian).limit(n).toArray();
        double[] z = DoubleStream.generate(random::nextGaussian).limit(n).toArray();
        double[] y = new double[n];
        for (int i = 0; i < n; i++) {
            double mean = family.support()
                    .mean(TRUTH[0] + TRUTH[1] * x[i] + TRUTH[2] * z[i] + (i >= gross ? 0 : shares ? -9 : 4));
            y[i] = switch (family.support()) {
                case SUCCESSES -> random.doubles(40).filter(u -> u < mean).count() / 40.0;
                case AMOUNTS ->
                    mean
                            * DoubleStream.generate(random::nextExponential)
                                    .limit(5)
                                    .average()
                                    .orElseThrow();
                case COUNTS ->
                    (double) DoubleStream.iterate(
                                    random.nextExponential(),
                                    time -> time < mean,
                                    time -> time + random.nextExponential())
                            .count();
            };
        }
        return new GlmProblem(
                family,
                List.of(Column.adopt(x), Column.adopt(z)),
                true,
                Column.adopt(y),
                shares ? Column.adopt(DoubleStream.generate(() -> 40).limit(n).toArray()) : null,
                null);
    }
}
