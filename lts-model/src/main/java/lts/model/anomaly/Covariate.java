package lts.model.anomaly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.linalg.data.Frame;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.design.Diagnostic;
import lts.model.design.Encoding;
import lts.model.design.Factor;
import lts.model.design.Observations;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.statistics.PiecewiseLinear;
import lts.model.statistics.Ranks;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * A variable that the variance may follow, with the candidate terms in it. They are level beyond the outer rows and mostly
 * go by ranks, which keeps a far cluster of outliers from being given a wide variance.
 *
 * @param values the variable in each row of the sample
 * @param order the places in the sample, by rising value
 */
record Covariate(double[] values, int[] order, List<VarianceTerm> terms) {
    static final String FITTED = "the fitted value";

    /** Minimum number of rows for a level to have a variance of its own. */
    static final int LEAST_LEVEL = 5;

    /** Knots stand at the quantiles whose normal scores are this far apart, out to this number of steps each way. */
    private static final double STEP = 0.25;

    private static final int STEPS = 12;
    /** This number of rows at each end lie beyond the last knot, so that no single far row sets its own variance. */
    private static final int OUTER = 2;
    /** Fitted values that agree to this share of their size are tied, and differ by rounding. */
    private static final double TIED = 1e-11;
    /** A power of the mean levels off towards 0, below a height of this number of standard deviations. */
    private static final double FLOOR = 3;

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final double[] SHARES = IntStream.rangeClosed(-STEPS, STEPS)
            .mapToDouble(k -> NORMAL.cumulativeProbability(k * STEP))
            .toArray();

    /** Returns a design's numeric regressors and factors. */
    static List<Covariate> of(Design design, int[] sample) {
        List<Covariate> all = new ArrayList<>();
        for (Axis axis : design.axes()) {
            Covariate covariate = numeric(axis.label(), "0 + " + axis.label(), axis.values()::get, sample, 0);
            if (design.kind().has(Diagnostic.DOSES) && !covariate.terms.isEmpty()) {
                covariate.addDoses();
            }
            all.add(covariate);
        }
        for (Factor factor : design.categories()) {
            all.add(
                    design.factors().contains(factor)
                            ? levels(factor, factor.label(), sample)
                            : dummy(
                                    factor,
                                    design.names().contains(factor.label())
                                            ? design.formula().rightText()
                                            : "0 + " + factor.label(),
                                    sample));
        }
        for (Factor factor : design.kind().absorbed()) {
            all.add(levels(factor, "factor(" + new Expression.Name(factor.label()).label() + ")", sample));
        }
        return all;
    }

    /** Returns the fitted value, unless it only repeats the one regressor. */
    static Optional<Covariate> fitted(OutlierTest fit, double typical) {
        Design design = fit.design();
        boolean power = design.kind().has(Diagnostic.POWER_OF_MEAN);
        return power || design.regressors().size() + design.kind().absorbed().size() > 1
                ? Optional.of(numeric(FITTED, "", fit::fitted, fit.sample(), power ? FLOOR * typical : 0))
                : Optional.empty();
    }

    private static Covariate sorted(IntToDoubleFunction variable, int[] sample) {
        double[] values = new double[sample.length];
        Arrays.setAll(values, k -> variable.applyAsDouble(sample[k]));
        int[] places = new int[sample.length];
        Arrays.setAll(places, k -> k);
        int[] order = Ranks.ascending(places, k -> values[k]);
        boolean rounded = false;
        for (int k = 1; k < order.length; k++) {
            double before = values[order[k - 1]];
            if (values[order[k]] != before && values[order[k]] - before <= TIED * Math.abs(before)) {
                values[order[k]] = before;
                rounded = true;
            }
        }
        return new Covariate(values, rounded ? Ranks.ascending(places, k -> values[k]) : order, new ArrayList<>());
    }

    /** Offers the normal score of the rank, its size, which makes a bow tie, and the logarithm above a floor. */
    private static Covariate numeric(
            String name, String terms, IntToDoubleFunction variable, int[] sample, double floor) {
        Covariate covariate = sorted(variable, sample);
        PiecewiseLinear scores = covariate.normalScores();
        double[] knots = scores.knots();
        if (knots.length > 1) {
            VarianceTerm rising = new VarianceTerm(name, terms, name, variable, scores);
            covariate.terms.add(rising);
            if (knots.length > 2) {
                covariate.terms.add(rising.with(scores.map(Math::abs)));
            }
            if (knots.length > 2 && (floor > 0 || knots[0] > 0)) {
                // Heights of both signs would give the logarithm a cusp at 0.
                double least = Math.max(floor, Math.min(-knots[0], knots[knots.length - 1]));
                double[] logs = Arrays.stream(knots)
                        .map(knot -> Math.log(Math.hypot(least, knot)))
                        .toArray();
                covariate.terms.add(rising.with(new PiecewiseLinear(knots, logs, false)));
            }
        }
        return covariate;
    }

