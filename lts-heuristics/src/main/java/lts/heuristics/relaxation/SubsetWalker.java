package lts.heuristics.relaxation;

import java.util.Arrays;
import java.util.SplittableRandom;
import lts.api.Certificate;
import lts.linalg.data.ColumnPasses;
import lts.linalg.data.Sampling;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;
import lts.search.descent.Descent;
import lts.search.engine.Minimum;
import lts.search.engine.Seeds;
import lts.search.engine.Walker;
import lts.search.step.Candidate;
import lts.search.trimming.Subsets;

/**
 * The algorithm of Critchley et al., section 6, on any subset function. A move between vertices is only a proposal: it
 * stands if it lowers the value, which is their adapted form and changes nothing for a gravitational function.
 */
final class SubsetWalker implements Walker, Descent.Method {
    /** Number of rows on either side of the border among which polishing tries the exact value of each exchange. */
    private static final int BORDER = 3;

    /** From this many rows on, steps shrink so steadily that extrapolating the gradient pays, and single exchanges do not. */
    private static final int LENGTHENED_FROM = 2000;

    /** Approximate cost of a value with its gradient, in C-steps of a regression. */
    private static final long EVALUATION_PASSES = 4;

    /** A set on which the function is undefined grows by 1/{@value} of its size, so that few evaluations are needed. */
    private static final int GROWTH = 4;

    /**
     * As in regression, a restart takes up to {@value} times an elemental set. Without one, it drops up to 1/{@value} of
     * the rows.
     */
    private static final int RESTART_SIZES = 4;

    private final SubsetLandscape landscape;
    private final int n;
    private final int h;
    private final Kernels kernels;
    private final KthSelector selection;
    private double[] weights;
    private double[] gradient;
    private double[] trialWeights;
    private double[] trialGradient;
    private double value;

    /** Whether the value and the gradient are those of the weights. */
    private boolean isEvaluated;

    private long work;

    SubsetWalker(SubsetLandscape landscape, Workers workers) {
        this.landscape = landscape;
        this.n = landscape.rows();
        this.h = landscape.h;
        this.kernels = Kernels.forSize((long) n * landscape.dimension());
        this.selection = new ColumnPasses(kernels, workers).selection(n);
        this.weights = new double[Block.pad(n)];
        this.gradient = new double[weights.length];
        this.trialWeights = new double[weights.length];
        this.trialGradient = new double[weights.length];
    }

    /** Evaluates the function, and shifts the gradient so that no entry is negative. */
    private double evaluate(double[] at, double[] slopes) {
        double found = landscape.function.evaluate(at, slopes);
        work += EVALUATION_PASSES * n;
        shift(slopes);
        return Double.isNaN(found) ? Double.POSITIVE_INFINITY : found;
    }

    private void shift(double[] slopes) {
        double least = kernels.least(slopes, n);
        if (least < 0) {
            kernels.standardise(slopes, 0, n, Math.max(least, -Double.MAX_VALUE), 1, Double.MAX_VALUE);
        }
    }

    @Override
    public Candidate start(long number, SplittableRandom random) {
        isEvaluated = false;
        int kinds = landscape.origin == SubsetLandscape.Origin.MIXED ? 3 : 2;
        int kind = (int) ((number + kinds - 1L) % kinds);
        if (landscape.origin == SubsetLandscape.Origin.ELEMENTAL || kind == 2) {
            int size = landscape.function.elementalSize();
            return grow(Sampling.subset(n, size == 0 ? h : Math.min(size, h), random), random);
        }
        if (number == 0) {
            Arrays.fill(weights, 0, n, (double) h / n);
            return descend();
        }
        // A vertex and the descent from it are two starts, so they share one stream.
        Subsets.weights(
                Sampling.subset(n, h, Seeds.stream(landscape.run.settings().seed(), Seeds.Use.STARTS, number - kind)),
                weights);
        Candidate vertex = landscape.candidate(weights, Double.POSITIVE_INFINITY, Certificate.Kind.NONE);
        if (kind == 0) {
            return vertex;
        }
        double before = landscape.function.isGravitational() ? Double.POSITIVE_INFINITY : evaluate(weights, gradient);
        Candidate end = descend();
        return end.cost() < before ? end : vertex;
    }

