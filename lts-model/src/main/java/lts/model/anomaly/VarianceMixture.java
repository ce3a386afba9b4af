package lts.model.anomaly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.linalg.factor.Cholesky;
import lts.linalg.kernel.Kernels;
import lts.model.statistics.PiecewiseLinear;
import lts.model.statistics.Ranks;

/**
 * The fit of ln &sigma; = &gamma;&middot;z, plus random effects of levels, to fixed residuals. It maximises the likelihood of a
 * mixture of normal errors and outliers, whose law does not depend on &sigma;, by Fisher scoring on each row's chance of being normal.
 */
final class VarianceMixture {

    /** A step that raises the log likelihood by less than this is the last. */
    private static final double SETTLED = 0.01;

    /** A step changes no ln &sigma; by more than 1, so this number reaches any that is allowed. */
    private static final int MOST_STEPS = 30;
    /** Each density lies between 1e-26 and 1e7. */
    private static final int FACTORS = 10;

    /** The effects of a factor's levels, which are taken to be normal with an estimated variance. */
    private static final class Levels {
        final VarianceTerm term;
        final int[] codes;
        final double[] effects;
        final double[] precisions;
        double variance;
        double penalty;

        Levels(VarianceTerm term, int[] codes, double[] effects, double variance) {
            this.term = term;
            this.codes = codes;
            this.effects = effects.clone();
            this.precisions = new double[effects.length];
            this.variance = variance;
        }
    }

    private final Kernels kernels = Kernels.scalar();
    private final OutlierLaw outliers;
    private final int[] rows;
    private final double[] sizes;
    private final int m;
    private final List<VarianceTerm> terms = new ArrayList<>();
    /** The constant, and the terms in these rows. */
    private final List<double[]> basis = new ArrayList<>();

    /** The names of the terms and factors, in the order in which they entered. */
    private final List<String> entered = new ArrayList<>();

    private final List<Levels> factors = new ArrayList<>();
    private final double[] odds;
    private final double[] logs;
    private final double[] normal;
    private final double[] scores;
    private double[] slopes = new double[1];
    private Cholesky gram = new Cholesky(1);
    private double likelihood;

    /** Begins with equal variance, for the sizes of some rows' residuals in typical standard deviations; NaN says nothing. */
    VarianceMixture(int[] rows, double[] sizes, OutlierLaw outliers) {
        this(rows, sizes, outliers, new double[rows.length]);
        for (int k = 0; k < m; k++) {
            odds[k] = outliers.odds(sizes[k]);
        }
        basis.add(new double[m]);
        Arrays.fill(basis.get(0), 1);
    }

    private VarianceMixture(int[] rows, double[] sizes, OutlierLaw outliers, double[] odds) {
        this.outliers = outliers;
        this.rows = rows;
        this.sizes = sizes;
        this.m = rows.length;
        this.odds = odds;
        this.logs = new double[m];
        this.normal = new double[m];
        this.scores = new double[m];
    }

    VarianceMixture copy() {
        VarianceMixture copy = new VarianceMixture(rows, sizes, outliers, odds);
        System.arraycopy(logs, 0, copy.logs, 0, m);
        copy.slopes = slopes.clone();
        copy.terms.addAll(terms);
        copy.basis.addAll(basis);
        copy.entered.addAll(entered);
        factors.forEach(
                levels -> copy.factors.add(new Levels(levels.term, levels.codes, levels.effects, levels.variance)));
        return copy;
    }

    /** Returns a copy of this function on the given rows. */
    VarianceMixture on(int[] others, double[] theirSizes) {
        VarianceMixture copy = new VarianceMixture(others, theirSizes, outliers);
        copy.shift(slopes[0]);
        for (int k = 0; k < terms.size(); k++) {
            copy.add(terms.get(k), terms.get(k).in(others), slopes[k + 1]);
        }
        factors.forEach(levels -> copy.addLevels(levels.term, levels.effects, levels.variance));
        copy.entered.clear();
        copy.entered.addAll(entered);
        return copy;
    }

