package lts.model.statistics;

import java.util.OptionalDouble;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.model.text.Words;

/**
 * Recomputes the objective that a plugin reports for an estimator that lts knows. The built-in solvers are held to theirs
 * by the conformance suite, and are spared the time.
 */
public final class ObjectiveCheck {
    /** Two computations of one objective may differ by this share: an M-scale is found only by iteration. */
    private static final double AGREEMENT = 1e-6;

    /** They may also differ by so many typical rounding errors in each residual. */
    private static final double ROUNDING_ERRORS = 8;

    private ObjectiveCheck() {}

    /** Returns the solution or, if it misreports, one with the true objective, no claim and a warning. */
    public static Solution of(Solution solution, SolverInfo info, LeastSquares rows, Settings settings) {
        if (isBuiltIn(settings.solvers().get(info.id()))) {
            return solution;
        }
        Problem problem = rows.problem();
        double[] coefficients = solution.coefficients();
        double[] residuals = rows.newColumn();
        rows.residuals(coefficients, residuals);
        OptionalDouble known = info.estimator().equals("lts")
                ? OptionalDouble.of(
                        rows.sweep().newSelection().trim(residuals, problem.n(), problem.h(), rows.newColumn()))
                : byBuiltIn(info.estimator(), problem, settings, coefficients);
        if (known.isEmpty()) {
            return solution;
        }
        double truth = known.getAsDouble();
        String name = "solver '" + info.id() + "'";
        if (!Double.isFinite(truth)) {
            throw new IllegalStateException(name + " failed: the objective of its coefficients is " + truth);
        }
        double error = ROUNDING_ERRORS
                * rows.rounding(coefficients, residuals, problem.h()).typical();
        // A trimmed estimator's objective is a sum of squares, and the others' is a scale.
        boolean squares = info.estimator().equals("lts") || info.isPenalised();
        double noise = squares ? error * (2 * Math.sqrt(problem.h() * truth) + problem.h() * error) : error;
        double allowed = AGREEMENT * truth + noise;
        boolean misreports = Math.abs(solution.objective() - truth) > allowed;
        // A bound that holds only in a box may exceed the cost of a fit outside it.
        double bound = solution.certificate().box().isEmpty()
                ? solution.certificate().lowerBound().orElse(0)
                : 0;
        if (!misreports && bound <= truth + allowed) {
            return solution;
        }
        return solution.withObjective(truth)
                .withWarning(name + " reported "
                        + (misreports
                                ? "an objective of " + Words.number(solution.objective(), 10)
                                : "a lower bound of " + Words.number(bound, 10))
                        + ", but its coefficients cost " + Words.number(truth, 10)
                        + "; that is shown, and the solver's certificate was dropped");
    }

    private static OptionalDouble byBuiltIn(
            String estimator, Problem problem, Settings settings, double[] coefficients) {
        for (Solver solver : settings.solvers().all()) {
            SolverInfo info = solver.info();
            if (isBuiltIn(solver) && info.estimator().equals(estimator)) {
                OptionalDouble objective = solver.objective(problem, settings.onlyFor(info), coefficients);
                if (objective.isPresent()) {
                    return objective;
                }
            }
        }
        return OptionalDouble.empty();
    }

    private static boolean isBuiltIn(Solver solver) {
        return solver.getClass().getName().startsWith("lts.");
    }
}
