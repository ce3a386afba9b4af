package lts.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import lts.api.Certificate;
import lts.api.Estimate;
import lts.api.Problem;
import lts.api.Run;
import lts.api.Solution;
import lts.search.Method;
import lts.search.step.Candidate;
import lts.search.step.Rows;
import lts.search.step.Steps;

/**
 * The whole search at the penalty of the answer.
 *
 * <p>Among many regressors, small slopes can carry a fit through a group of far-out rows at little penalty, so the least
 * objective may belong to a fit that bad leverage points have bent. The reweighted fit shows that by rejecting them. Unless
 * told otherwise, the search is then repeated without them, and a stable fit that it finds is preferred, with a warning.
 */
record FinalSearch(Problem problem, Run run, SharedSearch search, Rows rows, FixedPenalty method) {
    /** A rival is shown if the two reweighted fits disagree about this share of the rows: twice what chance flags. */
    private static final double DISPUTED = 0.05;

    /** Searches from a warm start too. */
    Solution from(double[] start) {
        Solution least = searched(start, method);
        BitSet suspects = outliers(least);
        suspects.stream().filter(method.central()::isNear).forEach(suspects::clear);
        long kept = Arrays.stream(least.subset()).filter(suspects::get).count();
        if (kept == 0) {
            return least;
        }
        String finding = String.format(
                Locale.ROOT,
                "the least objective found, %.7g, belongs to a raw fit that is bent by %d of the bad leverage points",
                least.objective(),
                kept);
        if (run.settings().get(SparseLts.WARY)
                && problem.n() - suspects.cardinality() >= problem.h()
                && !run.shouldStop()) {
            Solution clean = searched(least.estimate().orElseThrow().coefficients(), without(suspects));
            if (clean.certificate().kind() == Certificate.Kind.STEP_STABLE
                    && Arrays.stream(clean.subset()).noneMatch(suspects::get)) {
                return clean.objective() <= least.objective()
                        ? clean
                        : clean.withWarning(
                                finding + "; the best without them is given, and wary=false gives that one");
            }
        }
        return least.withWarning(finding + "; the final coefficients leave them out");
    }

    /** Raw minima are countless where there are many regressors, and most of them are reweighted to the same fit. */
    private Solution searched(double[] start, Method used) {
        Solution found =
                search.run(problem, run.remaining().withWarmStart(start).start(), used);
        if (found.rival().isEmpty()) {
            return found;
        }
        BitSet disputed = outliers(found);
        disputed.xor(outliers(found.rival().get()));
        return disputed.cardinality() > DISPUTED * problem.n()
                ? found
                : method.finish(rows, Candidate.at(found.coefficients())).withCertificate(found.certificate());
    }

    private BitSet outliers(Solution solution) {
        Estimate estimate = solution.estimate().orElseThrow();
        double[] residuals = method.steps(rows).residuals(estimate.coefficients());
        BitSet outliers = new BitSet();
        for (int i = 0; i < problem.n(); i++) {
            outliers.set(i, Math.abs(residuals[i]) > ReweightedLasso.CUTOFF * estimate.scale());
        }
        return outliers;
    }

    /** Returns the method that may not keep some rows. Its answer is judged on all of them. */
    private Method without(BitSet banned) {
        return new Method() {
            @Override
            public Steps steps(Rows some) {
                PenalisedSteps steps = method.steps(some);
                // A sample numbers its rows in its own way, and only proposes starts.
                if (some.n() == problem.n()) {
                    steps.ban(banned.stream().toArray());
                }
                return steps;
            }

            @Override
            public Solution finish(Rows all, Candidate best) {
                return method.finish(all, best);
            }
        };
    }
}
