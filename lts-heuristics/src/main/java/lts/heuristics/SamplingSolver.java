package lts.heuristics;

import java.util.SplittableRandom;
import java.util.function.Function;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.SolverInfo;
import lts.search.Method;
import lts.search.Scheme;
import lts.search.regression.DenseRows;
import lts.search.step.Candidate;
import lts.search.step.Rows;
import lts.search.trimming.FinalFit;
import lts.search.trimming.TrimmedSteps;

/** The solvers that sample fits and keep the best, with no local steps (Jen&ccaron; 2.0 and 2.7). */
public abstract class SamplingSolver extends TrimmingSolver {
    private final Method method;

    private SamplingSolver(
            String id, String description, Function<DenseRows, Function<SplittableRandom, Candidate>> starts) {
        super(SolverInfo.of(id, "lts", description), Scheme.of(3000, 0, 1));
        this.method = new Trimming(Unrefined::new, starts, FinalFit.Polish.NONE);
    }

    @Override
    protected final Method method(Problem problem, Settings settings) {
        return method;
    }

    /** Least squares on random h-subsets. A baseline: few such subsets are free of outliers. */
    public static final class Random extends SamplingSolver {
        public Random() {
            super(
                    "random",
                    "least squares on random h-subsets; a baseline that is not robust",
                    rows -> randomSubsets(rows, rows.h()));
        }
    }

    /** Least squares on random sets of p + 1 rows. */
    public static final class Resampling extends SamplingSolver {
        public Resampling() {
            super(
                    "resampling",
                    "least squares on random sets of p + 1 rows; a baseline",
                    rows -> randomSubsets(rows, rows.p() + 1));
        }
    }

    /** Border scanning on random sets of p + 1 rows. */
    public static final class RandomBorders extends SamplingSolver {
        public RandomBorders() {
            super(
                    "rbsa",
                    "border scanning on random sets of p + 1 rows",
                    rows -> new BorderStarts(rows, randomSubsets(rows, rows.p() + 1)));
        }
    }

    private static final class Unrefined extends TrimmedSteps {
        Unrefined(Rows rows) {
            super(rows);
        }

        @Override
        public Candidate refine(Candidate from) {
            return improve(from, 0, Double.POSITIVE_INFINITY);
        }
    }
}