    /** Offers each inner value that has enough replicates as a level. The ranks can follow one at either end. */
    private void addDoses() {
        for (int from = endOfTies(0); from < order.length; from = endOfTies(from)) {
            int to = endOfTies(from);
            if (to - from >= LEAST_LEVEL && to < order.length) {
                double[] knots = {values[order[from - 1]], values[order[from]], values[order[to]]};
                terms.add(terms.get(0).with(new PiecewiseLinear(knots, new double[] {0, 1, 0}, false)));
            }
        }
    }

    private PiecewiseLinear normalScores() {
        double[] knots = new double[2 * STEPS + 1];
        double[] scores = new double[knots.length];
        int count = 0;
        int to = 0;
        for (int k = -STEPS; k <= STEPS && order.length > 1; k++) {
            int outer = Math.min(OUTER, order.length / 2 - 1);
            int from = Math.max(outer, Math.min(order.length - 1 - outer, (int) (SHARES[k + STEPS] * order.length)));
            double value = values[order[from]];
            if (from >= to && Math.abs(value) < Frame.SQUARABLE) {
                to = endOfTies(from);
                while (from > 0 && values[order[from - 1]] == value) {
                    from--;
                }
                knots[count] = value;
                scores[count++] = NORMAL.inverseCumulativeProbability((from + to) / 2.0 / order.length);
            }
        }
        return new PiecewiseLinear(Arrays.copyOf(knots, count), Arrays.copyOf(scores, count), false);
    }

    /** Returns the first rank after one whose value is greater. */
    int endOfTies(int rank) {
        int end = rank + 1;
        while (end < order.length && values[order[end]] == values[order[rank]]) {
            end++;
        }
        return end;
    }

    /** Offers a variance for each level; {@link VarianceSearch} also tries each level alone. */
    private static Covariate levels(Factor factor, String label, int[] sample) {
        IntToDoubleFunction codes = row -> factor.codes()[row];
        Covariate covariate = sorted(codes, sample);
        double[] knots =
                IntStream.range(0, factor.levels().size()).asDoubleStream().toArray();
        covariate.terms.add(new VarianceTerm(
                factor.label(),
                "0 + " + label,
                label,
                codes,
                new PiecewiseLinear(knots, new double[knots.length], false),
                factor.levels()));
        return covariate;
    }

    /** A dummy's levels are its two numbers. */
    private static Covariate dummy(Factor factor, String terms, int[] sample) {
        double[] ends =
                factor.levels().stream().mapToDouble(Double::parseDouble).toArray();
        IntToDoubleFunction variable = row -> ends[factor.codes()[row]];
        Covariate covariate = sorted(variable, sample);
        int lower = sample.length == 0 ? 0 : covariate.endOfTies(0);
        if (Math.min(lower, sample.length - lower) >= LEAST_LEVEL) {
            covariate.terms.add(new VarianceTerm(
                    factor.label(),
                    terms,
                    factor.label(),
                    variable,
                    straight(Math.min(ends[0], ends[1]), Math.max(ends[0], ends[1]), false)));
        }
        return covariate;
    }

    private static PiecewiseLinear straight(double from, double to, boolean goesOn) {
        return new PiecewiseLinear(new double[] {from, to}, new double[] {0, 1}, goesOn);
    }

    /** Returns the columns of the terms that the user named. */
    static List<Covariate> named(Design design, String terms, int[] sample) {
        List<Covariate> all = new ArrayList<>();
        Formula formula = Observations.rightSide(terms, design.formula(), design.table());
        for (Encoding.Regressor regressor : design.encode(formula).regressors()) {
            java.util.DoubleSummaryStatistics range =
                    Arrays.stream(regressor.values().toArray()).summaryStatistics();
            if (range.getMax() > range.getMin()) {
                Covariate covariate = sorted(regressor.values()::get, sample);
                covariate.terms.add(new VarianceTerm(
                        formula.label(regressor.term()),
                        formula.rightText(),
                        regressor.name(),
                        regressor.values()::get,
                        straight(range.getMin(), range.getMax(), true)));
                all.add(covariate);
            }
        }
        return all;
    }
}