    @Override
    public Candidate startFrom(int[] rows, int steps) {
        return improve(grow(rows, new SplittableRandom(0)), steps, Double.POSITIVE_INFINITY);
    }

    private Candidate descend() {
        ProjectedGradient.descend(landscape.function, weights, gradient, landscape.run);
        for (int i = 0; i < n; i++) {
            gradient[i] = 1 - weights[i];
        }
        selection.trim(gradient, n, h, weights);
        return landscape.candidate(weights, evaluate(weights, gradient), Certificate.Kind.NONE);
    }

    /** Adds random rows to a small set until the function is defined on it, and returns the subset that it points to. */
    private Candidate grow(int[] rows, SplittableRandom random) {
        isEvaluated = false;
        Subsets.weights(rows, weights);
        int size = rows.length;
        while (size < h && !Double.isFinite(evaluate(weights, gradient))) {
            for (int wanted = Math.min(h, size + 1 + size / GROWTH); size < wanted; ) {
                int row = random.nextInt(n);
                size += weights[row] == 0 ? 1 : 0;
                weights[row] = 1;
            }
        }
        if (size != h) {
            selection.trim(gradient, n, h, weights);
        }
        return landscape.candidate(weights, Double.POSITIVE_INFINITY, Certificate.Kind.NONE);
    }

    /** Evaluates a candidate, unless the workspace is there already. */
    private void moveTo(Candidate candidate) {
        landscape.weights(candidate, trialWeights);
        if (!isEvaluated || !Arrays.equals(weights, trialWeights)) {
            value = evaluate(trialWeights, trialGradient);
            takeTrial();
        } else {
            // The count of work must not depend on what came before.
            work += EVALUATION_PASSES * n;
        }
        if (candidate.rows().length != h) {
            selection.trim(gradient, n, h, weights);
            value = evaluate(weights, gradient);
        }
    }

    /** Returns the row of the given weight whose derivative, times the sign, is greatest. */
    private int extreme(double[] among, double weight, double sign) {
        int chosen = -1;
        double best = Double.NaN;
        for (int i = 0; i < n; i++) {
            // Rows of another weight are marked down, which spares a branch that no processor could predict.
            double score = sign * gradient[i] - Math.abs(among[i] - weight) * Double.MAX_VALUE;
            if (!(score <= best) && among[i] == weight && (chosen < 0 || score > best)) {
                chosen = i;
                best = score;
            }
        }
        return chosen;
    }

    /** A point of the descent is a score for each row, and stands for the h rows of lowest score. */
    @Override
    public double cost(double[] scores) {
        double[] shifted = scores;
        if (kernels.least(scores, n) < 0) {
            shifted = scores.clone();
            shift(shifted);
        }
        selection.trim(shifted, n, h, trialWeights);
        if (!Arrays.equals(weights, trialWeights)) {
            value = evaluate(trialWeights, trialGradient);
            takeTrial();
        }
        return value;
    }

    /** The gradient as scores swaps every pair that goes downhill; otherwise one pair is swapped. */
    @Override
    public double[] step(double[] scores) {
        if (landscape.swap == SubsetLandscape.Swap.MAX) {
            return gradient.clone();
        }
        double[] next = scores.clone();
        if (!isStable()) {
            next[extreme(weights, 1, 1)] = 1;
            next[extreme(weights, 0, -1)] = 0;
        }
        return next;
    }

    private Descent.End swap(int mostSteps, boolean lengthens) {
        double[] scores = weights.clone();
        kernels.standardise(scores, 0, n, 1, -1, 1);
        return new Descent(mostSteps, lengthens, 0, landscape.run::shouldStop).from(this, scores, value);
    }

    private void proposeExchange(int leaving, int entering) {
        System.arraycopy(weights, 0, trialWeights, 0, n);
        trialWeights[leaving] = 0;
        trialWeights[entering] = 1;
    }

