package lts.testkit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * The generator of Jen&ccaron; (2019), sections 3.1 and 3.2: a linear model with good leverage points, vertical outliers,
 * bad leverage points and rows from a second model. Immutable.
 *
 * <p>Whatever is not set is drawn for each sample from the thesis's ranges. The thesis leaves the coefficients open; here
 * they are uniform between 1 and 10 in size, with either sign. The mean of the errors is the intercept.
 */
public final class JencGenerator {
    /** The quantities that have a mean and a variance. */
    public enum Part {
        /** Ordinary regressors. */
        X(0, 0, 10, 10),
        /** The regressors of leverage points. */
        LEVERAGE_X(20, 60, 10, 20),
        /** Ordinary errors. */
        ERROR(0, 10, 1, 5),
        /** The errors of outliers. */
        OUTLIER_ERROR(-50, 50, 50, 200),
        /** The regressors of the second model. */
        SECOND_X(-30, 30, 10, 20),
        /** The errors of the second model. */
        SECOND_ERROR(-10, 10, 1, 5);

        private final double leastMean;
        private final double mostMean;
        private final double leastVariance;
        private final double mostVariance;

        Part(double leastMean, double mostMean, double leastVariance, double mostVariance) {
            this.leastMean = leastMean;
            this.mostMean = mostMean;
            this.leastVariance = leastVariance;
            this.mostVariance = mostVariance;
        }
    }

    /** The law of the outliers' errors. */
    public enum Tail {
        /** Normal with the given mean and variance. */
        NORMAL,
        /** The given mean plus the standard deviation times a standard log-normal. */
        LOG_NORMAL,
        /** Exponential with the given variance; the mean is not used. */
        EXPONENTIAL
    }

    private record Law(double mean, double deviation) {
        double draw(SplittableRandom random) {
            return mean + deviation * random.nextGaussian();
        }
    }

    private final double secondModelRatio;
    private final double leverageRatio;
    private final Map<Part, Law> laws;
    private final List<Tail> tails;

    private JencGenerator(double secondModelRatio, double leverageRatio, Map<Part, Law> laws, List<Tail> tails) {
        this.secondModelRatio = share(secondModelRatio);
        this.leverageRatio = share(leverageRatio);
        this.laws = laws;
        this.tails = tails;
    }

    private static double share(double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException("a ratio must be between 0 and 1, not " + value);
        }
        return value;
    }

    /** Returns D1: vertical outliers and leverage points, and no second model. */
    public static JencGenerator d1() {
        return new JencGenerator(0, 0.2, Map.of(), List.of(Tail.values()));
    }

    /** Returns D2: all outliers come from a second model. */
    public static JencGenerator d2() {
        return d1().withSecondModelRatio(1);
    }

    /** Returns D3: 40% of the outliers come from a second model. */
    public static JencGenerator d3() {
        return d1().withSecondModelRatio(0.4);
    }

    /** Sets the share of the outliers that follow the second model. */
    public JencGenerator withSecondModelRatio(double ratio) {
        return new JencGenerator(ratio, leverageRatio, laws, tails);
    }

    /** Sets the chance that a row of the first model, outlier or not, is a leverage point. */
    public JencGenerator withLeverageRatio(double ratio) {
        return new JencGenerator(secondModelRatio, ratio, laws, tails);
    }

    /** Fixes the mean and the variance of one quantity. */
    public JencGenerator with(Part part, double mean, double variance) {
        if (!(variance >= 0 && Double.isFinite(mean + variance))) {
            throw new IllegalArgumentException("the mean must be finite and the variance not negative");
        }
        Map<Part, Law> more = new HashMap<>(laws);
        more.put(part, new Law(mean, Math.sqrt(variance)));
        return new JencGenerator(secondModelRatio, leverageRatio, Map.copyOf(more), tails);
    }

    /** Fixes the law of the outliers' errors. */
    public JencGenerator withTail(Tail tail) {
        return new JencGenerator(secondModelRatio, leverageRatio, laws, List.of(tail));
    }

    /** Generates n rows for p coefficients, the intercept included, with the given share of outliers. */
    public Sample generate(int n, int p, double outlierRatio, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Map<Part, Law> drawn = new HashMap<>(laws);
        for (Part part : Part.values()) {
            drawn.putIfAbsent(
                    part,
                    new Law(
                            between(part.leastMean, part.mostMean, random),
                            Math.sqrt(between(part.leastVariance, part.mostVariance, random))));
        }
        Function<Part, Law> law = part -> Objects.requireNonNull(drawn.get(part));
        Tail tail = tails.get(random.nextInt(tails.size()));
        double[] first = coefficients(p, random);
        double[] second = coefficients(p, random);
        first[0] = law.apply(Part.ERROR).mean();
        int outliersLeft = (int) Math.round(n * share(outlierRatio));
        int secondLeft = (int) Math.round(outliersLeft * secondModelRatio);
        double[][] x = new double[p - 1][n];
        double[] y = new double[n];
        BitSet outliers = new BitSet();
        for (int i = 0; i < n; i++) {
            int lot = random.nextInt(n - i);
            boolean isSecond = lot < secondLeft;
            outliers.set(i, lot < outliersLeft);
            secondLeft -= isSecond ? 1 : 0;
            outliersLeft -= outliers.get(i) ? 1 : 0;
            Law regressors = law.apply(
                    isSecond ? Part.SECOND_X : random.nextDouble() < leverageRatio ? Part.LEVERAGE_X : Part.X);
            y[i] = outliers.get(i) && !isSecond
                    ? outlying(tail, law.apply(Part.OUTLIER_ERROR), random)
                    : law.apply(isSecond ? Part.SECOND_ERROR : Part.ERROR).draw(random);
            for (int j = 1; j < p; j++) {
                x[j - 1][i] = regressors.draw(random);
                y[i] += (isSecond ? second : first)[j] * x[j - 1][i];
            }
        }
        return new Sample(x, y, first, outliers);
    }

    private static double between(double low, double high, SplittableRandom random) {
        return low + (high - low) * random.nextDouble();
    }

    private static double[] coefficients(int p, SplittableRandom random) {
        double[] coefficients = new double[p];
        Arrays.setAll(coefficients, j -> between(1, 10, random) * (random.nextBoolean() ? 1 : -1));
        return coefficients;
    }

    private static double outlying(Tail tail, Law law, SplittableRandom random) {
        return switch (tail) {
            case NORMAL -> law.draw(random);
            case LOG_NORMAL -> law.mean() + law.deviation() * Math.exp(random.nextGaussian());
            case EXPONENTIAL -> law.deviation() * random.nextExponential();
        };
    }

    @Override
    public String toString() {
        return "JencGenerator[second model " + secondModelRatio + ", leverage " + leverageRatio + ", tails " + tails
                + "]";
    }
}
