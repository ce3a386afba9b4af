package lts.heuristics;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.SolverInfo;
import lts.heuristics.exchange.Exchanges;
import lts.linalg.data.Sampling;
import lts.search.Method;
import lts.search.Scheme;
import lts.search.SearchSolver;
import lts.search.regression.DenseRows;
import lts.search.regression.RandomFits;
import lts.search.regression.Regression;
import lts.search.residuals.Refiner;
import lts.search.step.Candidate;
import lts.search.step.Rows;
import lts.search.step.Steps;
import lts.search.trimming.FinalFit;
import lts.search.trimming.OrthogonalSteps;
import lts.search.trimming.TrimmedSteps;
import org.jspecify.annotations.Nullable;

/** What the LTS heuristics have in common: the shared search, and the same last steps to the answer. Stateless. */
abstract class TrimmingSolver extends SearchSolver implements Refiner.Source {
    /** Steps of LTS, with what may still be done to their best fit. */
    record Trimming(
            Function<Rows, Steps> walk,
            @Nullable Function<DenseRows, Function<SplittableRandom, Candidate>> starts,
            FinalFit.Polish polish)
            implements Method {
        @Override
        public Steps steps(Rows rows) {
            return walk.apply(rows);
        }

        @Override
        public Optional<Function<SplittableRandom, Candidate>> randomStarts(Rows rows) {
            return starts == null ? Optional.empty() : Optional.of(starts.apply(DenseRows.of(rows)));
        }

        @Override
        public Solution finish(Rows rows, Candidate best) {
            Regression regression = DenseRows.of(rows).regression;
            return FinalFit.of(regression, Exchanges.confirm(regression, best), polish);
        }
    }

    TrimmingSolver(SolverInfo info, Scheme scheme) {
        super(info.withTraits(TrimmedSteps.TRAITS), scheme);
    }

    /** Returns starts that are least squares on {@code size} random rows, and that remember them. */
    static Function<SplittableRandom, Candidate> randomSubsets(DenseRows rows, int size) {
        RandomFits fits = new RandomFits(rows.sweep.data());
        return random -> {
            int[] subset = Sampling.subset(rows.n(), size, random);
            return Candidate.at(fits.through(subset)).withRows(subset);
        };
    }

    @Override
    public final Refiner refiner(Settings settings, long h, int mostSteps, double tolerance) {
        return OrthogonalSteps.refiner(h, mostSteps, tolerance);
    }
}
