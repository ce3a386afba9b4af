package lts.search.trimming;

import java.util.Arrays;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Solution;
import lts.linalg.data.Frame;
import lts.linalg.data.PreciseSum;
import lts.linalg.data.Sweep;
import lts.linalg.factor.Qr;
import lts.linalg.factor.RationalFit;
import lts.search.engine.Candidate;
import lts.search.engine.Outcome;
import lts.search.regression.Regression;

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

    /** A fifth of the relative 1e-9 that every certificate allows. */
    private static final double SAME_COST = 2e-10;

    /** A fit whose errors grow by less than this misses its subset's least sum of squares by under 1e-12 of it. */
    private static final double WELL_CONDITIONED = 1e9;

    /** Beyond this condition the terms of a residual cancel so far that it is computed in twice the precision. */
    private static final double PLAINLY_EVALUATED = 1e5;

    /** Exact arithmetic takes up to about a second on so many coefficients, or so many products of two cells. */
    private static final int MOST_RATIONAL_COLUMNS = 30;

    private static final double MOST_RATIONAL_PRODUCTS = 2e7;

    /** Exact C-steps only mend the last digits, or the choice among a few far rows. */
    private static final int MOST_RATIONAL_STEPS = 4;

    private final Regression regression;
    private final Concentration fit;
    private final int h;
    private int[] subset = new int[0];
    private double condition;
    private double objective;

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
        return new FinalFit(regression).evaluate(coefficients, true);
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
        double squares = fit.cost() * regression.unit() * regression.unit();
        if (!Double.isFinite(cost(coefficients, false))) {
            // A fit through clipped rows can miss the true ones by too much to square, which a flat one does not.
            return settle(evaluate(regression.original(new double[problem.p()]), true), polish);
        }
        Solution solution = solution(coefficients);
        if (solution.objective() == 0) {
            return solution;
        }
        if (!(condition < PLAINLY_EVALUATED && isClose(squares, solution))) {
            solution = evaluate(coefficients, true);
        }
        // The search saw rounded and clipped values; where that made a difference, what it showed does not hold.
        if (!(condition < WELL_CONDITIONED && isAttained(squares, solution))) {
            return settle(solution, polish);
        }
        return !stable
                ? solution
                : claim(
                        solution.withSubset(subset),
                        swapStable ? Certificate.Kind.SWAP_STABLE : Certificate.Kind.STEP_STABLE);
    }

    private Solution claim(Solution solution, Certificate.Kind kind) {
        return solution.objective() == 0
                ? solution
                : solution.withCertificate(Certificate.of(kind).withStoppedEarly(regression.run.wasStopped()));
    }

    /** Goes on from a subset that floating point could not fit, in exact arithmetic if that is affordable. */
    private Solution settle(Solution doubtful, Polish polish) {
        int p = regression.problem.p();
        double[] unclipped = doubtful.coefficients();
        regression.unclip(unclipped, subset);
        Solution best = better(doubtful, unclipped);
        if (p > MOST_RATIONAL_COLUMNS || (double) h * p * p > MOST_RATIONAL_PRODUCTS) {
            return best;
        }
        for (int step = 0;
                step < (polish == Polish.NONE ? 1 : MOST_RATIONAL_STEPS) && !regression.run.shouldStop();
                step++) {
            RationalFit exact = regression.rationalFit(subset);
            best = better(best, exact.coefficients());
            if (Arrays.equals(subset, best.subset())) {
                return isClose(exact.rss(), best) ? claim(best, Certificate.Kind.STEP_STABLE) : best;
            }
            subset = best.subset();
        }
        return best;
    }

    private Solution better(Solution present, double[] coefficients) {
        return cost(coefficients, true) < present.objective() ? solution(coefficients) : present;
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
        Qr factor = fit.sweep.factor(fit.weights, fit.residuals);
        condition = regression.condition(factor, subset);
        double[] next = factor.leastSquares();
        fit.sweep.kernels().addScaled(1, fit.point, 0, next, 0, next.length);
        double cost = fit.moveTo(next);
        double own = 0;
        for (int row : subset) {
            own += fit.residuals[row] * fit.residuals[row];
        }
        return size == h && own <= cost * (1 + ROUNDING);
    }

    private Solution evaluate(double[] coefficients, boolean precisely) {
        cost(coefficients, precisely);
        return solution(coefficients);
    }

    /** Leaves the residuals of original coefficients in the workspace, with their subset and their objective. */
    private double cost(double[] coefficients, boolean precisely) {
        if (precisely) {
            PreciseSum.residuals(regression.source, coefficients, fit.residuals);
        } else {
            regression.originalResiduals(coefficients, fit.residuals);
        }
        objective = fit.sweep.newSelection().trim(fit.residuals, fit.rows(), h, fit.weights);
        return objective;
    }

    private Solution solution(double[] coefficients) {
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

    private static boolean isClose(double squares, Solution solution) {
        return Math.abs(solution.objective() - squares) <= SAME_COST * squares;
    }

    /** Tells whether the objective that was last evaluated differs from a sum of h squares by no more than rounding. */
    private boolean isAttained(double squares, Solution solution) {
        return isClose(squares, solution)
                || Math.abs(Math.sqrt(solution.objective()) - Math.sqrt(squares))
                        <= Math.sqrt(h)
                                * regression
                                        .rounding(solution.coefficients(), fit.residuals, h)
                                        .typical();
    }
}
