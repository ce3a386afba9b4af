package lts.heuristics.trimming;

import java.util.Arrays;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Solution;
import lts.heuristics.regression.Regression;
import lts.heuristics.search.Candidate;
import lts.heuristics.search.Outcome;
import lts.linalg.data.Frame;
import lts.linalg.data.Sweep;

/**
 * Turns a search's best candidate into the answer. Normal equations only steered the search: the reported fit comes from an
 * orthogonal factorisation of its subset, its stability is checked afresh, and its objective is computed from the
 * problem's own numbers.
 */
public final class FinalFit {
    /** What may still be done to the candidate. */
    public enum Polish {
        /** Nothing: it is refitted and reported as it is. */
        NONE,
        /** C-steps, should the accurate fit show that it was not quite stable. */
        STEPS,
        /** The same, and the exact adjustment of the intercept. */
        INTERCEPT
    }

    private static final double ROUNDING = 1e-12;
    private static final int MOST_ROUNDS = 100;

    private final Regression regression;
    private final Concentration fit;
    private final int h;
    private int[] subset = new int[0];

    private FinalFit(Regression regression) {
        this.regression = regression;
        this.h = regression.problem.h();
        this.fit = new Concentration(
                new Sweep(regression.data, regression.kernels(), regression.workers()), h, regression.run);
    }

    /** Returns the solution, certified as far as the candidate's own claim and the checks here allow. */
    public static Solution of(Regression regression, Candidate best, Polish polish) {
        return new FinalFit(regression).finish(best, polish);
    }

    /** Returns the solution at given original coefficients, with no claim unless they fit exactly. */
    public static Solution at(Regression regression, double[] coefficients) {
        return new FinalFit(regression).evaluate(coefficients);
    }

    /** Returns the solution of a multistart search, with its evidence. */
    public static Solution of(Regression regression, Outcome outcome, Polish polish) {
        Solution solution = of(regression, outcome.best(), polish);
        return solution.withCertificate(solution.certificate().withMultistart(outcome.evidence()));
    }

    private Solution finish(Candidate best, Polish polish) {
        Problem problem = regression.problem;
        boolean location = problem.p() == 1 && problem.hasIntercept() && polish != Polish.NONE;
        fit.moveTo(best.point());
        boolean moved = false;
        if (location) {
            fit.moveTo(new double[1]);
            fit.adjustIntercept();
            moved = true;
        } else if (polish == Polish.INTERCEPT && problem.hasIntercept()) {
            while (!regression.run.shouldStop() && fit.adjustIntercept()) {
                fit.converge();
                moved = true;
            }
        }
        if (!moved && best.rows().length > 0) {
            Subsets.weights(best.rows(), fit.weights);
        }
        boolean stable = refit();
        for (int round = 0;
                !stable && polish != Polish.NONE && round < MOST_ROUNDS && !regression.run.shouldStop();
                round++) {
            stable = refit();
            moved = true;
        }
        boolean swapStable = stable && !moved && best.stability() == Certificate.Kind.SWAP_STABLE;

        double[] coefficients = regression.original(fit.point);
        Solution solution = evaluate(coefficients);
        if (!isAttained(fit.cost() * regression.unit() * regression.unit(), solution)) {
            regression.unclip(coefficients, subset);
            solution = evaluate(coefficients);
        }
        // The search saw clipped values; where that made a difference, what it showed does not hold.
        if (!stable
                || solution.objective() == 0
                || !isAttained(fit.cost() * regression.unit() * regression.unit(), solution)) {
            return solution;
        }
        return solution.withSubset(subset)
                .withCertificate(
                        Certificate.of(swapStable ? Certificate.Kind.SWAP_STABLE : Certificate.Kind.STEP_STABLE)
                                .withStoppedEarly(regression.run.wasStopped()));
    }

    /** Fits the rows that have weight, and tells whether no others would do better at that fit. */
    private boolean refit() {
        int size = fit.rows() - fit.sweep.count(fit.weights, fit.rows(), 0);
        subset = Subsets.rows(fit.weights, size);
        // Solving for the change from the residuals is a step of iterative refinement, unless the residuals are
        // useless.
        if (!(fit.cost() < 1e6 * h)) {
            Arrays.fill(fit.point, 0);
            fit.sweep.residuals(fit.point, fit.residuals);
        }
        fit.sweep.kernels().standardise(fit.residuals, 0, fit.rows(), 0, 1, Frame.CLIP);
        double[] next = fit.sweep.factor(fit.weights, fit.residuals).leastSquares();
        fit.sweep.kernels().addScaled(1, fit.point, 0, next, 0, next.length);
        double cost = fit.moveTo(next);
        double own = 0;
        for (int row : subset) {
            own += fit.residuals[row] * fit.residuals[row];
        }
        return size == h && own <= cost * (1 + ROUNDING);
    }

    private Solution evaluate(double[] coefficients) {
        regression.originalResiduals(coefficients, fit.residuals);
        double objective = fit.sweep.newSelection().trim(fit.residuals, fit.rows(), h, fit.weights);
        if (!Double.isFinite(objective)) {
            throw new BadInputException("every fit that was found has residuals too large to square among its h = " + h
                    + " smallest; lower h, or remove the huge values");
        }
        boolean exact = regression.rounding(coefficients, fit.residuals, h).isExactFit();
        Certificate certificate = exact ? Certificate.optimal(0) : Certificate.of(Certificate.Kind.NONE);
        return Solution.of(
                        coefficients, exact ? 0 : objective, certificate.withStoppedEarly(regression.run.wasStopped()))
                .withSubset(Subsets.rows(fit.weights, h))
                .withKernel(fit.sweep.kernels().name());
    }

    /** Tells whether the objective that was last evaluated differs from a sum of h squares by no more than rounding. */
    private boolean isAttained(double squares, Solution solution) {
        double difference = Math.abs(Math.sqrt(solution.objective()) - Math.sqrt(squares)) - 1e-10 * Math.sqrt(squares);
        return difference <= 0
                || difference
                        <= Math.sqrt(h)
                                * regression
                                        .rounding(solution.coefficients(), fit.residuals, h)
                                        .typical();
    }
}
