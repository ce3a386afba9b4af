package lts.heuristics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.Problem;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.api.SubsetFunction;
import lts.api.SubsetMinimizer;
import lts.api.SubsetMinimum;
import lts.heuristics.relaxation.SubsetLandscape;
import lts.linalg.data.WeightedSquares;
import lts.search.engine.GlobalSearch;
import lts.search.engine.Outcome;
import lts.search.engine.SearchParameters;
import lts.search.regression.Regression;
import lts.search.step.Candidate;
import lts.search.trimming.FinalFit;
import lts.search.trimming.TrimmedSteps;

/** The relaxation of Critchley et al. (2010) for any subset function: descent to a vertex, then swaps. */
public final class Relaxation implements SubsetMinimizer {
    private static final SearchParameters SEARCH = new SearchParameters(301, 0, 0, 300, 5);
    private static final Parameter<SubsetLandscape.Origin> START = Parameter.choice(
            "start",
            SubsetLandscape.Origin.MIXED,
            "random vertices and the centre as in the paper, elemental sets, or both");
    private static final Parameter<SubsetLandscape.Swap> SWAP =
            Parameter.choice("swap", SubsetLandscape.Swap.MAX, "rows that change side in one swap");
    private static final SolverInfo INFO = describe("subset");

    private static SolverInfo describe(String estimator) {
        return SEARCH.describe(
                SolverInfo.of("relaxation", estimator, "projected-gradient descent in the row weights, then swaps")
                        .withParameters(List.of(START, SWAP))
                        .withCertifies(Certificate.Kind.STEP_STABLE));
    }

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    public List<SubsetMinimum> minimize(SubsetFunction function, int h, Settings settings) {
        INFO.check(settings);
        SubsetLandscape landscape = landscape(function, h, settings.start());
        return landscape.minima(
                GlobalSearch.run(landscape, SEARCH.plan(settings, landscape.dimension()), landscape.run, List.of()));
    }

    private static SubsetLandscape landscape(SubsetFunction function, int h, Run run) {
        return new SubsetLandscape(
                function, h, run.settings().get(START), run.settings().get(SWAP), run);
    }

    /** The same algorithm as an LTS solver. */
    public static final class ForLts implements Solver {
        private static final SolverInfo INFO = describe("lts").withTraits(TrimmedSteps.TRAITS);

        @Override
        public SolverInfo info() {
            return INFO;
        }

        @Override
        public Solution solve(Problem problem, Settings settings) {
            INFO.check(settings);
            Regression regression = new Regression(problem, settings.start());
            List<Candidate> given = new ArrayList<>();
            for (Candidate warm : regression.warmStarts()) {
                given.add(warm.withRows(
                        FinalFit.at(regression, settings.warmStart().orElseThrow())
                                .subset()));
            }
            SubsetFunction function =
                    new Squares(new WeightedSquares(regression.data, regression.unit(), regression.kernels()));
            Outcome outcome = GlobalSearch.run(
                    landscape(function, problem.h(), regression.run),
                    SEARCH.plan(settings, problem.p()),
                    regression.run,
                    given);
            Solution solution = FinalFit.of(
                    regression,
                    Candidate.at(new double[problem.p()])
                            .withRows(outcome.best().rows()),
                    FinalFit.Polish.STEPS);
            return solution.withCertificate(outcome.describe(solution.certificate()));
        }
    }

    private record Squares(WeightedSquares squares) implements SubsetFunction {
        @Override
        public int rows() {
            return squares.rows();
        }

        @Override
        public double evaluate(double[] weights, double[] gradient) {
            return squares.evaluate(weights, gradient);
        }

        @Override
        public boolean isGravitational() {
            return true;
        }

        @Override
        public int elementalSize() {
            return squares.elementalSize();
        }

        @Override
        public Optional<SubsetFunction> restrictTo(int[] rows) {
            return Optional.of(new Squares(squares.restrictTo(rows)));
        }
    }
}
