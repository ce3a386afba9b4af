package lts.api;

import java.util.List;

/**
 * The service that gives the law of a response in a generalised linear model. Implementations are stateless and safe to share
 * between threads.
 *
 * <p>A row has the response y, the mean &mu;, and m trials. For {@link Support#SUCCESSES}, y is their number and &mu; the chance
 * of each; otherwise m is 1. The dispersion a is at least 0, and the variance must rise with it. The coefficients solve the
 * quasi-likelihood equations of the {@link #variance}, which for an exponential family is maximum likelihood.
 */
public interface ResponseFamily {
    /** The values that a response may have. They decide the link, the checks of the input, and how stray responses are binned. */
    enum Support {
        /** Whole numbers from 0, with the log link. */
        COUNTS,
        /** Whole numbers from 0 to the trials, with the logit link. */
        SUCCESSES,
        /** Numbers above 0, with the log link. */
        AMOUNTS;

        /** Returns the mean at a linear predictor: the inverse of the link. */
        public double mean(double predictor) {
            return this == SUCCESSES ? 1 / (1 + StrictMath.exp(-predictor)) : StrictMath.exp(predictor);
        }

        /** Returns the linear predictor of a mean: the link. */
        public double predictor(double mean) {
            return StrictMath.log(this == SUCCESSES ? mean / (1 - mean) : mean);
        }

        /** Returns the derivative of the mean in the linear predictor. */
        public double slope(double mean) {
            return this == SUCCESSES ? mean * (1 - mean) : mean;
        }
    }

    /** How the dispersion is found. */
    enum Dispersion {
        /** The law has none, and is always given 0. */
        NONE,
        /** By maximum likelihood, as R's {@code glm.nb} finds 1/&theta;. */
        LIKELIHOOD,
        /** From Pearson's residuals, with t tests. The variance must be proportional to it. */
        PEARSON
    }

    /** Returns the name by which users choose it: lower-case letters, digits and hyphens. */
    String id();

    /** Describes it in one line. */
    String description();

    /** Returns the values that a response may have. */
    Support support();

    /** Returns how the dispersion of the reported fit is found. */
    Dispersion dispersion();

    /** Returns the variance of y. */
    double variance(double mean, double trials, double dispersion);

    /** Returns the logarithm of the probability or the density of y. The deviance needs it at the mean y/m too, which may be 0 or 1. */
    double logDensity(double y, double mean, double trials, double dispersion);

    /** Returns P(Y &ge; y) if {@code upper}, and otherwise P(Y &le; y), with relative accuracy where that is small. */
    double tail(double y, double mean, double trials, double dispersion, boolean upper);

    /**
     * Returns the laws by which rows are tested, each with its dispersion estimated. A later one serves if it is clearly likelier
     * than the first, which also gives the intervals for new responses. By default there is only this one.
     */
    default List<ResponseFamily> laws() {
        return List.of(this);
    }
}
