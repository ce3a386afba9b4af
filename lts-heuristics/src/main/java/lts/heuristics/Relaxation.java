package lts.heuristics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.SolverInfo;
import lts.api.SubsetFunction;
import lts.api.SubsetMinimizer;
import lts.api.SubsetMinimum;
import lts.heuristics.relaxation.SubsetLandscape;
import lts.linalg.data.Sweep;
import lts.linalg.data.WeightedSquares;
import lts.linalg.data.Workers;
import lts.search.engine.Candidate;
import lts.search.engine.MultistartSearch;
import lts.search.engine.Outcome;
import lts.search.engine.Plan;
import lts.search.engine.SearchParameters;
import lts.search.regression.Regression;
import lts.search.trimming.Concentration;
import lts.search.trimming.FinalFit;
import lts.search.trimming.Subsets;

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
        return SEARCH.describe("relaxation", estimator, "projected-gradient descent in the row weights, then swaps")
                .withParameters(List.of(START, SWAP))
                .withCertifies(Certificate.Kind.STEP_STABLE);
    }

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    public List<SubsetMinimum> minimize(SubsetFunction function, int h, Settings settings) {
        INFO.check(settings);
        SubsetLandscape landscape = landscape(function, h, settings.start());
        return landscape.minima(MultistartSearch.search(
                landscape, SEARCH.plan(settings, landscape.dimension()), landscape.run, List.of()));
    }

    private static SubsetLandscape landscape(SubsetFunction function, int h, Run run) {
        return new SubsetLandscape(
                function, h, run.settings().get(START), run.settings().get(SWAP), run);
    }

    /** The same algorithm as an LTS solver. */
    public static final class ForLts extends TrimmingSolver {
        public ForLts() {
            super(describe("lts"), SEARCH);
        }

        @Override
        Solution solve(Regression regression, Plan plan, Settings settings) {
            int h = regression.problem.h();
            Concentration fit = new Concentration(
                    new Sweep(regression.data, regression.kernels(), Workers.ALONE), h, regression.run);
            List<Candidate> given = new ArrayList<>();
            for (Candidate warm : regression.warmStarts()) {
                fit.moveTo(warm.point());
                given.add(new Candidate(
                        new double[0],
                        Subsets.rows(fit.weights(), h),
                        Double.POSITIVE_INFINITY,
                        Certificate.Kind.NONE));
            }
            SubsetFunction function =
                    new Squares(new WeightedSquares(regression.data, regression.unit(), regression.kernels()));
            Outcome outcome =
                    MultistartSearch.search(landscape(function, h, regression.run), plan, regression.run, given);
            int[] rows = outcome.best().rows();
            Candidate best = new Candidate(
                    new double[regression.problem.p()], rows, outcome.best().cost(), Certificate.Kind.NONE);
            return FinalFit.of(regression, new Outcome(List.of(best), outcome.evidence()), FinalFit.Polish.STEPS);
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
