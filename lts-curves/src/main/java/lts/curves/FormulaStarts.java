package lts.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.CurveProblem;
import lts.api.Run;
import lts.curves.LevenbergMarquardt.End;

/**
 * The starts of a formula's search. C-steps from a far start keep the rows that it happens to suit, so least squares from there
 * is a start too. A start of the wrong size can lie, or send the first step, where the curve no longer changes with a parameter,
 * as exp(&minus;kx) does not for a large k. Then other sizes and signs are tried.
 */
final class FormulaStarts {
    /** Approximate number of rows for the least-squares fit that brings a user's start near enough. */
    private static final int FIRST_FIT_ROWS = 500;

    /** Number of rescaled starts that are tried if that fit fails. */
    private static final int RESCALINGS = 40;

    /** Number of iterations for each. */
    private static final int RESCALED_ITERATIONS = 50;

    /** Largest rescaling, in powers of ten. */
    private static final double MOST_DECADES = 6;

    /** Number of further starts, of either sign, that are only evaluated, which costs a hundredth of a descent. */
    private static final int SCREENED = 1000;

    /** Number of the best of those that get a descent. */
    private static final int KEPT = 20;

    /** A formula may give one curve for several signs. So other signs than the user's must lower the cost to this share. */
    private static final double CLEARLY_BETTER = 0.99;

    /** A first fit that leaves more than this share of a constant's cost may be at a false minimum. */
    private static final double DOUBTFUL = 0.05;

    /** A final fit that leaves more than this share has not found the curve. */
    private static final double FAILED = 0.5;

    private final CurveProblem problem;
    private final LevenbergMarquardt steps;
    private final Run run;
    private final SplittableRandom random;

    FormulaStarts(CurveProblem problem, LevenbergMarquardt steps, Run run) {
        this.problem = problem;
        this.steps = steps;
        this.run = run;
        this.random = new SplittableRandom(problem.n());
    }

    /** Returns true if a formula's fit is little better than a constant, and its start was worse than one. */
    static boolean areToBlame(CurveProblem problem, double[] end) {
        return problem.shape().isEmpty()
                && leaves(problem, end, FAILED)
                && leaves(problem, problem.starts().get(0), 1);
    }

    /** Returns true if some parameters leave more than a share of the trimmed squares about the median response. */
    private static boolean leaves(CurveProblem problem, double[] parameters, double share) {
        int[] rows = IntStream.iterate(0, i -> i < problem.n(), i -> i + Math.max(1, problem.n() / FIRST_FIT_ROWS))
                .toArray();
        long kept = (long) rows.length * problem.h() / problem.n();
        double median = Arrays.stream(rows)
                .mapToDouble(i -> problem.response(i) / problem.weighted(i, 1))
                .sorted()
                .toArray()[rows.length / 2];
        double constant = trimmed(rows, kept, i -> problem.response(i) - problem.weighted(i, median));
        return constant > 0 && !(trimmed(rows, kept, i -> problem.residual(i, parameters)) <= share * constant);
    }

    private static double trimmed(int[] rows, long kept, IntToDoubleFunction residuals) {
        return Arrays.stream(rows)
                .mapToDouble(residuals)
                .map(r -> r * r)
                .sorted()
                .limit(kept)
                .sum();
    }

    /**
     * Returns the starts, first one from which the others may be reached.
     *
     * @throws BadInputException if the formula cannot be computed at any
     */
    List<double[]> all() {
        List<double[]> starts = new ArrayList<>(problem.starts());
        double[] first = starts.get(0);
        boolean usable = starts.stream().anyMatch(this::canBegin)
                || run.settings().warmStart().filter(this::canBegin).isPresent();
        int[] drawn = IntStream.range(0, problem.n())
                .filter(i -> random.nextInt(problem.n()) < FIRST_FIT_ROWS)
                .toArray();
        // A row that overflows shows the start's size to be wrong, while one that is undefined may be an outlier.
        int[] defined = Arrays.stream(drawn)
                .filter(i -> Double.isFinite(steps.cost(i, first)))
                .toArray();
        boolean overflows = Arrays.stream(drawn).anyMatch(i -> Double.isInfinite(steps.cost(i, first)));
        boolean isGuess = Arrays.stream(first).anyMatch(b -> b != 1);
        if (!usable) {
            double[] other = overflows || !isGuess
                    ? rescaled(steps.minimise(first, drawn, null, 1), first, drawn)
                            .parameters()
                    : first;
            if (!canBegin(other)) {
                throw Answers.badStart(
                        problem, first, IntStream.range(0, problem.n()).toArray(), problem.h());
            }
            return List.of(other);
        }
        if (defined.length > problem.p()) {
            End end = steps.minimise(first, defined, null);
            boolean isFar = leaves(problem, first, 1) && leaves(problem, end.parameters(), DOUBTFUL);
            End best = end.converged() && !isFar ? end : rescaled(end, first, defined);
            // Random starts descend from the first, which is of no use if that leads nowhere.
            starts.add(isFar && !leaves(problem, best.parameters(), DOUBTFUL) ? 0 : starts.size(), best.parameters());
        }
        return starts;
    }

    /** Tries a start at other sizes, ever further off, and then with other signs. Returns the best end. */
    private End rescaled(End known, double[] start, int[] sample) {
        End best = known;
        for (int k = 1; k <= RESCALINGS && !run.shouldStop(); k++) {
            best = better(best, scaled(start, MOST_DECADES * k / RESCALINGS), sample, 1);
        }
        java.util.SortedMap<Double, double[]> screened = new TreeMap<>();
        for (int k = 1; k <= SCREENED && !run.shouldStop(); k++) {
            double[] signed = Arrays.stream(scaled(start, MOST_DECADES * k / SCREENED))
                    .map(b -> random.nextBoolean() ? b : -b)
                    .toArray();
            screened.put(steps.sumOfSquares(signed, sample, null), signed);
        }
        for (double[] signed : screened.values().stream().limit(KEPT).toList()) {
            best = better(best, signed, sample, CLEARLY_BETTER);
        }
        return withSignsOf(start, best, sample);
    }

    /** Gives a parameter its start's sign where that is the same curve, as it is for a width that is squared. */
    private End withSignsOf(double[] start, End end, int[] sample) {
        double[] signed = end.parameters().clone();
        double cost = steps.sumOfSquares(signed, sample, null);
        for (int j = 0; j < signed.length; j++) {
            signed[j] = Math.copySign(signed[j], start[j]);
            if (steps.sumOfSquares(signed, sample, null) != cost) {
                signed[j] = end.parameters()[j];
            }
        }
        return new End(signed, end.cost(), end.status(), end.culprit());
    }

    private double[] scaled(double[] start, double decades) {
        return Arrays.stream(start)
                .map(b -> b * Math.pow(10, random.nextDouble(-decades, decades)))
                .toArray();
    }

    private End better(End known, double[] start, int[] sample, double share) {
        End end = steps.minimise(start, sample, null, RESCALED_ITERATIONS);
        return Double.isFinite(end.cost()) && !(end.cost() >= share * known.cost()) ? end : known;
    }

    private boolean canBegin(double[] start) {
        double[] checked = problem.checked(start);
        return IntStream.range(0, problem.n())
                        .filter(i -> Double.isFinite(steps.cost(i, checked)))
                        .count()
                >= problem.h();
    }
}
