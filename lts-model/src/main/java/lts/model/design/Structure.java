package lts.model.design;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import lts.api.Column;
import lts.api.Notice;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.model.statistics.LeastSquares;

/** How a model's fitted values come about. The defaults are those of a plain one, in which they are X&beta;. */
public interface Structure {
    Structure PLAIN = new Structure() {};

    /** Returns the factors whose levels have effects beside the coefficients. */
    default List<Factor> absorbed() {
        return List.of();
    }

    /** Returns the number of those effects that the rows can tell apart. With more than two factors it may be too high. */
    default int rank() {
        return 0;
    }

    /** Returns the indices of the regressors that the rest of the model determines. */
    default BitSet aliased(List<Column> regressors, boolean intercept) {
        return Aliasing.find(regressors, intercept, regressors.get(0).size());
    }

    /** Returns what must be said of the structure before any fit. */
    default List<Notice> notices() {
        return List.of();
    }

    default Solution solve(Solver solver, Problem problem, Settings settings) {
        return solver.solve(problem, settings);
    }

    /** Returns the linear problem in which a solution's coefficients alone leave its residuals. */
    default Problem linearAt(Problem problem, Solution solution) {
        return problem;
    }

    /** Returns rows on which least squares under some weights gives the coefficients and residuals of the whole model. */
    default LeastSquares linearUnder(double[] weights, LeastSquares rows) {
        return rows;
    }

    /** Returns columns less their least-squares fit, under some weights, by the absorbed factors. */
    default List<Column> within(List<Column> columns, double[] weights) {
        return columns;
    }

    /**
     * Adds the effects' part of each row's x&prime;(X&prime;WX)<sup>&minus;1</sup>x.
     *
     * @param spreads each row's standard deviation, as a multiple of the typical one
     */
    default void addLeverages(double[] weights, IntToDoubleFunction spreads, double[] leverages) {}

    /** Returns the number of absorbed levels in which no row has weight. Their effects cost no degrees of freedom. */
    default int emptyLevels(double[] weights) {
        return 0;
    }

    /** Returns the effects of the least-squares fit to some values, under some weights, by the absorbed factors alone. */
    default double[][] effectsIn(double[] values, double[] weights) {
        return new double[0][];
    }

    /** Returns the factor by which the effects make clustered variances too small. */
    default double shrinkage(Factor clusters) {
        return 1;
    }
}
