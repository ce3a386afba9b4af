package lts.search.trimming;

import java.util.Arrays;
import java.util.Optional;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Solution;
import lts.linalg.data.PreciseSum;
import lts.linalg.data.Sweep;
import lts.linalg.factor.Qr;
import lts.linalg.factor.RationalFit;
import lts.search.descent.Descent;
import lts.search.regression.DenseRows;
import lts.search.regression.Regression;
import lts.search.residuals.LocalResiduals;
import lts.search.step.Candidate;

/**
 * Turns a search's best candidate into the answer. Normal equations only steered the search: the reported fit comes from an
 * accurate factor ({@link Sweep#factor}) of its subset, its stability is checked afresh, and its objective is computed from the
 * problem's own numbers.
 */
public final class FinalFit {
    /** What may still be done to the candidate. */
    public enum Polish {
        /** Nothing: it is refitted and reported as it is. */
        NONE,
        /**
         * One C-step for a candidate that has not converged, which is then reported with no claim. If that step is in any
         * doubt, and for any other candidate, this is {@link #STEPS}.
         */
        START,
        /** C-steps, should the accurate fit show that it was not quite stable. */
        STEPS,
        /** The same, and the exact adjustment of the intercept. */
        INTERCEPT
    }

    /** The search has converged already, so the accurate steps end within a few unless ties make them cycle. */
    private static final int MOST_ROUNDS = 100;

    /** Standardised residuals with a larger mean square would lose more digits than refining from them gains. */
    private static final double USELESS = 1e6;

    /** A fifth of the relative 1e-9 that every certificate allows. */
    private static final double SAME_COST = 2e-10;

    /** A fit whose errors grow by less than this misses its subset's least sum of squares by under 1e-12 of it. */
    private static final double WELL_CONDITIONED = 1e9;

    /** Beyond this condition the terms of a residual cancel so far that it is computed in twice the precision. */
    private static final double PLAINLY_EVALUATED = 1e5;

    /** Maximum number of coefficients for exact arithmetic, which then takes up to about a second. */
    private static final int MOST_RATIONAL_COLUMNS = 30;

    /** Maximum number of products of two cells, for the same time. */
    private static final double MOST_RATIONAL_PRODUCTS = 2e7;

    /** Exact C-steps only mend the last digits, or the choice among a few far rows. */
    private static final int MOST_RATIONAL_STEPS = 4;

    private final Regression regression;
    private final LocalResiduals fit;
    private final int h;
    private int[] subset = new int[0];
    private double condition;
    private double objective;

    private FinalFit(Regression regression) {
        this.regression = regression;
        this.h = regression.problem.h();
        this.fit = new LocalResiduals(new Sweep(regression.data, regression.kernels(), regression.workers()));
    }

    /** Returns the solution, certified as far as the candidate's own claim and the checks here allow. */
    public static Solution of(Regression regression, Candidate best, Polish polish) {
        FinalFit fit = new FinalFit(regression);
        if (polish != Polish.START || best.stability() != Certificate.Kind.NONE) {
            return fit.finish(best, polish);
        }
        return fit.afterOneStep(best)
                .orElseGet(() -> fit.finish(
                        new TrimmedSteps(DenseRows.all(regression, regression.workers())).refine(best), polish));
    }

    /** A fit from a sample may lack a rare level, or rest on clipped values; then this gives nothing. */
    private Optional<Solution> afterOneStep(Candidate start) {
        OrthogonalSteps steps = new OrthogonalSteps(fit, h);
        double before = steps.cost(start.coefficients());
        if (!(before < USELESS * h) || regression.problem.p() == 1) {
            return Optional.empty();
        }
        double[] point = steps.step(start.coefficients());
        Qr factor = steps.factor().orElseThrow();
        if (!factor.hasFullRank() || !(regression.condition(factor, subset) < PLAINLY_EVALUATED)) {
            return Optional.empty();
        }
        double[] coefficients = regression.original(point);
        return cost(coefficients, false) <= before * regression.unit() * regression.unit()
                ? Optional.of(solution(coefficients))
                : Optional.empty();
    }

    /** Returns the solution at given original coefficients, with no claim unless they fit exactly. */
    public static Solution at(Regression regression, double[] coefficients) {
        return new FinalFit(regression).evaluate(coefficients, true);
    }

