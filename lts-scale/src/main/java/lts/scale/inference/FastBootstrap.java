package lts.scale.inference;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import lts.api.Linearisation;
import lts.linalg.data.Dataset;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.factor.Cholesky;
import lts.linalg.kernel.Kernels;
import lts.scale.rho.Score;
import lts.search.residuals.LocalResiduals;
import lts.search.residuals.MScale;

/**
 * The fast and robust bootstrap of Salibian-Barrera and Zamar (2002). One weighted fit with the fitted weights gives
 * &beta;&sup1;, and one fixed-point step gives s&sup1;. With A = &Sigma;&psi;&prime;xx&prime; and B = &Sigma;wxx&prime;, the
 * change that full iteration would reach is A<sup>&minus;1</sup>B(&beta;&sup1; &minus; &beta;) &minus; d(s&sup1; &minus; s).
 * The last sign is a minus: a larger scale lowers every u.
 */
public final class FastBootstrap implements Linearisation {
    /**
     * How the scale answers to the rows' frequencies.
     *
     * @param influences the derivative of ln s in each row's frequency; they add up to 0
     */
    public record ScaleResponse(double[] influences) {
        /** Returns the response of a scale that is held fixed, which is right to first order for symmetric errors. */
        public static ScaleResponse none(int rows) {
            return new ScaleResponse(new double[rows]);
        }

        /** Returns the response of the M-scale of the present residuals, which must be those of its minimum. */
        public static ScaleResponse of(LocalResiduals residuals, MScale mScale, double scale) {
            double[] influences = new double[(int) residuals.rows()];
            double slope = residuals.sums(scale, mScale.rho().moment())[0];
            double mean = mScale.target() / influences.length;
            double[] values = residuals.values();
            Arrays.setAll(influences, i -> (mScale.rho().value().at(values[i] / scale) - mean) / slope);
            return new ScaleResponse(influences);
        }
    }

    private final Dataset data;
    private final Kernels kernels;
    private final int n;
    private final int p;
    private final double[] values;
    private final double[] weights;
    private final double[] scaleInfluences;
    private final double[] weighted;
    private final double[] inverseSlope;

    /** The fall of the coefficients for each unit of ln s. */
    private final double[] drift;

    private final IntUnaryOperator givenRow;
    private final UnaryOperator<double[]> toOriginal;

    private FastBootstrap(
            LocalResiduals residuals,
            double[] slope,
            Cholesky derivative,
            double[] weighted,
            ScaleResponse response,
            IntUnaryOperator givenRow,
            UnaryOperator<double[]> toOriginal) {
        this.data = residuals.sweep().data();
        this.kernels = residuals.sweep().kernels();
        this.n = data.rows();
        this.p = data.columns() - 1;
        this.values = residuals.values().clone();
        this.weights = residuals.weights().clone();
        this.scaleInfluences = response.influences();
        this.weighted = weighted;
        this.inverseSlope = derivative.inverse();
        this.drift = new double[p];
        Arrays.setAll(drift, j -> slope[j * (p + 1) + p]);
        derivative.solve(drift);
        this.givenRow = givenRow;
        this.toOriginal = toOriginal;
    }

    /**
     * Linearises the fit whose residuals these are, unless its equation is singular.
     *
     * @param givenRow the caller's number for each of the rows
     * @param toOriginal converts a change of the coefficients to the caller's units
     */
    public static Optional<Linearisation> of(
            LocalResiduals residuals,
            Score score,
            double scale,
            ScaleResponse response,
            IntUnaryOperator givenRow,
            UnaryOperator<double[]> toOriginal) {
        int p = residuals.sweep().data().columns() - 1;
        double[] slope = residuals.gram(scale, score.curvatures());
        double[] weighted = residuals.gram(scale, score.weights());
        Cholesky derivative = new Cholesky(p);
        return derivative.factor(slope, p + 1)
                ? Optional.of(new FastBootstrap(residuals, slope, derivative, weighted, response, givenRow, toOriginal))
                : Optional.empty();
    }

    @Override
    public Optional<double[]> change(double[] frequencies) {
        Sweep sweep = new Sweep(data, kernels.fork(), Workers.ALONE);
        double[] counted = sweep.newColumn();
        double total = 0;
        double scaleInfluence = 0;
        for (int i = 0; i < n; i++) {
            double frequency = frequencies[givenRow.applyAsInt(i)];
            counted[i] = frequency * weights[i];
            scaleInfluence += frequency * scaleInfluences[i];
            total += frequency;
        }
        double[] gram = new double[weighted.length];
        sweep.gram(counted, values, gram);
        Cholesky resampled = new Cholesky(p);
        double[] step = new double[p];
        resampled.fit(gram, step);
        if (!resampled.isDefinite()) {
            return Optional.empty();
        }
        double[] scoreSum = new double[p];
        for (int j = 0; j < p; j++) {
            for (int k = 0; k < p; k++) {
                scoreSum[j] += weighted[Math.min(j, k) * (p + 1) + Math.max(j, k)] * step[k];
            }
        }
        return Optional.of(corrected(scoreSum, scaleInfluence * n / total));
    }

    @Override
    public double[][] influences(int[] clusters, int count) {
        double[][] clusterScores = new double[count][p];
        double[] scaleInfluence = new double[count];
        for (int i = 0; i < n; i++) {
            scaleInfluence[clusters[givenRow.applyAsInt(i)]] += scaleInfluences[i];
        }
        for (int j = 0; j < p; j++) {
            double[] x = data.column(j, kernels.fork());
            for (int i = 0; i < n; i++) {
                clusterScores[clusters[givenRow.applyAsInt(i)]][j] += weights[i] * values[i] * x[i];
            }
        }
        Arrays.setAll(clusterScores, cluster -> corrected(clusterScores[cluster], scaleInfluence[cluster]));
        return clusterScores;
    }

    /** Turns a change of &Sigma;wrx, and one of ln s, into the change of the coefficients. */
    private double[] corrected(double[] scoreSum, double scaleChange) {
        double[] change = new double[p];
        for (int j = 0; j < p; j++) {
            change[j] = -drift[j] * scaleChange;
            for (int k = 0; k < p; k++) {
                change[j] += inverseSlope[j * p + k] * scoreSum[k];
            }
        }
        return toOriginal.apply(change);
    }

    @Override
    public String toString() {
        return "Linearisation[n " + n + ", p " + p + "]";
    }
}
