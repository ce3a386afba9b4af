package lts.exact;

import java.util.List;
import java.util.Optional;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.exact.cells.CellSearch;
import lts.exact.proof.Proof;
import lts.exact.proof.Rounds;
import lts.exact.subsets.BranchAndBound;
import lts.exact.subsets.Enumerations;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.Moments;
import lts.linalg.order.SlidingMoments;
import lts.search.trimming.TrimmedSteps;

/** The solvers that prove a fit optimal over all coefficients or, if stopped, bound the optimum. Stateless. */
public abstract class ProvingSolver implements Solver {
    private static final Parameter<Double> GAP =
            Parameter.number("gap", 0, 0, 0.99, "stop when no fit can be better by this share of the objective");
    private static final Parameter<Double> WORK_LIMIT = Parameter.number(
            "work-limit",
            300,
            1e-6,
            1e9,
            "billions of row visits after which the proof ends; without effect under a time limit, unless set");
    private static final Parameter<Boolean> SORT =
            Parameter.flag("sort", true, "order the rows, and each node's candidates");
    private static final Parameter<Boolean> PRUNE =
            Parameter.flag("prune", true, "skip subsets that cannot beat the incumbent (BSABAB)");

    /** Work for an attempt that was not asked for: some tens of milliseconds. */
    private static final long QUICK = 10_000_000;

    /**
     * Such an attempt is made if its expected work is in proportion to the search's: a few milliseconds on a few rows, and
     * always within the allowance.
     */
    private static final double FEWEST_EXPECTED = 1e6;

    private static final double EXPECTED_FOR_ROW = 7e3;
    private static final double MOST_EXPECTED = 0.7 * QUICK;

    /** The estimates of work are rough, so a proof is refused only if it needs about three times its budget. */
    private static final double LOG_LEEWAY = 0.5;

    /** A proof of more work than this, in log10, takes seconds, beside which a quick bound costs nothing. */
    private static final double LOG_LONG = 9;

    /** The quick bound goes no further than this gap, as the main search will close it. */
    private static final double QUICK_GAP = 0.01;

    /** So much work on boxes, in log10, repays the SIMD kernels' warm-up as one cell of a heuristic's data does. */
    private static final double LOG_WORK_FOR_A_CELL = 4;

    private final SolverInfo info;

    private ProvingSolver(String id, String description, List<Parameter<?>> parameters) {
        this.info = SolverInfo.of(id, "lts", description)
                .withTraits(TrimmedSteps.TRAITS)
                .withParameters(parameters)
                .withParameters(List.of(FirstIncumbent.WARM, WORK_LIMIT, FirstIncumbent.MEMORY))
                .withCertifies(Certificate.Kind.OPTIMAL)
                .withPriority(id.equals("exact") ? 100 : 0);
    }

    abstract ProofMethod method(Problem problem, double gap);

    @Override
    public final SolverInfo info() {
        return info;
    }

    @Override
    public final Solution solve(Problem problem, Settings settings) {
        info.check(settings);
        double gap = settings.get(GAP);
        ProofMethod method = method(problem, gap);
        boolean limited = settings.parameters().containsKey(WORK_LIMIT.name());
        long work =
                settings.timeLimit().isPresent() && !limited ? Long.MAX_VALUE : (long) (settings.get(WORK_LIMIT) * 1e9);
        if (!limited
                && !isLocation(problem)
                && method.work(problem, gap) > Math.log10((double) work) + LOG_LEEWAY
                && settings.timeLimit().isEmpty()) {
            throw refusal(problem, method, gap, work);
        }
        Proof proof = new Proof(
                FirstIncumbent.incumbent(problem, settings.start(), settings.get(FirstIncumbent.WARM)),
                work,
                FirstIncumbent.memoryBytes(settings));
        if (isLocation(problem)) {
            return locate(proof);
        }
        if (method != ProofMethod.CELLS && method.work(problem, gap) > LOG_LONG) {
            // A long search over subsets bounds nothing for most of its time, and a few boxes do.
            proof.briefly(
                    QUICK,
                    () -> Rounds.run(proof, QUICK_GAP, new CellSearch(proof, proof.regression.kernels())::refute));
        }
        switch (method) {
            case EXHAUSTIVE -> Enumerations.allSubsets(proof);
            case BSA -> Enumerations.borders(proof, settings.get(PRUNE));
            case BAB -> Rounds.run(proof, gap, share -> BranchAndBound.refute(proof, settings.get(SORT), share));
            case CELLS -> {
                Kernels kernels = Kernels.forSize((long) Math.pow(10, method.work(problem, gap) - LOG_WORK_FOR_A_CELL));
                Rounds.run(proof, gap, new CellSearch(proof, kernels)::refute);
                return proof.conclude().withKernel(kernels.name());
            }
        }
        return proof.conclude();
    }

