package lts.model;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Estimate;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.model.design.Absorbed;
import lts.model.design.Design;
import lts.model.design.Encoding;
import lts.model.statistics.Coverage;
import lts.model.statistics.LeastSquares;
import lts.model.statistics.ObjectiveCheck;
import lts.model.statistics.Reweighting;
import org.jspecify.annotations.Nullable;

/**
 * The part of a fit that a comparison times: from the design matrix to the final coefficients and scale.
 *
 * @param rows the workspace of the reweighting, for inference to go on with
 */
record Solved(SolverInfo solver, Solution solution, LeastSquares rows, Reweighting finish, double seconds) {
    static Solved of(Design design, Coverage coverage, Solver solver, Settings settings) {
        Problem problem = design.problem.withH(coverage.h());
        SolverInfo info = solver.info();
        info.check(settings);
        long began = System.nanoTime();
        Absorbed absorbed = design.absorbed;
        Solution reported = solve(solver, problem, absorbed, settings);
        LeastSquares rows = new LeastSquares(
                absorbed == null
                        ? problem
                        : absorbed.lessEffects(design, reported.estimate().orElseThrow())
                                .withH(coverage.h()),
                settings.threads());
        Solution solution = absorbed == null ? ObjectiveCheck.of(reported, info, rows, settings) : reported;
        Reweighting finish = new Reweighting(rows, solution, coverage.alpha(), design.formula.intercept());
        return new Solved(info, solution, rows, finish, (System.nanoTime() - began) / 1e9);
    }

    private static double[][] effects(Solution solution) {
        return solution.estimate().map(Estimate::effects).orElse(new double[0][]);
    }

    /** Returns the effects of each absorbed factor's levels. */
    double[][] effects() {
        return effects(solution);
    }

    /** Returns the least-squares coefficients. */
    double[] ordinary(Design design, int threads) {
        return design.absorbed == null
                ? rows.ordinary()
                : new LeastSquares(
                                design.absorbed.forLeastSquares(
                                        design.regressors.stream()
                                                .map(Encoding.Regressor::values)
                                                .toList(),
                                        design.response),
                                threads)
                        .ordinary();
    }

    /** Returns the subset or, for an estimator without one, the rows that are no outliers. */
    int[] inliers(int n) {
        int[] subset = solution.subset();
        return subset.length > 0
                ? subset
                : IntStream.range(0, n).filter(i -> finish.accepted[i] > 0).toArray();
    }

    /** Returns the solution's rival, finished in the same way. */
    Optional<Solved> rival(Design design, Coverage coverage) {
        return solution.rival()
                .filter(other -> design.absorbed == null)
                .map(other -> new Solved(
                        solver,
                        other,
                        rows,
                        new Reweighting(rows, other, coverage.alpha(), design.formula.intercept()),
                        seconds));
    }

    /** A solver may be anyone's plugin, so its failures are put down to it by name. */
    private static Solution solve(Solver solver, Problem problem, @Nullable Absorbed absorbed, Settings settings) {
        String name = "solver '" + solver.info().id() + "'";
        Solution solution;
        try {
            solution = Objects.requireNonNull(
                    absorbed == null
                            ? solver.solve(problem, settings)
                            : solver.solveAbsorbing(problem, absorbed.forSolver(), settings),
                    "it returned null");
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            throw new IllegalStateException(name + " failed: " + failure, failure);
        }
        checkSize(solution, problem, name);
        if (solution.rival().isPresent()) {
            checkSize(solution.rival().get(), problem, name);
        }
        if (absorbed != null && !absorbed.suits(effects(solution))) {
            throw new IllegalStateException(name + " failed: it did not give an effect for each absorbed level");
        }
        return solution;
    }

    private static void checkSize(Solution solution, Problem problem, String name) {
        int[] subset = solution.subset();
        if (solution.coefficients().length != problem.p()
                || solution.estimate().map(own -> own.coefficients().length).orElse(problem.p()) != problem.p()
                || (!solution.path().isEmpty() && solution.path().get(0).coefficients().length != problem.p())
                || (subset.length > 0 && (subset[0] < 0 || subset[subset.length - 1] >= problem.n()))) {
            throw new IllegalStateException(
                    name + " failed: its coefficients or its subset do not match the problem's size");
        }
    }
}
