package lts.model.errors;

import java.util.Optional;
import lts.api.Estimate;
import lts.api.Linearisation;
import lts.model.finish.Finished;

/** The stage that finds the covariance of the final coefficients, and its degrees of freedom. */
public interface ErrorMethod {
    Inference of(Finished fit);

    /** Returns how the coefficients answer to the rows, from which other kinds of errors are made. */
    default Optional<Linearisation> linearise(Finished fit) {
        return fit.solved().solution().estimate().flatMap(Estimate::linearise);
    }

    /** Returns errors of any kind with what no residual of this estimate can show. */
    default Inference completed(Finished fit, Inference inference) {
        return inference;
    }
}
