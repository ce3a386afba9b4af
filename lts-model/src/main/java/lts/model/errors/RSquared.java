package lts.model.errors;

import java.util.Arrays;
import lts.api.Column;
import lts.linalg.data.ColumnPasses;
import lts.model.design.Design;
import lts.model.design.Observations;
import lts.model.finish.Finished;
import lts.model.statistics.Window;

/** A robust R&sup2;, and the same adjusted for the number of coefficients; NaN if it cannot be had. */
public record RSquared(double plain, double adjusted) {
    /** Returns that of least squares on the rows of weight 1, as robustbase gives it for LTS. */
    static RSquared ofRefit(Finished fit, Window kept) {
        Design design = fit.design();
        double[] fitted = design.data().workingResponse().toArray();
        Arrays.setAll(
                fitted, i -> fitted[i] - fit.residuals()[i] / design.data().rootWeight(i));
        double explained = design.regressors().isEmpty() ? 0 : spread(fit, fit.weights(), Column.adopt(fitted));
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
                1 - error / spread(fit, clean, design.data().workingResponse()),
                design,
                variance.degreesOfFreedom() + design.p(),
                design.p());
        return new RSquared(plain, Math.min(adjusted, own.adjusted));
    }

    /** Returns that of Renaud and Victoria-Feser, with the estimator's constant; 1 gives the usual one on the weighted rows. */
    static RSquared ofWeights(Finished fit, double correction, long count, int spent) {
        Design design = fit.design();
        double error = fit.scale() > 0 ? fit.rows().sumOfSquares(fit.residuals(), fit.weights()) : 0;
        double explained = design.regressors().isEmpty()
                ? 0
                : spread(fit, fit.weights(), design.data().workingResponse()) - error;
        return adjusted(explained / (explained + correction * error), design, count, spent);
    }

    /** Returns the sum of squares about the model's constant, under some weights times the prior ones. */
    private static double spread(Finished fit, double[] weights, Column values) {
        Observations data = fit.design().data();
        ColumnPasses passes = fit.rows().sweep().columns();
        int n = values.size();
        double mean = fit.design().hasConstant()
                ? passes.sum(n, (kernels, at, size) -> moment(data, weights, values, 1, 0, at, at + size))
                        / passes.sum(n, (kernels, at, size) -> moment(data, weights, values, 0, 0, at, at + size))
                : 0;
        return passes.sum(n, (kernels, at, size) -> moment(data, weights, values, 2, mean, at, at + size));
    }

    /** Returns the weighted sum of a power, from 0 to 2, of some rows' distances from a centre. */
    private static double moment(
            Observations data, double[] weights, Column values, int power, double centre, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            double root = data.rootWeight(i);
            double distance = root * (values.get(i) - centre);
            sum += weights[i] > 0 ? weights[i] * (power > 0 ? distance : root) * (power > 1 ? distance : root) : 0;
        }
        return sum;
    }

    static RSquared adjusted(double plain, Design design, long count, int spent) {
        long freedom = count - spent - design.kind().rank();
        return new RSquared(
                plain,
                freedom <= 0 ? Double.NaN : 1 - (1 - plain) * (count - (design.hasConstant() ? 1 : 0)) / freedom);
    }
}
