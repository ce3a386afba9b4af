package lts.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Estimate;
import lts.api.Factors;
import lts.api.Notice;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.linalg.data.Workers;
import lts.linalg.panel.Panel;
import lts.linalg.panel.Within;
import lts.model.formula.Expression;
import lts.model.statistics.LeastSquares;
import lts.model.table.Table;

/** The absorbed factors of a design, and what they leave of its columns. Immutable. */
public final class Absorbed implements ModelKind {
    /** Sweeps for aliasing must end far below its tolerance, since sparsely linked levels magnify what is left. */
    static final double FOR_ALIASING = 1e-11;

    /** What other sweeps leave of the effects enters least-squares slopes by its square, and people read five digits. */
    private static final double FOR_READING = 1e-5;

    /** The weight of rejected rows in a level that has no others: enough to centre them, and too little to move the rest. */
    private static final double LAST_RESORT = 1e-100;

    private final List<Factor> factors;
    private final int rank;
    private final Panel panel;
    private final Observations data;
    private final int n;
    private final Workers workers;

    Absorbed(List<String> columns, Observations data, int threads) {
        this.workers = new Workers(threads);
        this.factors = columns.stream()
                .map(column -> factor(column, data.table(), data.rows()))
                .toList();
        this.data = data;
        this.n = data.rows().count();
        this.panel = Panel.of(factors.stream().map(Factor::codes).toArray(int[][]::new), row -> 1);
        this.rank = panel.rank() + n - panel.rows();
        if (panel.rows() == 0) {
            throw new BadInputException(
                    "too few rows: each is alone in a level of " + AbsorbedChecks.names(factors, " or ")
                            + ", which leaves nothing to fit; absorb a factor with fewer levels");
        }
    }

    /** Returns a column's values as levels, whatever their kind. The label is the column's own name. */
    static Factor factor(String column, Table table, UsedRows rows) {
        Factor found = Factor.of(new Expression.Name(column), table, rows);
        return new Factor(table.get(column).name(), found.levels(), found.codes());
    }

    @Override
    public List<Factor> absorbed() {
        return factors;
    }

    @Override
    public int rank() {
        return rank;
    }

    /** The effects take its place. */
    @Override
    public boolean estimatesIntercept() {
        return false;
    }

    @Override
    public String robustEstimator() {
        return "mm";
    }

    /** The refit's rows lack the effects under its weights, and later stages may have others. */
    @Override
    public LeastSquares afterRefit(LeastSquares before, LeastSquares after) {
        return before;
    }

    /** That of HC2. The effects' part of the leverage is no error of the slopes: HC3 would double a short panel's variance. */
    @Override
    public double sandwichFactor(double leverage) {
        return 1 / (1 - leverage);
    }

    @Override
    public Optional<String> whyNoNestedFits() {
        return Optional.of("the M-step cannot be run again with absorbed factors");
    }

    /** Levels are taken whole. */
    @Override
    public int[] sample(int rows, int size) {
        int[] codes = factors.get(0).codes();
        return IntStream.range(0, rows)
                .filter(i -> codes[i] % (rows / size) == 0)
                .toArray();
    }

    @Override
    public IntToDoubleFunction within(IntToDoubleFunction variable, double[] weights) {
        double[] all = new double[n];
        Arrays.setAll(all, i -> weights[i] > 0 ? variable.applyAsDouble(i) : 0);
        return within(List.of(Column.adopt(all)), weights).get(0)::get;
    }

    @Override
    public Solution solve(Solver solver, Problem problem, Settings settings) {
        Factors plain = Factors.of(factors.stream().map(Factor::codes).toList());
        Column roots = data.rootWeights();
        Solution solution =
                solver.solveAbsorbing(problem, roots == null ? plain : plain.withMultipliers(roots), settings);
        double[][] effects = solution.estimate().map(Estimate::effects).orElse(new double[0][]);
        if (effects.length != factors.size()
                || IntStream.range(0, effects.length)
                        .anyMatch(f ->
                                effects[f].length != factors.get(f).levels().size())) {
            throw new IllegalStateException("it did not give an effect for each absorbed level");
        }
        return solution;
    }

    @Override
    public List<Notice> notices() {
        return AbsorbedChecks.notices(factors, rank, n - panel.rows());
    }

    @Override
    public BitSet aliased(List<Column> regressors, boolean intercept) {
        return AbsorbedAliasing.find(regressors, panel, workers);
    }

    /** A factor whose levels lie within clusters has no part in it, as a cluster's influence is the same without it. */
    @Override
    public double shrinkage(Factor clusters) {
        int nested = 0;
        for (Factor factor : factors) {
            int[] home = new int[factor.levels().size()];
            boolean within = true;
            for (int i = 0; i < n && within; i++) {
                int level = factor.codes()[i];
                within = home[level] == 0 || home[level] == clusters.codes()[i] + 1;
                home[level] = clusters.codes()[i] + 1;
            }
            nested = Math.max(nested, within ? home.length : 0);
        }
        double rows = nested == 0 ? panel.rows() : n - nested;
        return rows / Math.max(1, n - rank);
    }

    /** Returns weights in the panel's order. A main level whose rows all lack weight uses them all. */
    private double[] usable(double[] kept) {
        double[] weights = panel.column(row -> kept[row]);
        for (int level = 0; level < panel.mainLevels(); level++) {
            int first = panel.starts[level];
            int i = first;
            while (i < panel.starts[level + 1] && weights[i] == 0) {
                i++;
            }
            if (i == panel.starts[level + 1]) {
                Arrays.fill(weights, first, i, LAST_RESORT);
            }
        }
        return weights;
    }

