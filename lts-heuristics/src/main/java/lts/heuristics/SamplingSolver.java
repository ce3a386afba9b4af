package lts.heuristics;

import java.util.SplittableRandom;
import lts.api.Settings;
import lts.api.Solution;
import lts.heuristics.border.BorderWalker;
import lts.linalg.data.Sampling;
import lts.linalg.data.Workers;
import lts.search.engine.Candidate;
import lts.search.engine.Outcome;
import lts.search.engine.Plan;
import lts.search.engine.SearchParameters;
import lts.search.regression.Regression;
import lts.search.trimming.ConcentratingWalker;
import lts.search.trimming.FinalFit;
import lts.search.trimming.TrimmedLandscape;

/** The solvers that sample fits and keep the best, with no local steps (Jen&ccaron; 2.0 and 2.7). */
public abstract class SamplingSolver extends TrimmingSolver {
    private static final SearchParameters SEARCH = new SearchParameters(3000, 0, 1, 0, 0);

    private final TrimmedLandscape.Method method;

    private SamplingSolver(String id, String description, TrimmedLandscape.Method method) {
        super(SEARCH.describe(id, "lts", description), SEARCH);
        this.method = method;
    }

    @Override
    final Solution solve(Regression regression, Plan plan, Settings settings) {
        Outcome outcome = search(regression, plan, method);
        return FinalFit.of(regression, outcome.best(), FinalFit.Polish.NONE);
    }

    /** Least squares on random h-subsets. A baseline: few such subsets are free of outliers. */
    public static final class Random extends SamplingSolver {
        public Random() {
            super(
                    "random",
                    "least squares on random h-subsets; a baseline that is not robust",
                    (rows, workers) -> new Sampler(rows, workers, rows.h));
        }
    }

    /** Least squares on random sets of p + 1 rows. */
    public static final class Resampling extends SamplingSolver {
        public Resampling() {
            super(
                    "resampling",
                    "least squares on random sets of p + 1 rows; a baseline",
                    (rows, workers) -> new Sampler(rows, workers, rows.dimension() + 1));
        }
    }

    /** Border scanning on random sets of p + 1 rows. */
    public static final class RandomBorders extends SamplingSolver {
        public RandomBorders() {
            super("rbsa", "border scanning on random sets of p + 1 rows", BorderWalker::new);
        }
    }

    private static final class Sampler extends ConcentratingWalker {
        private final int size;

        Sampler(TrimmedLandscape landscape, Workers workers, int size) {
            super(landscape, workers, false);
            this.size = size;
        }

        @Override
        public Candidate start(long number, SplittableRandom random) {
            return fitTo(Sampling.subset(landscape.rows(), size, random));
        }

        @Override
        public Candidate refine(Candidate from) {
            return improve(from, 0, Double.POSITIVE_INFINITY);
        }
    }
}
