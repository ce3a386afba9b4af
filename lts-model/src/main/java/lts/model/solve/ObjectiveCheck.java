package lts.model.solve;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import lts.api.Notice;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.api.Trait;
import lts.model.statistics.LeastSquares;
import lts.model.text.Words;

/**
 * Recomputes the objective that a plugin reports for an estimator that lts knows. The built-in solvers are held to theirs
 * by the conformance suite, and are spared the time.
 */
final class ObjectiveCheck {
    /** Two computations of one objective may differ by this share: an M-scale is found only by iteration. */
    private static final double AGREEMENT = 1e-6;

    /** They may also differ by this number of typical rounding errors in each residual. */
    private static final double ROUNDING_ERRORS = 8;

    /** Where the solvers of this release live. A plugin is loaded apart, or lives elsewhere. */
    private static final Set<String> BUILT_IN =
            Set.of("lts.heuristics", "lts.exact", "lts.scale", "lts.sparse", "lts.curves");

    private ObjectiveCheck() {}

    /** Returns the solution or, if it misreports, one with the true objective, no claim and a warning. */
    static Solution of(Solved solved, Solver solver, Settings settings) {
        Solution solution = solved.solution();
        SolverInfo info = solved.solver();
        LeastSquares rows = solved.rows();
        // An estimator's default is a chain of its solvers, any of which may have given the answer.
        List<Solver> peers = solved.design().request().solvers().all().stream()
                .filter(peer -> peer.info().estimator().equals(info.estimator()))
                .toList();
        if (isBuiltIn(solver) || peers.stream().allMatch(ObjectiveCheck::isBuiltIn)) {
            return solution;
        }
        Problem problem = rows.problem();
        double[] coefficients = solution.coefficients();
        double[] residuals = rows.newColumn();
        rows.residuals(coefficients, residuals);
        OptionalDouble known = info.has(Trait.TRIMMED_SQUARES)
                ? OptionalDouble.of(
                        rows.sweep().newSelection().trim(residuals, problem.n(), problem.h(), rows.newColumn()))
                : byBuiltIn(peers, problem, settings, coefficients);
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
        boolean squares = peers.stream().noneMatch(peer -> peer.info().has(Trait.SMOOTH_SCALE));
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
                .withNotice(Notice.warning(
                        "misreported",
                        name + " reported "
                                + (misreports
                                        ? "an objective of " + Words.number(solution.objective(), 10)
                                        : "a lower bound of " + Words.number(bound, 10))
                                + ", but its coefficients cost " + Words.number(truth, 10)
                                + "; that is shown, and the solver's certificate was dropped"));
    }

    private static OptionalDouble byBuiltIn(
            List<Solver> peers, Problem problem, Settings settings, double[] coefficients) {
        for (Solver solver : peers) {
            if (isBuiltIn(solver)) {
                OptionalDouble objective = solver.objective(problem, settings.onlyFor(solver.info()), coefficients);
                if (objective.isPresent()) {
                    return objective;
                }
            }
        }
        return OptionalDouble.empty();
    }

    private static boolean isBuiltIn(Solver solver) {
        return BUILT_IN.contains(solver.getClass().getPackageName())
                && Objects.equals(solver.getClass().getClassLoader(), Solver.class.getClassLoader());
    }
}
