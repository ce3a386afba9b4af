package lts.model;

import java.util.Optional;
import lts.api.ResponseFamily;
import lts.api.glm.GlmFit;
import lts.model.pipeline.FitState;
import lts.model.text.Words;

/** The law of a fit's response, with what was estimated of it. Immutable. */
public final class FittedFamily {
    private final FitState fit;

    FittedFamily(FitState fit) {
        this.fit = fit;
    }

    /** Returns its id, such as {@code gaussian} or {@code poisson}. */
    public String id() {
        return fit.design().family().id();
    }

    /** Returns the link: {@code identity}, {@code log} or {@code logit}. The coefficients are on its scale. */
    public String link() {
        return fit.design()
                .family()
                .support()
                .map(support -> support == ResponseFamily.Support.SUCCESSES ? "logit" : "log")
                .orElse("identity");
    }

    /** Returns the value that counts as a success, if each response is a yes or a no. */
    public Optional<String> yes() {
        return Optional.ofNullable(fit.design().data().responses().yes());
    }

    /**
     * Returns the dispersion: 1 for Poisson and binomial; the a in the negative binomial's variance &mu; + a&mu;&sup2;, which is R's
     * 1/&theta;; Pearson's estimate for gamma; and the squared scale for Gaussian.
     */
    public double dispersion() {
        return fit.design()
                .kind()
                .likelihood()
                .filter(glm -> fit.design().glmProblem().family().dispersion() == ResponseFamily.Dispersion.LIKELIHOOD)
                .map(GlmFit::dispersion)
                .orElse(Math.pow(fit.finished().scale(), 2));
    }

    /** Returns the residual deviance of the fitted rows. For Gaussian that is their weighted sum of squares, and NaN unless the estimator is {@code auto}. */
    public double deviance() {
        return fit.design()
                .kind()
                .likelihood()
                .map(glm -> glm.solution().objective())
                .orElse(fit.finished().isAuto() ? dispersion() * fit.finished().degreesOfFreedom() : Double.NaN);
    }

    @Override
    public String toString() {
        return Words.printable(id()) + " with the " + link() + " link";
    }
}
