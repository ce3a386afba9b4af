package lts.model.anomaly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.linalg.factor.Cholesky;
import lts.linalg.factor.Rank;
import lts.linalg.kernel.Kernels;
import lts.model.statistics.Consistency;

/**
 * Fits ln &sigma; = &gamma;&middot;z to a sample of residuals, by scoring on their clipped sizes, and adds the candidate z of the
 * largest score test while that is significant. For one use.
 */
final class VarianceSearch {
    /** Residuals count as at most so many spreads, so that outliers say little. */
    private static final double CLIP = 2.5;

    /** The mean, the variance and the derivative in ln &sigma; of min(|Z|, 2.5), for a standard normal Z. */
    private static final double MEAN = 0.794;

    private static final double VARIANCE = 0.347;
    private static final double SLOPE = 0.763;

    /** The median of |Z|. */
    private static final double MEDIAN = 0.6745;

    /** Beyond so many spreads a row says nothing at all. A spread that is too small still grows, by the rows within. */
    private static final double WINDOW = 4;

    /** The chance that any candidate enters if the spread is equal. */
    private static final double LEVEL = 0.01;

    /** So large a share of the rows beyond the window may be a spread that was missed, if their quartiles differ by this factor. */
    private static final double MANY_BEYOND = 0.2;

    private static final double SCATTERED = 2.5;

    /** A score of so many standard errors is then a hint, which stands if its term wins back this share of them. */
    private static final double HINT = 1;

    private static final double RECOVERED = 0.75;

    /** Further terms would add little, and each costs a fit. */
    private static final int MOST_TERMS = 6;

    /** A step that moves the logarithms by this much in the mean is the last. */
    private static final double SETTLED = 0.01;

    /** A step multiplies a spread by 3 or so at most, so these reach any that a double's digits leave. */
    private static final int MOST_STEPS = 30;

    private final Kernels kernels = Kernels.scalar();
    private final int[] sample;
    private final double[] sizes;
    private final int m;
    private final List<VarianceTerm> chosen = new ArrayList<>();
    /** The constant and the chosen terms in the sample. */
    private final List<double[]> basis = new ArrayList<>();

    private final double[] logs;
    /** 1 for the rows within the window. */
    private final double[] inside;

    private final double[] scores;
    private double[] slopes;
    private double middle;
    private Cholesky gram = new Cholesky(1);

    /** Takes the sizes of some rows' residuals, in units of about their typical spread; NaN for one that says nothing. */
    VarianceSearch(int[] sample, double[] sizes) {
        this.sample = sample;
        this.sizes = sizes;
        this.m = sample.length;
        this.logs = new double[m];
        this.inside = new double[m];
        this.scores = new double[m];
        this.slopes = new double[1];
        basis.add(new double[m]);
        Arrays.fill(basis.get(0), 1);
    }

    /**
     * Returns a search that has a term already, if that stays significant when it is fitted from a presumed slope. From a slope
     * of 0, the rows that show it best may all lie beyond the window.
     */
    static Optional<VarianceSearch> presuming(VarianceTerm term, double slope, int[] sample, double[] sizes) {
        VarianceSearch search = new VarianceSearch(sample, sizes);
        double[] values = search.values(term);
        search.add(term, values);
        search.slopes[0] = -slope * Arrays.stream(values).sorted().toArray()[values.length / 2];
        search.slopes[1] = slope;
        Arrays.setAll(search.logs, i -> search.slopes[0] + slope * values[i]);
        search.settle();
        double z = search.slopes[1] * SLOPE / Math.sqrt(VARIANCE * search.gram.inverse()[3]);
        return z > Math.sqrt(Consistency.quantile(1, 1 - LEVEL)) && Double.isFinite(z)
                ? Optional.of(search)
                : Optional.empty();
    }

    /** Fits all of some terms. */
    VarianceFunction fit(List<VarianceTerm> terms) {
        boolean isFlat = chosen.isEmpty();
        terms.forEach(term -> add(term, values(term)));
        if (isFlat) {
            startFromLogarithms();
        }
        settle();
        return result();
    }

