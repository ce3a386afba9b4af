package lts.model.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import lts.api.BadInputException;
import lts.api.ResponseFamily;
import lts.api.Solvers;
import lts.model.statistics.Lazy;

/** The law of one response, given its linear predictor &eta;. Immutable. */
public interface Family {
    Family GAUSSIAN = new Gaussian();

    /**
     * Returns the Gaussian or an installed one.
     *
     * @throws BadInputException if there is none of that id
     */
    static Family named(String id, Solvers solvers) {
        if (id.equals(GAUSSIAN.id())) {
            return GAUSSIAN;
        }
        List<String> known = new ArrayList<>(List.of(GAUSSIAN.id()));
        solvers.families().forEach(family -> known.add(family.id()));
        if (known.size() == 1) {
            throw new BadInputException("the family '" + id + "' is not installed; add lts-glm");
        }
        if (!known.contains(id) && solvers.problems().isEmpty()) {
            throw BadInputException.unknown("family", id, known);
        }
        ResponseFamily law = solvers.family(id);
        return new Linked(id, law.support(), () -> law);
    }

    /** Returns that of a saved model. Its mean needs only the support, so its law is looked for when that is first needed. */
    static Family saved(String id, ResponseFamily.Support support) {
        return new Linked(
                id,
                support,
                new Lazy<>(
                        new Object(),
                        () -> Solvers.installed().families().stream()
                                .filter(family -> family.id().equals(id) && family.support() == support)
                                .findFirst()
                                .orElseThrow(
                                        () -> new BadInputException(
                                                "the model's family '" + id
                                                        + "' is not installed, so it gives only means and their confidence intervals"))));
    }

    String id();

    /** Returns the values that a response may have; empty for the Gaussian, which allows any. */
    Optional<ResponseFamily.Support> support();

    /** Returns the law of a generalised linear model; empty for the Gaussian. */
    Optional<ResponseFamily> law();

    /** Returns the mean at an &eta;, offsets included: the inverse of the link. */
    double mean(double predictor);

    /** Returns the &eta; of a mean; infinite at and beyond the ends of its range. */
    double predictor(double mean);

    /** Returns a response less its mean, given the same to first order on the link's scale. */
    double residual(double onLink, double observed, DoubleSupplier mean);

    /** Returns a response's standard deviation, given the same to first order on the link's scale. */
    double deviation(double onLink, DoubleSupplier mean);

    /** Returns the variance of one reading on the link's scale, beyond what a model's error scale gives it. */
    double readingVariance(double predictor, double dispersion);

    /**
     * Returns the quantile at which the interval for a new response ends.
     *
     * @param margin the half-width that the interval has on the link's scale under normal errors; negative for the lower end
     */
    double predictionEnd(double predictor, double margin, double level, double dispersion);
}
