package lts.model.family;

import lts.api.Column;
import org.jspecify.annotations.Nullable;

/** The law of one response, given its linear predictor &eta;. Immutable. */
public interface Family {
    Family GAUSSIAN = new Gaussian();

    /** Returns the mean at an &eta;, offsets included: the inverse of the link. */
    double mean(double predictor);

    /** Returns what a linear fit to the regressors is to explain: the responses on the link's scale, less any offsets. */
    Column workingResponse(Column responses, @Nullable Column offsets);

    /**
     * Returns the two-sided tail probability of a response, or NaN.
     *
     * @param studentised its residual over the standard error of that residual
     * @param degreesOfFreedom those of the scale
     */
    double pValue(double response, double mean, double studentised, double degreesOfFreedom);

    /**
     * Returns the quantile at which the interval for a new response ends.
     *
     * @param margin the half-width that the interval has on the link's scale under normal errors; negative for the lower end
     */
    double predictionEnd(double predictor, double margin, double level);
}