    /**
     * Begins at the least-squares fit to the sizes' logarithms, moved to their median. From a flat start, the rows of a far larger
     * spread would lie beyond the window, and say nothing.
     */
    private void startFromLogarithms() {
        Arrays.fill(logs, 0);
        Arrays.fill(slopes, 0);
        double[] values = new double[m];
        for (int i = 0; i < m; i++) {
            inside[i] = sizes[i] > 0 && sizes[i] < Double.POSITIVE_INFINITY ? 1 : 0;
            values[i] = inside[i] > 0 ? Math.log(sizes[i]) : 0;
        }
        if (count() > 2 * basis.size()) {
            move(products(values));
            double[] left = IntStream.range(0, m)
                    .filter(i -> inside[i] > 0)
                    .mapToDouble(i -> values[i] - logs[i])
                    .sorted()
                    .toArray();
            double shift = left[left.length / 2] - Math.log(MEDIAN);
            slopes[0] += shift;
            kernels.addScaled(shift, basis.get(0), 0, logs, 0, m);
        }
    }

    /** Adds the least-squares fit, within the window, whose products with the basis are given; and returns its sum of squares. */
    private double move(double[] pull) {
        int size = basis.size();
        double[] matrix = new double[size * size];
        for (int k = 0; k < size; k++) {
            System.arraycopy(products(windowed(basis.get(k))), 0, matrix, k * size, size);
        }
        gram = new Cholesky(size);
        gram.factor(matrix, size);
        double[] change = pull.clone();
        gram.solve(change);
        for (int k = 0; k < size; k++) {
            slopes[k] += change[k];
            kernels.addScaled(change[k], basis.get(k), 0, logs, 0, m);
        }
        return kernels.dot(pull, 0, change, 0, size);
    }

    /** Fits those of the candidates that are needed. */
    VarianceFunction choose(List<VarianceTerm> candidates) {
        if (candidates.isEmpty()) {
            return result();
        }
        List<VarianceTerm> offered = new ArrayList<>(candidates);
        List<double[]> columns =
                new ArrayList<>(candidates.stream().map(this::values).toList());
        double needed = Consistency.quantile(1, 1 - LEVEL / candidates.size());
        settle();
        int best = chosen.isEmpty() ? recovering(candidates, columns) : -1;
        boolean afresh = best >= 0;
        for (best = afresh ? best : strongest(columns, needed); best >= 0; best = strongest(columns, needed)) {
            add(offered.get(best), columns.get(best));
            if (afresh && chosen.size() == 1) {
                startFromLogarithms();
            }
            for (VarianceTerm level :
                    best < candidates.size() ? offered.get(best).levelled() : List.<VarianceTerm>of()) {
                offered.add(level);
                columns.add(values(level));
            }
            settle();
        }
        return result();
    }

    /** Returns the candidate of the largest score test, if that passes a quantile of &chi;&sup2; and there is room for it; or &minus;1. */
    private int strongest(List<double[]> columns, double needed) {
        int best = -1;
        double most = needed * meanSquare();
        for (int k = 0; k < columns.size() && chosen.size() < MOST_TERMS; k++) {
            double gain = Math.pow(pull(columns.get(k)), 2);
            best = gain > most ? k : best;
            most = Math.max(most, gain);
        }
        return best;
    }

    private double meanSquare() {
        return kernels.dot(scores, 0, scores, 0, m) / (count() - basis.size());
    }

    /**
     * Where a spread spans powers of ten, the window holds too few rows to prove it. So if many rows lie beyond, and differ in size as
     * no cluster of outliers does, a term that brings most of them within needs only a hint from the others. Returns it, or &minus;1.
     */
    private int recovering(List<VarianceTerm> candidates, List<double[]> columns) {
        double[] beyond = IntStream.range(0, m)
                .filter(i -> inside[i] == 0 && sizes[i] > 0)
                .mapToDouble(i -> sizes[i])
                .sorted()
                .toArray();
        if (beyond.length < MANY_BEYOND * m
                || !(beyond[3 * beyond.length / 4] > SCATTERED * beyond[beyond.length / 4])) {
            return -1;
        }
        double hint = HINT * Math.sqrt(meanSquare());
        double most = count() + RECOVERED * beyond.length;
        int best = -1;
        for (int k = 0; k < candidates.size(); k++) {
            double pull = pull(columns.get(k));
            if (Math.abs(pull) > hint) {
                VarianceSearch trial = new VarianceSearch(sample, sizes);
                trial.add(candidates.get(k), columns.get(k));
                trial.startFromLogarithms();
                trial.settle();
                if (trial.count() > most && trial.slopes[1] * pull > 0) {
                    best = k;
                    most = trial.count();
                }
            }
        }
        return best;
    }

