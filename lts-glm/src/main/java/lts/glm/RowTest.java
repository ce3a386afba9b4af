package lts.glm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import lts.api.ResponseFamily;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The test of each row against a fit that leaves it out. Its tail probability allows for the error of the linear predictor, and
 * for that of the dispersion. Immutable.
 */
final class RowTest {
    /** A row of this leverage is fitted whatever its response. */
    private static final double SOLE_LEVERAGE = 0.999;

    /** Where one standard error of the predictor moves the normal score by less than this, the score is taken to be linear in it. */
    private static final double NEARLY_LINEAR = 0.25;

    private static final int SECTIONS = 10;

    /** A yes or a no that is likelier than this is never an anomaly. */
    private static final double NOTABLE = 0.05;

    /** Below this, a tail probability has underflowed, and the density stands in for it. */
    private static final double LEAST_TAIL = 1e-300;

    private final GlmRows rows;
    private final ResponseFamily law;
    private final double dispersion;

    /** Each row's linear predictor without it, and the standard error of that; NaN if no other row can check it. */
    private final double[] predictors;

    private final double[] errors;

    /** Those of the dispersion, and the share of its variance that the fit has left; infinite and 1 if there is none. */
    private final double degreesOfFreedom;

    private final double shrinkage;

    RowTest(Scoring fit) {
        this.rows = fit.rows;
        this.law = fit.law;
        this.dispersion = fit.dispersion;
        this.errors = fit.predictorVariances();
        this.predictors = rows.newColumn();

        double kept = rows.sum((from, to, kernels) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                leaveOut(fit, i);
                sum += fit.weights[i];
            }
            return sum;
        });
        boolean estimated = Dispersions.isFree(law, rows);
        this.degreesOfFreedom = estimated ? kept - rows.p : Double.POSITIVE_INFINITY;
        this.shrinkage = estimated ? 1 - rows.p / kept : 1;
    }

    /** A yes or a no is not left out, which would accuse every rare event. */
    private void leaveOut(Scoring fit, int row) {
        double leverage = rows.isYesOrNo() ? 0 : fit.information(row) * errors[row];
        double variance = leverage < SOLE_LEVERAGE ? errors[row] / (1 - leverage) : Double.NaN;
        predictors[row] = fit.predictors[row] - (leverage > 0 ? fit.pull(row) * variance : 0);
        errors[row] = Math.sqrt(variance);
    }

    /** Returns the studentised deviance residuals of the fit that was tested, which must not have moved since. */
    double[] studentised(Scoring fit) {
        double[] studentised = rows.newColumn();
        rows.each((from, to, kernels) -> {
            for (int i = from; i < to; i++) {
                // With v for the variance without the row, 1 + Wv is 1/(1 - h).
                double inflation = 1 + (rows.isYesOrNo() ? 0 : fit.information(i)) * errors[i] * errors[i];
                studentised[i] = Math.copySign(Math.sqrt(fit.deviance(i) * inflation), fit.residual(i));
            }
            return 0;
        });
        return studentised;
    }

    /** Returns a row's two-sided p-value; for a yes or a no, the chance of that outcome. */
    double pValue(int row) {
        if (Double.isNaN(errors[row]) || degreesOfFreedom < 1) {
            return Double.NaN;
        }
        double score = score(row, rows.y[row]);
        if (rows.isYesOrNo()) {
            return normalTail(score);
        }
        return Math.min(
                1,
                2
                        * (Double.isInfinite(degreesOfFreedom)
                                ? normalTail(score)
                                : TDistribution.of(degreesOfFreedom)
                                        .survivalProbability(score * Math.sqrt(shrinkage))));
    }

    private static double normalTail(double score) {
        return Erfc.value(score / Math.sqrt(2)) / 2;
    }

    /**
     * Returns the z whose normal tail is the chance of a response at least as far off, if the predictor has a normal error. That is
     * the distance to the likeliest pair of such an error and a normal score g (Hasofer and Lind 1974).
     */
    private double score(int row, double y) {
        boolean upper = y > rows.trials(row) * rows.mean(predictors[row]);
        double step = upper ? errors[row] : -errors[row];
        DoubleUnaryOperator g = z -> normalScore(y, rows.mean(predictors[row] + z * step), rows.trials(row), upper);
        double plain = g.applyAsDouble(0);
        if (!(plain > 0)) {
            return plain;
        }
        double slope = plain - g.applyAsDouble(1);
        // Where the mean has been clipped, the score is flat at first.
        if (slope < NEARLY_LINEAR && errors[row] < 1) {
            return plain / Math.sqrt(1 + slope * slope);
        }
        double nearest = Math.min(plain, Math.abs(rows.linked(row, y) - predictors[row]) / errors[row] + 1);
        return Math.min(
                plain,
                Math.sqrt(GoldenSection.least(
                                z -> z * z + Math.pow(Math.max(0, g.applyAsDouble(z)), 2), 0, nearest, SECTIONS)
                        .value()));
    }

    private double normalScore(double y, double mean, double trials, boolean upper) {
        double tail = law.tail(y, mean, trials, dispersion, upper);
        return tail > LEAST_TAIL
                ? Math.sqrt(2) * InverseErfc.value(2 * tail)
                : Math.sqrt(-2 * Math.min(Math.log(LEAST_TAIL), law.logDensity(y, mean, trials, dispersion)));
    }

    /** Returns the rows that are rejected at a false discovery rate. Once a far row is, the far rows are also a family of their own. */
    BitSet rejected(double rate, BitSet far) {
        // NaN marks a row whose p-value cannot matter.
        double[] pValues = new double[rows.n];
        rows.each((from, to, kernels) -> {
            for (int i = from; i < to; i++) {
                pValues[i] = rows.isYesOrNo() ? chanceOfRarer(i) : mayBeBelow(i, rate) ? pValue(i) : Double.NaN;
            }
            return 0;
        });
        double[] candidates = pValues.clone();
        for (int i = 0; rows.isYesOrNo() && i < rows.n; i++) {
            candidates[i] = rows.y[i] == rarer(i) ? pValues[i] : Double.NaN;
        }
        double threshold = rows.isYesOrNo()
                ? thresholdOfRare(least(candidates, NOTABLE), least(pValues, NOTABLE), rate)
                : threshold(least(candidates, rate), rate, rows.n);
        double[] ofFar = least(far.stream().mapToDouble(i -> candidates[i]).toArray(), rate);
        double farThreshold = !rows.isYesOrNo() && ofFar.length > 0 && ofFar[0] <= threshold
                ? threshold(ofFar, rate, far.cardinality())
                : -1;
        BitSet rejected = new BitSet();
        for (int i = 0; i < rows.n; i++) {
            if (candidates[i] <= threshold || (candidates[i] <= farThreshold && far.get(i))) {
                rejected.set(i);
            }
        }
        return rejected;
    }

    /** A tail is at least the probability of the response itself, which costs far less. */
    private boolean mayBeBelow(int row, double rate) {
        return !rows.isDiscrete()
                || law.logDensity(rows.y[row], rows.mean(predictors[row]), rows.trials(row), dispersion)
                        < Math.log(rate / 2);
    }

    private double rarer(int row) {
        return predictors[row] < 0 ? 1 : 0;
    }

    private double chanceOfRarer(int row) {
        return Math.abs(predictors[row]) > -Math.log(NOTABLE) - 1 ? normalTail(score(row, rarer(row))) : Double.NaN;
    }

    private static double[] least(double[] values, double limit) {
        double[] least = Arrays.stream(values).filter(value -> value <= limit).toArray();
        Arrays.sort(least);
        return least;
    }

    /** Returns the largest p-value that the rule of Benjamini and Hochberg rejects, or &minus;1. */
    private static double threshold(double[] sorted, double rate, int size) {
        int count = sorted.length;
        while (count > 0 && sorted[count - 1] > rate * count / size) {
            count--;
        }
        return count > 0 ? sorted[count - 1] : -1;
    }

    /** Few rows could be surprising at all, so the false discoveries at t are the sum of the rarer outcomes' chances that are at most t. */
    private static double thresholdOfRare(double[] observed, double[] chances, double rate) {
        double threshold = -1;
        double expected = 0;
        for (int found = 0, next = 0; found < observed.length; found++) {
            while (next < chances.length && chances[next] <= observed[found]) {
                expected += chances[next++];
            }
            threshold = expected <= rate * (found + 1) ? observed[found] : threshold;
        }
        return threshold;
    }
}
