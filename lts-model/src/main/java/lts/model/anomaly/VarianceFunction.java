package lts.model.anomaly;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import lts.linalg.data.ColumnPasses;

/**
 * How the errors' standard deviation, their <i>spread</i>, differs between the rows. Its logarithm is the sum of some terms.
 *
 * @param terms in the order in which they entered
 * @param ratio that of the spread's 95% point among the rows to its 5% point, or that of a level to the others if it is greater
 * @param degreesOfFreedom for each row, those that the estimate of its spread is worth
 * @param table each row's spread, if that has been computed; otherwise empty
 */
public record VarianceFunction(
        List<VarianceTerm> terms, double ratio, IntToDoubleFunction degreesOfFreedom, double[] table) {
    private VarianceFunction(List<VarianceTerm> terms, double ratio, IntToDoubleFunction degreesOfFreedom) {
        this(terms, ratio, degreesOfFreedom, new double[0]);
    }

    static final VarianceFunction EQUAL = new VarianceFunction(List.of(), 1, row -> Double.POSITIVE_INFINITY);

    /** A spread is at most e to this power times the typical one, so that its square is a fit weight. */
    private static final double MOST_LOG = 15;

    /** The share of the rows at each end that the ratio leaves out. */
    private static final double TAIL = 0.05;

    /** Returns the sum of some terms, whose ratio is measured on a sample of the rows. */
    static VarianceFunction of(List<VarianceTerm> terms, int[] sample, IntToDoubleFunction degreesOfFreedom) {
        double[] sorted = Arrays.stream(sample)
                .mapToDouble(new VarianceFunction(terms, 1, degreesOfFreedom)::at)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        int tail = (int) (TAIL * sorted.length);
        double ofLevel = terms.stream()
                .filter(VarianceTerm::isLevel)
                .map(term -> Arrays.stream(term.line().heights()).summaryStatistics())
                .mapToDouble(heights -> Math.exp(heights.getMax() - heights.getMin()))
                .max()
                .orElse(1);
        return new VarianceFunction(
                List.copyOf(terms),
                Math.max(ofLevel, sorted.length == 0 ? 1 : sorted[sorted.length - 1 - tail] / sorted[tail]),
                degreesOfFreedom);
    }

    /** Returns the spread whose logarithm is given, as a multiple of the typical one. */
    public static double ofLog(double log) {
        return Math.exp(log < -MOST_LOG ? -MOST_LOG : log > MOST_LOG ? MOST_LOG : log);
    }

    public boolean isEqual() {
        return terms.isEmpty();
    }

    /** Returns this function with its values in n rows at hand. */
    VarianceFunction tabulated(int n, ColumnPasses passes) {
        double[] all = new double[n];
        passes.sum(n, (kernels, from, size) -> {
            for (int i = from; i < from + size; i++) {
                all[i] = at(i);
            }
            return 0;
        });
        return new VarianceFunction(terms, ratio, degreesOfFreedom, all);
    }

    /** Returns a row's spread, as a multiple of the typical one. */
    public double at(int row) {
        return row < table.length ? table[row] : isEqual() ? 1 : computed(row);
    }

    private double computed(int row) {
        double log = 0;
        for (VarianceTerm term : terms) {
            log += term.at(row);
        }
        return ofLog(log);
    }
}
