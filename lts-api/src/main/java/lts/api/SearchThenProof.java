package lts.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** An estimator's best heuristic, followed by a proof if one is cheap. It goes by the heuristic's name. */
final class SearchThenProof implements Solver {
    /** A proof that lowers the objective by less than this share has kept the search's fit. */
    private static final double SAME_FIT = 1e-9;

    /**
     * Largest n and p at which the proof finds the optimum sooner than restarts do. They run only if it fails. These follow
     * the reach of the proof, not the search's small plan: at 34 rows by 4 none is found, and the search would run twice.
     */
    private static final int QUICKLY_PROVED_ROWS = 35;

    private static final int QUICKLY_PROVED_COEFFICIENTS = 3;

    private final Solver search;
    private final List<Solver> provers = new ArrayList<>();

    /** Takes the estimator's solvers in falling priority. */
    SearchThenProof(List<Solver> ranked) {
        Solver heuristic = null;
        for (Solver solver : ranked) {
            if (solver.info().certifies().compareTo(Certificate.Kind.BOUNDED_IN_BOX) >= 0) {
                provers.add(solver);
            } else if (heuristic == null) {
                heuristic = solver;
            }
        }
        search = heuristic == null ? provers.remove(0) : heuristic;
    }

    @Override
    public SolverInfo info() {
        return provers.isEmpty() ? search.info() : search.info().withCertifies(Certificate.Kind.OPTIMAL);
    }

    @Override
    public Solution solve(Problem problem, Settings settings) {
        Run run = settings.start();
        if (!provers.isEmpty()
                && problem.n() <= QUICKLY_PROVED_ROWS
                && problem.p() <= QUICKLY_PROVED_COEFFICIENTS
                && settings.parameters().isEmpty()) {
            Solution proved = proved(
                    problem, search.solve(problem, settings.with("effort", 0).onlyFor(search.info())), run);
            if (proved.certificate().kind() == Certificate.Kind.OPTIMAL || run.shouldStop()) {
                return proved;
            }
        }
        return proved(problem, search.solve(problem, settings), run);
    }

    private Solution proved(Problem problem, Solution searched, Run run) {
        Solution found = searched;
        for (Solver prover : provers) {
            if (found.certificate().kind() == Certificate.Kind.OPTIMAL || run.shouldStop()) {
                break;
            }
            try {
                Settings next = run.remaining().onlyFor(prover.info()).withWarmStart(found.coefficients());
                Optional<Solution> proved = prover.tryToProve(problem, next);
                if (proved.isPresent()) {
                    found = withFindingsOf(found, proved.get());
                }
            } catch (RuntimeException | LinkageError failure) {
                found = found.withWarning("solver '" + prover.info().id() + "' failed to attempt a proof: " + failure);
            }
        }
        return found;
    }

    @Override
    public Solution solveAbsorbing(Problem problem, Factors factors, Settings settings) {
        return search.solveAbsorbing(problem, factors, settings);
    }

    @Override
    public OptionalDouble objective(Problem problem, Settings settings, double[] coefficients) {
        return search.objective(problem, settings, coefficients);
    }

    /** A proof says more about the objective, but what the search had to tell the user still holds. */
    private static Solution withFindingsOf(Solution search, Solution proved) {
        Solution both = proved;
        if (proved.objective() >= search.objective() * (1 - SAME_FIT)) {
            both = both.withCertificate(search.certificate()
                    .startKind()
                    .map(proved.certificate()::withStartKind)
                    .orElse(proved.certificate()));
        }
        both = search.rival().map(both::withRival).orElse(both);
        for (Notice notice : search.notices()) {
            both = both.warnings().contains(notice.text()) ? both : both.withNotice(notice);
        }
        return both;
    }

    @Override
    public String toString() {
        return info().toString();
    }
}
