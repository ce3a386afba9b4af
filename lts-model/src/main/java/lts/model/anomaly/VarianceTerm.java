package lts.model.anomaly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import lts.linalg.data.Frame;
import lts.linalg.data.Sampling;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.design.Encoding;
import lts.model.design.Factor;
import lts.model.design.Observations;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.statistics.PiecewiseLinear;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * One part of the logarithm of the errors' spread: a broken line in some variable.
 *
 * @param name the variable, for people
 * @param terms the right side of a formula that makes the variable; empty for the fitted value
 * @param column the name of the variable among that formula's columns
 * @param values the variable in each row of the design
 */
public record VarianceTerm(String name, String terms, String column, IntToDoubleFunction values, PiecewiseLinear line) {
    /** Ranks are read off so many rows at most, which places their normal scores to within a few hundredths. */
    private static final int RANKED = 1000;

    /** Knots stand at every half of a standard deviation, out to this many halves. */
    private static final int KNOTS_EACH_WAY = 6;

    /** Fitted values that agree to this share of their size are tied, and differ by rounding. */
    private static final double TIED = 1e-13;

    /** A level needs so many of the examined rows to have a spread of its own, and this share of them, which bounds the work. */
    private static final int LEAST_LEVEL = 10;

    private static final double LEAST_SHARE = 0.02;

    /** The normal score at which a tail begins. */
    private static final double TAIL = 1;

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** Returns its part in a row. */
    public double at(int row) {
        return line.at(values.applyAsDouble(row));
    }

    VarianceTerm with(DoubleUnaryOperator change) {
        return new VarianceTerm(name, terms, column, values, line.map(change));
    }

    /** Returns this score with either tail made level. Beside it, they let a spread stop growing where the ranks thin out. */
    List<VarianceTerm> levelled() {
        return line.knots().length <= KNOTS_EACH_WAY
                ? List.of()
                : List.of(with(z -> Math.min(z, TAIL)), with(z -> Math.max(z, -TAIL)));
    }

    /**
     * Returns what the spread may follow: the normal scores of each variable's and the fitted values' ranks, their sizes, which
     * make a bow tie, and each level of each factor. Ranks keep a far cluster of outliers from buying itself a wide spread.
     */
    static List<VarianceTerm> candidates(Design design, IntToDoubleFunction fitted, int[] sample) {
        List<VarianceTerm> all = new ArrayList<>();
        for (Axis axis : design.axes()) {
            addScores(axis.label(), "0 + " + axis.label(), axis.values()::get, design.n(), all);
        }
        if (design.regressors().size() + design.kind().absorbed().size() > 1) {
            addScores("the fitted value", "", fitted, design.n(), all);
        }

        for (Factor factor : design.categories()) {
            boolean dummy = !design.factors().contains(factor);
            addLevels(factor, dummy, dummy ? design.formula().rightText() : "0 + " + factor.label(), sample, all);
        }
        for (Factor factor : design.kind().absorbed()) {
            addLevels(factor, false, "0 + factor(" + new Expression.Name(factor.label()).label() + ")", sample, all);
        }
        return all;
    }

    private static void addScores(
            String name, String terms, IntToDoubleFunction values, int n, List<VarianceTerm> all) {
        int[] rows = Sampling.fixed(n, Math.min(n, RANKED));
        double[] sorted = new double[rows.length];
        Arrays.setAll(sorted, k -> values.applyAsDouble(rows[k]));
        Arrays.sort(sorted);
        double[] knots = new double[2 * KNOTS_EACH_WAY + 1];
        double[] scores = new double[knots.length];
        int count = 0;
        int to = 0;
        for (int k = -KNOTS_EACH_WAY; k <= KNOTS_EACH_WAY; k++) {
            int at = (int) (NORMAL.cumulativeProbability(k / 2.0) * sorted.length);
            if (at >= to && Math.abs(sorted[at]) < Frame.SQUARABLE) {
                double tie = TIED * Math.abs(sorted[at]);
                int from = at;
                while (from > 0 && sorted[at] - sorted[from - 1] <= tie) {
                    from--;
                }
                for (to = at; to < sorted.length && sorted[to] - sorted[at] <= tie; ) {
                    to++;
                }
                knots[count] = sorted[at];
                scores[count++] = NORMAL.inverseCumulativeProbability((from + to) / 2.0 / sorted.length);
            }
        }
        if (count > 1) {
            VarianceTerm rising = new VarianceTerm(
                    name,
                    terms,
                    name,
                    values,
                    new PiecewiseLinear(Arrays.copyOf(knots, count), Arrays.copyOf(scores, count), false));
            all.add(rising);
            all.add(rising.with(Math::abs));
        }
    }

    private static void addLevels(Factor factor, boolean dummy, String terms, int[] sample, List<VarianceTerm> all) {
        int[] sizes = new int[factor.levels().size()];
        for (int row : sample) {
            sizes[factor.codes()[row]]++;
        }
        for (int level = sizes.length == 2 ? 1 : 0; level < sizes.length; level++) {
            int own = level;
            if (Math.min(sizes[level], sample.length - sizes[level])
                    >= Math.max(LEAST_LEVEL, LEAST_SHARE * sample.length)) {
                // A dummy's levels are its two numbers.
                double[] ends = dummy
                        ? factor.levels().stream()
                                .mapToDouble(Double::parseDouble)
                                .toArray()
                        : new double[] {0, 1};
                String column = dummy
                        ? factor.label()
                        : terms.substring("0 + ".length()) + factor.levels().get(level);
                all.add(new VarianceTerm(
                        factor.label(),
                        terms,
                        column,
                        row -> ends[factor.codes()[row] == own ? 1 : 0],
                        straight(Math.min(ends[0], ends[1]), Math.max(ends[0], ends[1]), false)));
            }
        }
    }

    private static PiecewiseLinear straight(double from, double to, boolean goesOn) {
        return new PiecewiseLinear(new double[] {from, to}, new double[] {0, 1}, goesOn);
    }

    /** Returns the columns of the terms that the user named. */
    static List<VarianceTerm> named(Design design, String terms) {
        List<VarianceTerm> all = new ArrayList<>();
        Formula formula = Observations.rightSide(terms, design.formula(), design.table());
        for (Encoding.Regressor regressor : design.encode(formula).regressors()) {
            java.util.DoubleSummaryStatistics range =
                    Arrays.stream(regressor.values().toArray()).summaryStatistics();
            if (range.getMax() > range.getMin()) {
                all.add(new VarianceTerm(
                        formula.label(regressor.term()),
                        formula.rightText(),
                        regressor.name(),
                        regressor.values()::get,
                        straight(range.getMin(), range.getMax(), true)));
            }
        }
        return all;
    }
}
