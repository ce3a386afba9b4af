package lts.model.anomaly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import lts.model.design.Design;
import lts.model.design.Observations;
import lts.model.statistics.LeastSquares;
import org.jspecify.annotations.Nullable;

/**
 * Least squares on the rows that chance explains, weighted by their spread, with a test of every row against that fit. The
 * arrays have an entry for each row of the design, and are never changed. {@link OutlierIteration} finds it.
 *
 * @param rows those on which the fit is plain weighted least squares
 * @param weights 0 for an anomaly, and otherwise 1 over the square of the row's spread
 * @param scale the standard deviation of an error at the typical spread; 0 if the rows of the fit lie exactly on it
 * @param degreesOfFreedom the degrees of freedom of that scale; below 1 if no row can be tested
 * @param leverages null unless the scale is positive
 * @param studentised each row's t statistic; NaN for one that no other row can check
 * @param anomalies the rows that the rule of Benjamini and Hochberg rejects
 * @param undecided the rows that fail the test and yet are no anomalies, because the rounds did not settle
 */
public record OutlierTest(
        TestedRows tested,
        LeastSquares rows,
        double[] coefficients,
        double[] residuals,
        double[] weights,
        VarianceFunction spread,
        double scale,
        int degreesOfFreedom,
        @Nullable Leverages leverages,
        double[] studentised,
        BitSet anomalies,
        BitSet undecided) {
    /** The p-values that a thread takes at a time: about a millisecond of work. */
    private static final int STRETCH = 4096;

    /** Returns a fit from which a test is yet to begin. */
    static OutlierTest before(TestedRows tested, LeastSquares rows, double[] coefficients, double[] residuals) {
        BitSet none = new BitSet();
        return new OutlierTest(
                tested,
                rows,
                coefficients,
                residuals,
                residuals,
                VarianceFunction.EQUAL,
                0,
                0,
                null,
                residuals,
                none,
                none);
    }

    /** Returns the design of the fit or, with a penalty, of the regressors that it selected. */
    public Design design() {
        return tested.design();
    }

    /** Returns the rows at which the variance function and the checks look. */
    public int[] sample() {
        return tested.sample();
    }

    /** Returns the chance that an error is as far off as a row's, or NaN. */
    public double pValue(int row) {
        return design().kind().pValue(row, studentised[row], degreesOfFreedom(row));
    }

    /** Returns every row's p-value, on all the threads. */
    public double[] pValues() {
        double[] all = new double[design().n()];
        rows.sweep().workers().run((all.length + STRETCH - 1) / STRETCH, (worker, stretch) -> {
            for (int row = stretch * STRETCH; row < Math.min(all.length, (stretch + 1L) * STRETCH); row++) {
                all[row] = pValue(row);
            }
        });
        return all;
    }

    /** Returns the rows that this fit rejects, and those that it cannot take in. */
    BitSet rejected() {
        BitSet rejected = new Rejection(tested, studentised, this::degreesOfFreedom, this::pValue).rows();
        for (int i = anomalies.nextSetBit(0); i >= 0; i = anomalies.nextSetBit(i + 1)) {
            if (fitLeverages().isVast(i)) {
                rejected.set(i);
            }
        }
        return rejected;
    }

    /** Returns this fit with other anomalies. */
    OutlierTest with(BitSet others, BitSet open) {
        return new OutlierTest(
                tested,
                rows,
                coefficients,
                residuals,
                weights,
                spread,
                scale,
                degreesOfFreedom,
                leverages,
                studentised,
                others,
                open);
    }

    /** Returns the leverages of a fit whose scale is positive. */
    public Leverages fitLeverages() {
        return Objects.requireNonNull(leverages);
    }

    /** Returns a row's residual corrected for its leverage; NaN if the fit follows it wherever it lies. */
    double corrected(int row) {
        Leverages all = fitLeverages();
        double deviation = spread.at(row);
        return weights[row] == 0 && all.isVast(row)
                ? rows.overRootLeverage(residuals[row], all.factor(), row) * deviation
                : Studentiser.corrected(residuals[row], all.values()[row] / (deviation * deviation), weights[row] > 0);
    }

    private double degreesOfFreedom(int row) {
        return Studentiser.degreesOfFreedom(
                spread, row, leverages == null ? 0 : leverages.values()[row], weights[row] > 0, degreesOfFreedom);
    }

    /** Returns each row's Cook's distance: the squared move of the fit between having it and not, in standard errors, over p. */
    public double[] cookDistances() {
        synchronized (rows) {
            double[] distances = rows.leverages(leverages == null ? rows.factor(weights) : leverages.factor());
            design().kind().addLeverages(weights, spread::at, distances);
            Arrays.setAll(distances, i -> {
                if (i >= design().n() || !(scale > 0) || Double.isNaN(studentised[i])) {
                    return Double.NaN;
                }
                double leverage = Math.max(0, distances[i]) / Math.pow(spread.at(i), 2);
                double share = leverage / (weights[i] > 0 ? Math.pow(1 - leverage, 2) : 1 + leverage);
                return Math.pow(standardised(i), 2)
                        * share
                        / (design().p() + design().kind().rank());
            });
            return distances;
        }
    }

    /** Returns twice the log likelihood by which this fit of some rows beats another; see {@link OutlierLaw#penalisedLikelihood}. */
    public double gainOver(OutlierTest other) {
        double unit = Math.min(scale, other.scale);
        return OutlierLaw.penalisedLikelihood(this, unit) - OutlierLaw.penalisedLikelihood(other, unit);
    }

    /** Returns a row's fitted value. */
    public double fitted(int row) {
        Observations data = design().data();
        // Absorbed effects are known only through the residuals.
        return design().kind().rank() > 0
                ? data.observed().get(row) - residuals[row] / data.rootWeight(row)
                : design().family().mean(rows.fitted(row, coefficients) / data.rootWeight(row) + data.offset(row));
    }

    /** Returns a row's residual over its spread. */
    public double standardised(int row) {
        return residuals[row] / (scale * spread.at(row));
    }
}
