package lts.model.errors;

import lts.model.finish.Finished;

/** The stage that finds the covariance of the final coefficients, and its degrees of freedom. */
public interface ErrorMethod {
    Inference of(Finished fit);
}
