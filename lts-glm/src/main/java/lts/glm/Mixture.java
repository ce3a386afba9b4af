package lts.glm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import lts.api.ResponseFamily;
import lts.search.descent.Descent;

/**
 * A mixture of the model and stray responses, fitted by soft C-steps. A row has the density (1 &minus; &epsilon;)f + &pi;/s, where &pi; is the
 * share of strays in the bin of its response, s that bin's width, and &epsilon; = &Sigma;&pi; is at most a half. A step is one of EM, so it cannot
 * lower the likelihood. A point holds the coefficients, ln a, and each &pi;. For one thread.
 */
final class Mixture implements Descent.Method {
    private static final double MOST_STRAYS = 0.5;
    private static final double FIRST_STRAYS = 0.25;
    private static final int MOST_HALVINGS = 6;
    private static final int MOST_STEPS = 100;

    /** A descent ends when a step gains less than this in the log likelihood; its result is only a start. */
    private static final double TOLERANCE = 0.02;

    private static final double LN_2 = Math.log(2);

    private final GlmRows rows;
    private final Scoring model;
    private final int[] bins;
    private final double[] logWidths;
    private final int binCount;

    /** The log likelihood of the mixture, and that of the model under the weights, at the last point. */
    private double logLikelihood;

    private double weighted;

    Mixture(GlmRows rows, ResponseFamily law) {
        this.rows = rows;
        this.model = new Scoring(rows, law, 0, rows.newColumn(), new double[rows.p]);
        this.bins = new int[rows.n];
        this.logWidths = new double[rows.n];
        double median = rows.isDiscrete() ? 1 : Starts.median(rows.y.clone());
        Map<Integer, Integer> used = new HashMap<>();
        for (int i = 0; i < rows.n; i++) {
            bins[i] = used.computeIfAbsent(bin(i, median), bin -> used.size());
        }
        this.binCount = used.size();
    }

    /** Returns a row's bin, and notes its width: 0, 1, 2 to 3 and so on; none, all, and the quarters between; or doublings from the median. */
    private int bin(int row, double median) {
        double y = rows.y[row];
        double trials = rows.trials(row);
        if (rows.support == ResponseFamily.Support.AMOUNTS) {
            logWidths[row] = Math.log(y * LN_2);
            return Math.getExponent(y / median);
        }
        if (y == 0 || (rows.support == ResponseFamily.Support.SUCCESSES && y == trials)) {
            return y == 0 ? -1 : -2;
        }
        if (rows.support == ResponseFamily.Support.COUNTS) {
            logWidths[row] = Math.getExponent(y) * LN_2;
            return Math.getExponent(y);
        }
        int quarter = (int) (4 * y / trials);
        logWidths[row] = Math.log(Math.ceil((quarter + 1) * trials / 4) - Math.max(1, Math.ceil(quarter * trials / 4)));
        return quarter;
    }

    /** Returns the point of a start, at which the strays are spread over the bins as the rows are. */
    double[] point(double[] coefficients, double dispersion) {
        double[] point = Arrays.copyOf(coefficients, rows.p + 1 + binCount);
        point[rows.p] = Math.max(Dispersions.LEAST_LOG, Math.log(dispersion));
        for (int bin : bins) {
            point[rows.p + 1 + bin] += FIRST_STRAYS / rows.n;
        }
        return point;
    }

    /** Descends from a start, and stays at the end. */
    void fit(double[] coefficients, double dispersion, BooleanSupplier stop) {
        double[] start = point(coefficients, dispersion);
        new Descent(MOST_STEPS, false, TOLERANCE / rows.n, stop).from(this, start, cost(start));
    }

    /** Returns exp(&minus;L/n), which is positive as a descent's cost must be, and sets each row's chance of being no stray as its weight. */
    @Override
    public double cost(double[] point) {
        model.moveTo(point);
        model.dispersion = Dispersions.isFree(model.law, rows) ? Math.exp(point[rows.p]) : 0;
        double[] logShares = new double[binCount];
        double strays = 0;
        for (int bin = 0; bin < binCount; bin++) {
            logShares[bin] = Math.log(point[rows.p + 1 + bin]);
            strays += point[rows.p + 1 + bin];
        }
        double logRest = Math.log1p(-strays);
        logLikelihood = 0;
        weighted = 0;
        for (int i = 0; i < rows.n; i++) {
            double own = model.logDensity(i);
            double stray = logShares[bins[i]] - logWidths[i];
            double odds = Math.exp(-Math.abs(logRest + own - stray));
            model.weights[i] = (logRest + own > stray ? 1 : odds) / (1 + odds);
            logLikelihood += Math.max(logRest + own, stray) + Math.log(1 + odds);
            weighted += model.weights[i] > 0 ? model.weights[i] * own : 0;
        }
        return Math.exp(-logLikelihood / rows.n);
    }

    @Override
    public double[] step(double[] point) {
        Dispersions.step(model, stepCoefficients());
        double[] next = Arrays.copyOf(model.coefficients, point.length);
        next[rows.p] = model.dispersion > 0 ? Math.log(model.dispersion) : point[rows.p];
        double strays = 1 - kept() / rows.n;
        double factor = (strays > MOST_STRAYS ? MOST_STRAYS / strays : 1) / rows.n;
        for (int i = 0; i < rows.n; i++) {
            next[rows.p + 1 + bins[i]] += factor * (1 - model.weights[i]);
        }
        return next;
    }

    /** Halves a step of scoring until it raises the weighted log likelihood, and returns that. */
    private double stepCoefficients() {
        if (!Double.isFinite(model.aim(false))) {
            return weighted;
        }
        double share = model.longestStep();
        model.advance(share);
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double reached = model.logLikelihood();
            if (reached >= weighted) {
                return reached;
            }
            share /= 2;
            model.advance(-share);
        }
        model.advance(-share);
        return weighted;
    }

    Scoring model() {
        return model;
    }

    double logLikelihood() {
        return logLikelihood;
    }

    /** Returns the sum of the weights. */
    double kept() {
        return Arrays.stream(model.weights).sum();
    }

    int binCount() {
        return binCount;
    }
}
