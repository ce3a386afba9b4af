package lts.bench.race;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Samples of a generalised linear model on normal regressors, some of whose first rows are spoilt. */
enum GlmSamples {
    COUNTS("counts, clean", "poisson", 200, 0, Fault.NONE),
    FEW_COUNTS("30 counts, clean", "poisson", 30, 0, Fault.NONE),
    GROSS("counts, 30% gross", "poisson", 200, 0.3, Fault.GROSS),
    FEW_GROSS("30 counts, 10% gross", "poisson", 30, 0.1, Fault.GROSS),
    FAR("counts, 30% far and low", "poisson", 200, 0.3, Fault.FAR_AND_LOW),
    TRIPLED("counts, 20% tripled", "poisson", 200, 0.2, Fault.TRIPLED),
    AMOUNTS("amounts, 30% gross", "gamma", 200, 0.3, Fault.GROSS),
    YES_OR_NO("yes or no, clean", "binomial", 400, 0, Fault.NONE),
    FAR_NOES("yes or no, 30% far and low", "binomial", 400, 0.3, Fault.FAR_AND_LOW),
    FLIPPED("yes or no, 10% flipped", "binomial", 400, 0.1, Fault.FLIPPED);

    private enum Fault {
        NONE,
        GROSS,
        TRIPLED,
        FAR_AND_LOW,
        FLIPPED
    }

    static final int REGRESSORS = 4;

    final String title;
    final String family;
    final int n;
    final int bad;
    private final Fault fault;

    GlmSamples(String title, String family, int n, double share, Fault fault) {
        this.title = title;
        this.family = family;
        this.n = n;
        this.bad = (int) Math.round(share * n);
        this.fault = fault;
    }

    double[] truth() {
        return family.equals("binomial") ? new double[] {0, 1.5, -1, 0.5, 0} : new double[] {1.5, 0.5, -0.4, 0.3, 0};
    }

    /** Returns a number of rows, each with its regressors and then its response. */
    double[][] draw(int rows, int regressors, SplittableRandom random) {
        double[] truth = Arrays.copyOf(truth(), regressors + 1);
        double[][] sample = new double[rows][regressors + 1];
        for (int i = 0; i < rows; i++) {
            double predictor = truth[0];
            for (int j = 0; j < regressors; j++) {
                sample[i][j] = random.nextGaussian();
                predictor += truth[j + 1] * sample[i][j];
            }
            double mean = Math.exp(predictor);
            Fault own = i < (long) bad * rows / n ? fault : Fault.NONE;
            sample[i][0] = own == Fault.FAR_AND_LOW ? random.nextGaussian(5, 0.5) : sample[i][0];
            sample[i][regressors] = switch (own) {
                case NONE -> response(mean, random);
                case GROSS -> response(20 * mean + (family.equals("gamma") ? 0 : 10), random);
                case TRIPLED -> response(3 * mean, random);
                case FAR_AND_LOW -> response(family.equals("binomial") ? 0 : 1, random);
                case FLIPPED -> 1 - response(mean, random);
            };
        }
        return sample;
    }

    /** A gamma amount has the shape 5. For yes or no, the mean is the odds. */
    private double response(double mean, SplittableRandom random) {
        if (family.equals("binomial")) {
            return random.nextDouble() * (1 + mean) < mean ? 1 : 0;
        }
        if (family.equals("gamma")) {
            return mean
                    * DoubleStream.generate(random::nextExponential)
                            .limit(5)
                            .average()
                            .orElseThrow();
        }
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }
}