    private double[] values(VarianceTerm term) {
        double[] values = new double[m];
        for (int i = 0; i < m; i++) {
            values[i] = term.at(sample[i]);
        }
        return values;
    }

    private void add(VarianceTerm term, double[] values) {
        chosen.add(term);
        basis.add(values);
        slopes = Arrays.copyOf(slopes, basis.size());
    }

    private double count() {
        return kernels.dot(inside, 0, inside, 0, m);
    }

    private double[] products(double[] column) {
        double[] products = new double[basis.size()];
        for (int k = 0; k < products.length; k++) {
            products[k] = kernels.dot(basis.get(k), 0, column, 0, m);
        }
        return products;
    }

    private double[] windowed(double[] column) {
        double[] copy = column.clone();
        kernels.multiply(inside, 0, copy, 0, m);
        return copy;
    }

    /** Returns the signed root of the sum of squares of the scores that a candidate explains, beyond the terms that are in. */
    private double pull(double[] candidate) {
        double[] column = windowed(candidate);
        double[] products = products(column);
        double[] explained = products.clone();
        gram.solve(explained);
        double whole = kernels.dot(column, 0, column, 0, m);
        double left = whole - kernels.dot(products, 0, explained, 0, products.length);
        double pull =
                kernels.dot(column, 0, scores, 0, m) - kernels.dot(explained, 0, products(scores), 0, products.length);
        return Rank.isNoise(left, Math.sqrt(m) * whole) || !(left > 0) ? 0 : pull / Math.sqrt(left);
    }

    private void settle() {
        for (int step = 0; step < MOST_STEPS; step++) {
            for (int i = 0; i < m; i++) {
                double u = sizes[i] / VarianceFunction.ofLog(logs[i]);
                inside[i] = u <= WINDOW ? 1 : 0;
                scores[i] = u <= WINDOW ? (Math.min(u, CLIP) - MEAN) / SLOPE : 0;
            }
            if (!(move(products(scores)) > SETTLED * SETTLED * m)) {
                return;
            }
        }
    }

    /** Returns the typical spread, of which the others are multiples. */
    double typical() {
        return Math.exp(middle);
    }

    private VarianceFunction result() {
        double[] sorted = IntStream.range(0, m)
                .filter(i -> inside[i] > 0 && !chosen.isEmpty())
                .mapToDouble(i -> logs[i])
                .sorted()
                .toArray();
        middle = sorted.length == 0 ? slopes[0] : sorted[sorted.length / 2];
        if (sorted.length <= 2 * basis.size()) {
            return VarianceFunction.EQUAL;
        }
        List<VarianceTerm> terms = new ArrayList<>();
        for (int k = 1; k < basis.size(); k++) {
            double slope = slopes[k];
            double shift = k == 1 ? slopes[0] - middle : 0;
            terms.add(chosen.get(k - 1).with(height -> slope * height + shift));
        }
        int tail = sorted.length / 20;
        return new VarianceFunction(
                terms,
                Math.exp(sorted[sorted.length - 1 - tail] - sorted[tail]),
                freedom(List.copyOf(chosen), gram.inverse()));
    }

    /** The logarithm of a scale on f degrees of freedom has the variance 1/2f. Static, so as to keep no sample. */
    private static IntToDoubleFunction freedom(List<VarianceTerm> terms, double[] inverse) {
        int size = terms.size() + 1;
        return row -> {
            double[] z = new double[size];
            Arrays.setAll(z, k -> k == 0 ? 1 : terms.get(k - 1).at(row));
            double leverage = 0;
            for (int k = 0; k < size; k++) {
                leverage += z[k] * Kernels.scalar().dot(inverse, k * size, z, 0, size);
            }
            return Math.max(1, SLOPE * SLOPE / (2 * VARIANCE * leverage));
        };
    }
}
