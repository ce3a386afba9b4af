package lts.model.subset;

import lts.api.Problem;

/**
 * A parametric model in which each row has a log-likelihood of its own. Its scores and Hessians are all that likelihood
 * displacement needs. Implementations must be safe to call from several threads, and must not change &theta;.
 */
public interface Likelihood {
    /** Returns the model of an exponential sample, whose parameter is the logarithm of its mean. */
    static Likelihood exponentialMean(double[] sample) {
        return new ExponentialMean(sample.clone());
    }

    /** Returns the model of normal rows {@code x[row][column]} with an unknown mean and covariance &sigma;&sup2;I. */
    static Likelihood normalMean(double[][] x, double sigma) {
        return new NormalMean(SubsetFunctions.columns(x), sigma);
    }

    /** Returns the normal linear model with a known &sigma;. Its parameters are standardised coefficients. */
    static Likelihood linearRegression(Problem problem, double sigma) {
        return new LinearRegression(problem, sigma);
    }

    /** Returns the number of rows. */
    int rows();

    /** Returns parameters from which Newton's method can climb to the maximum. */
    double[] start();

    /** Returns a row's log-likelihood, up to a constant; NaN or negative infinity outside the parameter space. */
    double logLikelihood(int row, double[] theta);

    /** Writes the gradient of a row's log-likelihood. */
    void score(int row, double[] theta, double[] out);

    /** Adds a multiple of the Hessian of a row's log-likelihood to a matrix. */
    void addHessian(int row, double[] theta, double weight, double[][] sum);
}