    @Override
    public List<Column> within(List<Column> columns, double[] kept) {
        double[] weights = usable(kept);
        for (int i = 0; data.rootWeights() != null && i < panel.rows(); i++) {
            weights[i] *= Math.pow(data.rootWeight(panel.order[i]), 2);
        }
        Within within = new Within(panel, workers);
        within.weigh(weights);
        List<Column> swept = new ArrayList<>();
        for (double[] values : panel.columns(columns.size(), j -> columns.get(j)::get, workers)) {
            within.sweepMain(values);
            within.sweepOthers(values, 1, 0, FOR_READING);
            double[] all = new double[n];
            for (int i = 0; i < panel.rows(); i++) {
                all[panel.order[i]] = Math.abs(values[i]) < Double.MAX_VALUE ? values[i] : Double.MAX_VALUE;
            }
            swept.add(Column.adopt(all));
        }
        return swept;
    }

    /**
     * It is exact for one factor; each further one adds what it would have beside a constant. The rows of a level without
     * weight are centred on their own mean, which takes from the variance of their residuals what others' effects add.
     */
    @Override
    public void addLeverages(double[] weights, IntToDoubleFunction spreads, double[] leverages) {
        for (int f = 0; f < factors.size(); f++) {
            int[] codes = factors.get(f).codes();
            double[] totals = totals(f, i -> weights[i]);
            double[] sizes = totals(f, i -> 1);
            double repeated = f == 0 ? 0 : 1 / Arrays.stream(totals).sum();
            for (int i = 0; i < n; i++) {
                double part = totals[codes[i]] > 0
                        ? 1 / totals[codes[i]] - repeated
                        : -Math.pow(spreads.applyAsDouble(i), 2) / sizes[codes[i]];
                leverages[i] += data.rootWeight(i) * data.rootWeight(i) * part;
            }
        }
    }

    /** Sums some weights, times the prior ones, by the levels of a factor. */
    private double[] totals(int factor, IntToDoubleFunction weights) {
        int[] codes = factors.get(factor).codes();
        double[] totals = new double[factors.get(factor).levels().size()];
        for (int i = 0; i < n; i++) {
            totals[codes[i]] += weights.applyAsDouble(i) * data.rootWeight(i) * data.rootWeight(i);
        }
        return totals;
    }

    @Override
    public int emptyLevels(double[] weights) {
        return (int) IntStream.range(0, factors.size())
                .mapToLong(f -> Arrays.stream(totals(f, i -> weights[i]))
                        .filter(total -> total == 0)
                        .count())
                .sum();
    }

    @Override
    public double[][] effectsIn(double[] values, double[] kept) {
        double[] weights = usable(kept);
        double[] column = panel.column(row -> values[row]);
        Arrays.setAll(column, i -> i < weights.length && weights[i] > 0 ? column[i] : 0);
        Within within = new Within(panel, workers);
        within.weigh(weights);
        within.sweep(column, FOR_ALIASING);
        return panel.effects(column, 1, row -> values[row]);
    }

    @Override
    public LeastSquares linearUnder(double[] weights, LeastSquares rows) {
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j <= rows.problem().p(); j++) {
            double[] values = column(rows.problem(), j);
            Arrays.setAll(values, i -> values[i] / data.rootWeight(i));
            columns.add(Column.adopt(values));
        }
        columns = within(columns, weights);
        columns.replaceAll(data::weighted);
        Column response = columns.remove(columns.size() - 1);
        return new LeastSquares(Problem.of(columns, response, false), workers.count());
    }

    private double[] column(Problem problem, int j) {
        double[] values = new double[n];
        problem.copy(j, 0, n, values, 0);
        return values;
    }

    /** Large effects leave rounding errors that the result's own numbers do not explain, so an exact fit's rows are put back on it. */
    @Override
    public Problem linearAt(Problem problem, Solution solution) {
        Estimate estimate = solution.estimate().orElseThrow();
        double[] response = sums(factors, estimate.effects(), n);
        Arrays.setAll(
                response, i -> data.rootWeight(i) * (data.workingResponse().get(i) - response[i]));
        double[] weights = estimate.scale() == 0 ? estimate.rowWeights() : new double[0];
        double[] slopes = estimate.coefficients();
        for (int i = 0; i < Math.min(n, weights.length); i++) {
            if (weights[i] > 0) {
                response[i] = 0;
                for (int j = 0; j < slopes.length; j++) {
                    response[i] += slopes[j] * problem.get(i, j);
                }
            }
        }
        List<Column> columns = IntStream.range(0, slopes.length)
                .mapToObj(j -> Column.adopt(column(problem, j)))
                .toList();
        return Problem.of(columns, Column.adopt(response), false).withH(problem.h());
    }

    /** Returns the sum of each row's effects. */
    public static double[] sums(List<Factor> factors, double[][] effects, int n) {
        double[] sums = new double[n];
        for (int f = 0; f < effects.length; f++) {
            int[] codes = factors.get(f).codes();
            for (int i = 0; i < n; i++) {
                sums[i] += effects[f][codes[i]];
            }
        }
        return sums;
    }
}
