package lts.model.errors;

import java.util.function.IntToDoubleFunction;
import lts.model.design.Design;
import lts.model.finish.Finished;
import lts.model.statistics.Window;

/** A robust R&sup2;, and the same adjusted for the number of coefficients; NaN if it cannot be had. */
public record RSquared(double plain, double adjusted) {
    /** Returns that of least squares on the rows of weight 1, as robustbase gives it for LTS. */
    static RSquared ofRefit(Finished fit, Window kept) {
        Design design = fit.design();
        double explained = design.regressors().isEmpty()
                ? 0
                : spread(
                        design,
                        fit.weights(),
                        i -> design.data().workingResponse().get(i)
                                - fit.residuals()[i] / design.data().rootWeight(i));
        return adjusted(explained / (explained + kept.squares()), design, kept.count(), design.p());
    }

    /**
     * Returns this adjusted by the clean rows: it is that of least squares on them. The kept rows were chosen for their
     * small residuals, so the usual adjustment finds a fifth of pure noise explained at four rows for each coefficient.
     */
    RSquared adjustedBy(Finished fit, ReweightedVariance variance) {
        Design design = fit.design();
        double[] clean = fit.rows().newColumn();
        fit.rows().sweep().trim(fit.residuals(), design.n(), variance.cleanLimit(), clean);
        double error =
                fit.rows().factor(clean).rss() * Math.pow(fit.rows().frame().unit(design.p()), 2);
        RSquared own = adjusted(
                1 - error / spread(design, clean, design.data().workingResponse()::get),
                design,
                variance.degreesOfFreedom() + design.p(),
                design.p());
        return new RSquared(plain, Math.min(adjusted, own.adjusted));
    }

    /** Returns that of Renaud and Victoria-Feser, with the estimator's constant; 1 gives the usual one on the weighted rows. */
    static RSquared ofWeights(Finished fit, double correction, long count, int spent) {
        Design design = fit.design();
        double error = 0;
        for (int i = 0; i < design.n() && fit.scale() > 0; i++) {
            error += fit.weights()[i] > 0 ? fit.weights()[i] * fit.residuals()[i] * fit.residuals()[i] : 0;
        }
        double explained = design.regressors().isEmpty()
                ? 0
                : spread(design, fit.weights(), design.data().workingResponse()::get) - error;
        return adjusted(explained / (explained + correction * error), design, count, spent);
    }

    /** Returns the sum of squares about the model's constant, under some weights times the prior ones. */
    private static double spread(Design design, double[] weights, IntToDoubleFunction value) {
        double mass = 0;
        double sum = 0;
        for (int i = 0; i < design.n(); i++) {
            double weight =
                    weights[i] * design.data().rootWeight(i) * design.data().rootWeight(i);
            mass += weight;
            sum += weight > 0 && design.hasConstant() ? weight * value.applyAsDouble(i) : 0;
        }
        double squares = 0;
        for (int i = 0; i < design.n(); i++) {
            double deviation = design.data().rootWeight(i) * (value.applyAsDouble(i) - sum / mass);
            squares += weights[i] > 0 ? weights[i] * deviation * deviation : 0;
        }
        return squares;
    }

    private static RSquared adjusted(double plain, Design design, long count, int spent) {
        long freedom = count - spent - design.kind().rank();
        return new RSquared(
                plain,
                freedom <= 0 ? Double.NaN : 1 - (1 - plain) * (count - (design.hasConstant() ? 1 : 0)) / freedom);
    }
}