    private boolean isStable() {
        return h == n || !(gradient[extreme(weights, 1, 1)] > gradient[extreme(weights, 0, -1)]);
    }

    private boolean acceptIfLower() {
        double found = evaluate(trialWeights, trialGradient);
        if (!(found < value)) {
            return false;
        }
        value = found;
        takeTrial();
        return true;
    }

    private void takeTrial() {
        isEvaluated = true;
        double[] spare = weights;
        weights = trialWeights;
        trialWeights = spare;
        spare = gradient;
        gradient = trialGradient;
        trialGradient = spare;
    }

    @Override
    public Candidate improve(Candidate from, int steps, double bar) {
        moveTo(from);
        swap(steps, false);
        return landscape.candidate(weights, value, Certificate.Kind.NONE);
    }

    @Override
    public Candidate refine(Candidate from) {
        moveTo(from);
        return converge();
    }

    private Candidate converge() {
        boolean converged = swap(Integer.MAX_VALUE, n >= LENGTHENED_FROM && landscape.swap == SubsetLandscape.Swap.MAX)
                .converged();
        boolean stable = converged && value < Double.POSITIVE_INFINITY && isStable();
        return landscape.candidate(weights, value, stable ? Certificate.Kind.STEP_STABLE : Certificate.Kind.NONE);
    }

    @Override
    public Candidate polish(Candidate refined) {
        if (n >= LENGTHENED_FROM) {
            return refined;
        }
        moveTo(refined);
        Candidate current = refined;
        while (!landscape.run.shouldStop() && exchangeAtBorder()) {
            Candidate next = converge();
            // An exchange of equal rows can gain by rounding alone, and be undone for ever.
            if (!Minimum.beats(next.cost(), current.cost())) {
                break;
            }
            current = next;
        }
        return current;
    }

    private boolean exchangeAtBorder() {
        int size = Math.min(BORDER, Math.min(h, n - h));
        int[] leaving = new int[size];
        int[] entering = new int[size];
        System.arraycopy(weights, 0, trialWeights, 0, n);
        for (int k = 0; k < size; k++) {
            leaving[k] = extreme(trialWeights, 1, 1);
            entering[k] = extreme(trialWeights, 0, -1);
            trialWeights[leaving[k]] = -1;
            trialWeights[entering[k]] = -1;
        }
        for (int sum = 0; sum < size; sum++) {
            for (int k = 0; k <= sum; k++) {
                proposeExchange(leaving[k], entering[sum - k]);
                if (acceptIfLower()) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public Candidate startNear(Candidate refined, SplittableRandom random) {
        landscape.weights(refined, weights);
        int[] kept = Subsets.rows(weights, h);
        int least = landscape.function.elementalSize();
        int size = least == 0
                ? h - 1 - random.nextInt(1 + h / RESTART_SIZES)
                : least + random.nextInt((RESTART_SIZES - 1) * least);
        int[] rows = Sampling.subset(h, Math.max(1, Math.min(size, h - 1)), random);
        Arrays.setAll(rows, k -> kept[rows[k]]);
        int outsider = random.nextInt(n);
        if (weights[outsider] == 0) {
            rows[random.nextInt(rows.length)] = outsider;
        }
        return grow(rows, random);
    }

    @Override
    public double[] misfits(Candidate candidate) {
        moveTo(candidate);
        for (int i = 0; i < n; i++) {
            trialGradient[i] = Math.sqrt(gradient[i]);
        }
        return trialGradient;
    }

    /** By Euler's theorem the kept derivatives add up to the rise, where the value is a sum of squares or a log determinant. */
    @Override
    public double sensitivity(Candidate candidate) {
        moveTo(candidate);
        return kernels.dot(weights, 0, gradient, 0, n);
    }

    /** For a log determinant this is about 1, so that the spread is a share of the determinant. */
    @Override
    public double costScale(Candidate candidate) {
        return sensitivity(candidate) / landscape.dimension();
    }

    @Override
    public long work() {
        return work;
    }
}