    void shift(double log) {
        slopes[0] += log;
        kernels.addScaled(log, basis.get(0), 0, logs, 0, m);
    }

    /** Adds a term, given its values in these rows. */
    void add(VarianceTerm term, double[] values, double slope) {
        entered.add(term.name());
        terms.add(term);
        basis.add(values);
        slopes = Arrays.copyOf(slopes, basis.size());
        slopes[terms.size()] = slope;
        kernels.addScaled(slope, values, 0, logs, 0, m);
    }

    void addLevels(VarianceTerm term, double[] effects, double variance) {
        int[] codes = Arrays.stream(rows)
                .map(row -> (int) term.values().applyAsDouble(row))
                .toArray();
        entered.add(term.name());
        factors.add(new Levels(term, codes, effects, variance));
        Arrays.setAll(logs, k -> logs[k] + effects[codes[k]]);
    }

    /** Returns the standard deviation of the k-th row. */
    double deviation(int k) {
        return logs[k] == 0 ? 1 : VarianceFunction.ofLog(logs[k]);
    }

    /** Returns the log likelihood, with the levels' effects integrated out by Laplace's method. */
    double likelihood() {
        return likelihood;
    }

    /** Returns false if the terms are extrapolated to a row that says nothing, so far that its spread is not worth a degree of freedom. */
    boolean isDetermined() {
        double[] covariance = gram.inverse();
        double[] z = new double[basis.size()];
        for (int k = 0; k < m; k++) {
            if (Double.isNaN(sizes[k])) {
                for (int j = 0; j < z.length; j++) {
                    z[j] = basis.get(j)[k];
                }
                if (2 * variance(z, covariance) > 1) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double variance(double[] z, double[] covariance) {
        double variance = 0;
        for (int j = 0; j < covariance.length; j++) {
            variance += z[j / z.length] * covariance[j] * z[j % z.length];
        }
        return variance;
    }

    boolean hasLevels() {
        return !factors.isEmpty();
    }

    VarianceMixture maximised() {
        expect();
        for (int step = 0; step < MOST_STEPS; step++) {
            double before = likelihood;
            moveSlopes();
            for (Levels levels : factors) {
                expect();
                move(levels);
            }
            expect();
            if (!(Math.abs(likelihood - before) > SETTLED)) {
                break;
            }
        }
        return this;
    }

    private void expect() {
        likelihood = 0;
        // A product of a few densities cannot leave the range of a double, and spares their logarithms.
        for (int from = 0; from < m; from += FACTORS) {
            double product = 1;
            for (int k = from; k < Math.min(m, from + FACTORS); k++) {
                if (!Double.isNaN(sizes[k])) {
                    double precision = VarianceFunction.ofLog(-logs[k]);
                    double square = sizes[k] * precision * sizes[k] * precision;
                    double asNormal = Math.exp(-square / 2) * precision;
                    double density = asNormal + odds[k];
                    normal[k] = asNormal / density;
                    scores[k] = normal[k] * (square - 1);
                    product *= density;
                }
            }
            likelihood += Math.log(product);
        }
        factors.forEach(levels -> likelihood -= levels.penalty);
    }

    private void moveSlopes() {
        int size = basis.size();
        double[] information = new double[size * size];
        double[] change = new double[size];
        for (int j = 0; j < size; j++) {
            double[] weighted = basis.get(j).clone();
            kernels.multiply(normal, 0, weighted, 0, m);
            for (int k = 0; k < size; k++) {
                information[j * size + k] = 2 * kernels.dot(weighted, 0, basis.get(k), 0, m);
            }
            change[j] = kernels.dot(basis.get(j), 0, scores, 0, m);
        }
        gram = new Cholesky(size);
        gram.factor(information, size);
        gram.solve(change);
        double[] moves = new double[m];
        for (int j = 0; j < size; j++) {
            kernels.addScaled(change[j], basis.get(j), 0, moves, 0, m);
        }
        double longest = 1;
        for (double move : moves) {
            longest = Math.abs(move) > longest ? Math.abs(move) : longest;
        }
        kernels.addScaled(1 / longest, change, 0, slopes, 0, size);
        kernels.addScaled(1 / longest, moves, 0, logs, 0, m);
    }

    private void move(Levels levels) {
        double[] change = new double[levels.effects.length];
        Arrays.fill(levels.precisions, 0);
        for (int k = 0; k < m; k++) {
            change[levels.codes[k]] += scores[k];
            levels.precisions[levels.codes[k]] += 2 * normal[k];
        }
        double squares = 0;
        int seen = 0;
        levels.penalty = 0;
        for (int level = 0; level < change.length; level++) {
            boolean hasRows = levels.precisions[level] > 0;
            levels.precisions[level] += 1 / levels.variance;
            change[level] = Math.max(
                    -1,
                    Math.min(1, (change[level] - levels.effects[level] / levels.variance) / levels.precisions[level]));
            double effect = levels.effects[level] + change[level];
            levels.effects[level] = effect;
            levels.penalty +=
                    (effect * effect / levels.variance + Math.log(levels.variance * levels.precisions[level])) / 2;
            squares += hasRows ? effect * effect + 1 / levels.precisions[level] : 0;
            seen += hasRows ? 1 : 0;
        }
        levels.variance = seen > 0 ? squares / seen : levels.variance;
        Arrays.setAll(logs, k -> logs[k] + change[levels.codes[k]]);
    }

    /** Returns the median standard deviation. */
    double typical() {
        return VarianceFunction.ofLog(Ranks.median(logs));
    }

    /** Returns the fitted function, in multiples of the {@link #typical} standard deviation. */
    VarianceFunction result() {
        List<VarianceTerm> all = new ArrayList<>();
        for (int k = 0; k < terms.size(); k++) {
            double slope = slopes[k + 1];
            all.add(terms.get(k).with(terms.get(k).line().map(height -> slope * height)));
        }
        for (Levels levels : factors) {
            all.add(levels.term.with(new PiecewiseLinear(levels.term.line().knots(), levels.effects, false)));
        }
        if (all.isEmpty()) {
            return VarianceFunction.EQUAL;
        }
        all.sort(Comparator.comparingInt(term -> entered.indexOf(term.name())));
        double shift = slopes[0] - Ranks.median(logs);
        all.set(0, all.get(0).with(all.get(0).line().map(height -> height + shift)));
        List<IntToDoubleFunction> ofLevels = factors.stream()
                .map(levels -> variances(levels.term, levels.precisions))
                .toList();
        int[] measured = IntStream.range(0, m)
                .filter(k -> !Double.isNaN(sizes[k]))
                .map(k -> rows[k])
                .toArray();
        return VarianceFunction.of(all, measured, degreesOfFreedom(List.copyOf(terms), gram.inverse(), ofLevels));
    }

    private static IntToDoubleFunction variances(VarianceTerm term, double[] precisions) {
        return row -> 1 / precisions[(int) term.values().applyAsDouble(row)];
    }

    /** The logarithm of a scale on f degrees of freedom has the variance 1/2f. Static, so as to keep no sample. */
    private static IntToDoubleFunction degreesOfFreedom(
            List<VarianceTerm> terms, double[] covariance, List<IntToDoubleFunction> ofLevels) {
        int size = terms.size() + 1;
        return row -> {
            double[] z = new double[size];
            Arrays.setAll(z, k -> k == 0 ? 1 : terms.get(k - 1).at(row));
            double variance = variance(z, covariance);
            for (IntToDoubleFunction levels : ofLevels) {
                variance += levels.applyAsDouble(row);
            }

            return Math.max(1, 1 / (2 * variance));
        };
    }
}