    private BadInputException refusal(Problem problem, ProofMethod method, double gap, long work) {
        boolean another = ProofMethod.cheapest(problem, gap).work(problem, gap) < Math.log10((double) work);
        return new BadInputException(
                "solver '" + info.id() + "' would need " + method.size(problem, gap) + " for " + problem.n()
                        + " rows and " + problem.p() + " coefficients, which is out of reach. Use "
                        + (another ? "solver 'exact'" : "the default solver for a fit without a proof")
                        + ", or set a time limit for the best fit and bound in that time");
    }

    private static boolean isLocation(Problem problem) {
        return problem.p() == 1 && problem.hasIntercept();
    }

    /** The best subset of one dimension is a run of neighbours, so one sort finds it. */
    private static Solution locate(Proof proof) {
        Problem problem = proof.regression.problem;
        double[] y = new double[problem.n()];
        problem.copy(1, 0, y.length, y, 0);
        Moments tightest = SlidingMoments.tightest(y, problem.h());
        proof.incumbent.consider(new double[] {tightest.mean()});
        proof.incumbent.lowerFloor(tightest.squares());
        proof.establish(1 - Proof.CLOSED);
        return proof.conclude();
    }

    /** Every h-subset. */
    public static final class Exhaustive extends ProvingSolver {
        public Exhaustive() {
            super("exhaustive", "least squares on every h-subset; up to about 35 rows", List.of());
        }

        @Override
        ProofMethod method(Problem problem, double gap) {
            return ProofMethod.EXHAUSTIVE;
        }
    }

    /** Branch and bound over subsets. */
    public static final class Bab extends ProvingSolver {
        public Bab() {
            super("bab", "branch and bound over subsets; for few rows", List.of(GAP, SORT));
        }

        @Override
        ProofMethod method(Problem problem, double gap) {
            return ProofMethod.BAB;
        }
    }

    /** Border scanning. */
    public static final class Bsa extends ProvingSolver {
        public Bsa() {
            super("bsa", "border scanning: every point where p + 1 residuals tie", List.of(PRUNE));
        }

        @Override
        ProofMethod method(Problem problem, double gap) {
            return ProofMethod.BSA;
        }
    }

    /** Branch and bound over coefficients. */
    public static final class Cells extends ProvingSolver {
        public Cells() {
            super("cells", "branch and bound over all coefficients; for few columns", List.of(GAP));
        }

        @Override
        ProofMethod method(Problem problem, double gap) {
            return ProofMethod.CELLS;
        }
    }

    /** The method that suits n and p. It is also what follows a default fit. */
    public static final class Exact extends ProvingSolver {
        public Exact() {
            super("exact", "bab or cells, whichever suits the rows and columns", List.of(GAP));
        }

        @Override
        ProofMethod method(Problem problem, double gap) {
            return ProofMethod.cheapest(problem, gap);
        }

        @Override
        public Optional<Solution> tryToProve(Problem problem, Settings settings) {
            ProofMethod method = method(problem, 0);
            double affordable = Math.min(MOST_EXPECTED, FEWEST_EXPECTED + EXPECTED_FOR_ROW * problem.n());
            if (!isLocation(problem) && method.work(problem, 0) > Math.log10(affordable)) {
                return Optional.empty();
            }
            Proof proof = new Proof(
                    FirstIncumbent.incumbent(problem, settings.start(), false),
                    QUICK,
                    FirstIncumbent.memoryBytes(settings));
            if (!isLocation(problem)) {
                Rounds.runLast(
                        proof,
                        method == ProofMethod.BAB
                                ? share -> BranchAndBound.refute(proof, true, share)
                                : new CellSearch(proof, proof.regression.kernels())::refute);
            }
            return Optional.of(isLocation(problem) ? locate(proof) : proof.conclude())
                    .filter(solution -> solution.certificate().kind() == Certificate.Kind.OPTIMAL);
        }
    }
}
