package lts.model.anomaly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import lts.linalg.kernel.Kernels;
import lts.model.design.Design;
import lts.model.design.Observations;
import lts.model.statistics.Consistency;
import lts.model.statistics.FalseDiscoveries;
import lts.model.statistics.LeastSquares;

/**
 * Least squares on the rows that chance explains, weighted by their spread, with a test of every row against that fit. The
 * arrays have an entry for each row of the design, and are never changed. {@link OutlierIteration} finds it.
 *
 * @param design that of the fit or, with a penalty, of the regressors that it selected
 * @param sample the rows at which the variance function and the checks look
 * @param rows those on which the fit is plain weighted least squares
 * @param weights 0 for an anomaly, and otherwise 1 over the square of the row's spread
 * @param scale the standard deviation of an error at the typical spread; 0 if the rows of the fit lie exactly on it
 * @param degreesOfFreedom the degrees of freedom of that scale; below 1 if no row can be tested
 * @param studentised each row's t statistic; NaN for one that no other row can check
 * @param anomalies the rows that the rule of Benjamini and Hochberg rejects
 */
public record OutlierTest(
        Design design,
        int[] sample,
        LeastSquares rows,
        double[] coefficients,
        double[] residuals,
        double[] weights,
        VarianceFunction spread,
        double scale,
        int degreesOfFreedom,
        double[] studentised,
        BitSet anomalies) {

    /** A difference below this share of its terms has lost a third of its digits. */
    private static final double CANCELLED = 1e-5;

    /** The p-values that a thread takes at a time: about a millisecond of work. */
    private static final int STRETCH = 4096;

    /** Returns the chance that a normal error is as far off as a row's, or NaN. */
    public double pValue(int row) {
        return design.family()
                .pValue(design.data().observed().get(row), fitted(row), studentised[row], degreesOfFreedom(row));
    }

    /** Returns every row's p-value, on all the threads. */
    public double[] pValues() {
        double[] all = new double[design.n()];
        rows.sweep().workers().run((all.length + STRETCH - 1) / STRETCH, (worker, stretch) -> {
            for (int row = stretch * STRETCH; row < Math.min(all.length, (stretch + 1L) * STRETCH); row++) {
                all[row] = pValue(row);
            }
        });
        return all;
    }

    /** Returns the anomalies at a false discovery rate. Student's tails are heavier than the normal's, so only the rows that a normal test rejects need a p-value. */
    BitSet rejected(double rate) {
        int n = design.n();
        double[] t = studentised;
        double cutoff = FalseDiscoveries.normalCutoff(size -> n - rows.sweep().count(t, n, size), n, rate);
        int[] far = IntStream.range(0, n).filter(i -> Math.abs(t[i]) > cutoff).toArray();
        double[] pValues = new double[far.length];
        // Wallace (1959) bounds the normal score from below. The rows that it rejects need no exact p-value either.
        double[] scores = new double[far.length];
        for (int k = 0; k < far.length; k++) {
            double degreesOfFreedom = degreesOfFreedom(far[k]);
            scores[k] = Math.sqrt(
                    Math.max(0, degreesOfFreedom - 0.5) * Math.log1p(t[far[k]] * t[far[k]] / degreesOfFreedom));
        }
        double certain = FalseDiscoveries.normalCutoff(
                size -> far.length - Kernels.scalar().count(scores, far.length, size), n, rate);

        for (int k = 0; k < far.length; k++) {
            pValues[k] = scores[k] > certain ? 0 : pValue(far[k]);
        }
        double threshold = FalseDiscoveries.threshold(pValues, n, rate);
        BitSet rejected = new BitSet();
        for (int k = 0; k < far.length; k++) {
            rejected.set(far[k], pValues[k] <= threshold);
        }
        return rejected;
    }

    /**
     * Returns the same, but once a far row is rejected the far rows are also a family of their own. Outliers are then common
     * among them, and each that passed would tilt the fit towards the next.
     */
    BitSet rejected(double rate, BitSet far) {
        BitSet rejected = rejected(rate);
        if (rejected.intersects(far)) {
            int[] rows = far.stream()
                    .filter(i -> rejected.get(i) || Math.abs(studentised[i]) > 0)
                    .toArray();
            double least = Math.sqrt(Consistency.quantile(1, 1 - rate));
            double[] pValues = Arrays.stream(rows)
                    .mapToDouble(i -> rejected.get(i) ? 0 : Math.abs(studentised[i]) > least ? pValue(i) : 1)
                    .toArray();
            double threshold = FalseDiscoveries.threshold(pValues, rows.length, rate);
            IntStream.range(0, rows.length).filter(k -> pValues[k] <= threshold).forEach(k -> rejected.set(rows[k]));
        }
        return rejected;
    }

    /** Returns the rows that fail the test and yet are no anomalies, because the iteration did not settle. */
    public int[] undecided(double rate) {
        BitSet undecided = scale > 0 ? rejected(rate) : new BitSet();
        undecided.andNot(anomalies);
        return undecided.stream().toArray();
    }

    /** Returns this fit with other anomalies. */
    OutlierTest with(BitSet others) {
        return new OutlierTest(
                design,
                sample,
                rows,
                coefficients,
                residuals,
                weights,
                spread,
                scale,
                degreesOfFreedom,
                studentised,
                others);
    }

    /** A row of the fit is tested against the others. */
    private double degreesOfFreedom(int row) {
        return Math.min(
                degreesOfFreedom - (weights[row] > 0 ? 1 : 0),
                spread.degreesOfFreedom().applyAsDouble(row));
    }

    /** Returns each row's Cook's distance: the squared move of the fit between having it and not, in standard errors, over p. */
    public double[] cookDistances() {
        synchronized (rows) {
            double[] distances = rows.leverages(rows.factor(weights));
            design.kind().addLeverages(weights, spread::at, distances);
            Arrays.setAll(distances, i -> {
                if (i >= design.n() || !(scale > 0) || Double.isNaN(studentised[i])) {
                    return Double.NaN;
                }
                double leverage = Math.max(0, distances[i]) / Math.pow(spread.at(i), 2);
                double share = leverage / (weights[i] > 0 ? Math.pow(1 - leverage, 2) : 1 + leverage);
                return Math.pow(standardised(i), 2)
                        * share
                        / (design.p() + design.kind().rank());
            });
            return distances;
        }
    }

    /**
     * Returns twice the log likelihood by which this fit of some rows beats another, as a mixture of normal errors and outliers,
     * less ln n for each coefficient and term of the variance that it has more.
     */
    public double gainOver(OutlierTest other) {
        double unit = Math.min(scale, other.scale);
        return penalised(unit) - other.penalised(unit);
    }

    private double penalised(double unit) {
        double sum = 0;
        OutlierLaw outliers = OutlierLaw.of(this, unit);
        // The scale of maximum likelihood.
        double fitted = scale / unit * Math.sqrt((double) degreesOfFreedom / (design.n() - anomalies.cardinality()));
        for (int i = 0; i < design.n(); i++) {
            double size = Math.abs(residuals[i]) < OutlierLaw.LARGEST * unit ? residuals[i] / unit : OutlierLaw.LARGEST;
            double deviation = fitted * spread.at(i);
            sum += Math.log(Math.exp(-Math.pow(size / deviation, 2) / 2) / deviation + outliers.odds(size));
        }
        return 2 * sum - (design.p() + spread.terms().size()) * Math.log(design.n());
    }

    /** Returns a row's fitted value. */
    public double fitted(int row) {
        Observations data = design.data();
        double quick = data.observed().get(row) - residuals[row] / data.rootWeight(row);
        // That difference loses its digits beside a vast response. Absorbed effects are known only through it.
        return Math.abs(quick) > CANCELLED * Math.abs(data.observed().get(row))
                        || data.observed().get(row) == 0
                        || design.kind().rank() > 0
                        || coefficients.length != rows.problem().p()
                ? quick
                : design.family().mean(rows.fitted(row, coefficients) / data.rootWeight(row) + data.offset(row));
    }

    /** Returns a row's residual over its spread. */
    public double standardised(int row) {
        return residuals[row] / (scale * spread.at(row));
    }
}