    private Solution finish(Candidate best, Polish polish) {
        Problem problem = regression.problem;
        Candidate start = best;
        if (polish != Polish.NONE && problem.hasIntercept() && (problem.p() == 1 || polish == Polish.INTERCEPT)) {
            TrimmedSteps steps = new TrimmedSteps(DenseRows.all(regression, regression.workers()));
            start = problem.p() == 1
                    ? Candidate.at(steps.adjustIntercept(new double[1]))
                    : steps.refineWithIntercept(best);
        }
        Descent.End end = refit(start, polish);
        boolean swapStable = best.stability() == Certificate.Kind.SWAP_STABLE && Arrays.equals(subset, best.rows());
        double[] coefficients = regression.original(end.point());
        double squares = end.cost() * regression.unit() * regression.unit();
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
        return !end.converged()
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

    /**
     * Fits the candidate's subset, and takes C-steps from there if the polish allows. The result has converged if no other
     * rows do better at it than those of {@link #subset}, whose fit it is.
     */
    private Descent.End refit(Candidate start, Polish polish) {
        OrthogonalSteps steps = new OrthogonalSteps(fit, h);
        double[] point = start.coefficients();
        boolean useless = !(steps.cost(point) < USELESS * h);
        subset = start.rows().length > 0 ? start.rows() : Subsets.rows(fit.weights(), h);
        if (useless) {
            point = new double[point.length];
            fit.moveTo(point);
        }
        if (start.rows().length > 0) {
            Subsets.weights(subset, fit.weights());
        }
        point = steps.step(point);
        double cost = steps.cost(point);
        if (!isOwnCost(cost) && polish != Polish.NONE) {
            Descent.End end = new Descent(MOST_ROUNDS, false, TrimmedSteps.ROUNDING, regression.run::shouldStop)
                    .from(steps, point, cost);
            subset = Subsets.rows(fit.weights(), h);
            condition = regression.condition(steps.factor().orElseThrow(), subset);
            return end;
        }
        condition = regression.condition(steps.factor().orElseThrow(), subset);
        return new Descent.End(point, cost, isOwnCost(cost));
    }

    private boolean isOwnCost(double cost) {
        double[] residuals = fit.values();
        double own = 0;
        for (int row : subset) {
            own += residuals[row] * residuals[row];
        }
        return subset.length == h && own <= cost * (1 + TrimmedSteps.ROUNDING);
    }

    private Solution evaluate(double[] coefficients, boolean precisely) {
        cost(coefficients, precisely);
        return solution(coefficients);
    }

    /** Leaves the residuals of original coefficients in the workspace, with their subset and their objective. */
    private double cost(double[] coefficients, boolean precisely) {
        if (precisely) {
            PreciseSum.residuals(regression.source, coefficients, fit.values());
        } else {
            regression.originalResiduals(coefficients, fit.values());
        }
        objective = fit.trim(h);
        return objective;
    }

    private Solution solution(double[] coefficients) {
        if (!Double.isFinite(objective)) {
            throw new BadInputException("every fit that was found has residuals too large to square among its h = " + h
                    + " smallest; lower h, or remove the huge values");
        }
        boolean exact = regression.rounding(coefficients, fit.values(), h).isExactFit();
        Certificate certificate = exact ? Certificate.optimal(0) : Certificate.of(Certificate.Kind.NONE);
        return Solution.of(
                        coefficients, exact ? 0 : objective, certificate.withStoppedEarly(regression.run.wasStopped()))
                .withSubset(Subsets.rows(fit.weights(), h))
                .withKernelFrom(fit.sweep().kernels()::name);
    }

    private static boolean isClose(double squares, Solution solution) {
        return Math.abs(solution.objective() - squares) <= SAME_COST * squares;
    }

    /** Returns true if the objective that was last evaluated differs from a sum of h squares by no more than rounding. */
    private boolean isAttained(double squares, Solution solution) {
        return isClose(squares, solution)
                || Math.abs(Math.sqrt(solution.objective()) - Math.sqrt(squares))
                        <= Math.sqrt(h)
                                * regression
                                        .rounding(solution.coefficients(), fit.values(), h)
                                        .typical();
    }
}
