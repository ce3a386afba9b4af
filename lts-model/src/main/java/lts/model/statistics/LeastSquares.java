package lts.model.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.api.Problem;
import lts.api.Solution;
import lts.linalg.data.Dataset;
import lts.linalg.data.Frame;
import lts.linalg.data.Rounding;
import lts.linalg.data.Source;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.factor.PseudoInverse;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/** Least squares on chosen rows of a problem, by {@link Sweep#factor} in a robust frame. A model that is not linear in its
 * coefficients overrides the residuals and the refit, and is these rows where it is linearised. For one thread. */
public class LeastSquares {
    /** A row of this share of each column makes a factor regular, and changes other leverages by its square. */
    private static final double RIDGE = 1e-7;

    private final Problem problem;
    private final Source source;
    private final Frame frame;
    private final Sweep standardised;
    private final Sweep original;
    private double @Nullable [] factored;
    private @Nullable Qr factor;

    public LeastSquares(Problem problem, int threads) {
        this.problem = problem;
        this.source = new Source(problem.n(), problem.p() + 1, problem::get, problem::copy);
        Kernels kernels = Kernels.forSize(source.cells());
        this.frame = problem.isPenalised()
                ? Frame.identity(problem.p())
                : new Frame(source, problem.hasIntercept(), kernels);
        this.standardised = new Sweep(Dataset.lean(source, frame, kernels), kernels, new Workers(threads));
        this.original = new Sweep(Dataset.lean(source, null, kernels), kernels, new Workers(threads));
    }

    public Problem problem() {
        return problem;
    }

    public Kernels kernels() {
        return original.kernels();
    }

    /** Returns the passes over single columns, on this object's threads. */
    public Sweep sweep() {
        return original;
    }

    /** Returns an array with room for a value for each row. */
    public double[] newColumn() {
        return original.newColumn();
    }

    public void residuals(double[] coefficients, double[] out) {
        original.residuals(coefficients, out);
    }

    /** Returns the number of some residuals within a limit, and their sum of squares. */
    public Window within(double[] residuals, double limit) {
        double[] part = new double[Math.min(problem.n(), Block.CAPACITY)];
        double squares = 0;
        for (int at = 0; at < problem.n(); at += part.length) {
            int size = Math.min(part.length, problem.n() - at);
            System.arraycopy(residuals, at, part, 0, size);
            squares += kernels().trim(part, size, limit, part);
        }
        return new Window(original.count(residuals, problem.n(), limit), squares);
    }

    /** Returns the weighted sum of squares of some residuals, to which a row without weight adds nothing, however far off. */
    public double sumOfSquares(double[] residuals, double[] weights) {
        return original.columns().sum(problem.n(), (kernels, at, size) -> {
            double squares = 0;
            for (int i = at; i < at + size; i++) {
                squares += weights[i] > 0 ? weights[i] * residuals[i] * residuals[i] : 0;
            }
            return squares;
        });
    }

    public Rounding rounding(double[] coefficients, double[] residuals, int kept) {
        return new Rounding(source, coefficients, residuals, kept, kernels());
    }

    /** Returns a weight of 1 for each row. */
    public double[] ones() {
        double[] all = newColumn();
        Arrays.fill(all, 1);
        return all;
    }

    public double[] weighted(double[] weights) {
        return frame.toOriginal(standardised.factor(weights, null).leastSquares());
    }

    /** Returns the fit to all the rows; NaN if some value is so vast that the frame has clipped it. */
    public double[] ordinary() {
        Qr all = factor(ones());
        double[] fit = frame.toOriginal(all.leastSquares());
        if (IntStream.rangeClosed(0, problem.p()).anyMatch(j -> !(all.columnLength(j) < Frame.CLIP / 2))) {
            Arrays.fill(fit, Double.NaN);
        }
        return fit;
    }

    /**
     * A least-squares fit.
     *
     * @param rows those in which it is linear
     * @param factor that of their weighted columns
     */
    public record Refit(LeastSquares rows, double[] coefficients, Qr factor) {}

    /**
     * Fits the weighted rows, as the least change to earlier coefficients, so that those that the rows leave open stay as they
     * were. Replaces the earlier coefficients' residuals by the new ones.
     */
    public Refit refit(double[] earlier, double[] residuals, double[] weights) {
        Qr own = factorWith(residuals, weights);
        double[] coefficients = moved(earlier, own);
        residuals(coefficients, residuals);
        return new Refit(this, coefficients, own);
    }

    /** Returns true if these rows are the model itself, so that a fit is what their factor gives. Subclasses linearise another. */
    public final boolean isLinear() {
        return getClass() == LeastSquares.class;
    }

    /** Returns a copy of some of the standardised rows, with a response that {@link #factorWith} has left. */
    public Sweep part(int[] rows, double[] response) {
        Workers workers = standardised.workers();
        return new Sweep(standardised.data().sample(rows, response, kernels(), workers), kernels(), workers);
    }

    /** Returns the rows in which another solution is linear. */
    public LeastSquares at(Solution solution) {
        return this;
    }

    /** Returns what is to be said of the solver's answer, given that the estimate has come to these rows. */
    public List<Notice> notices(Solution solution) {
        return solution.notices();
    }

    /** Tells whether the fit that led to these rows reached its minimum, as a linear one always does. */
    public boolean isConverged() {
        return true;
    }

    /** Returns the model that these rows only approximate, if they do. */
    public Optional<NonlinearRows> nonlinear() {
        return Optional.empty();
    }

    /** Returns true if a time limit or a cancellation has cut short the fit that led to these rows. */
    public boolean isOutOfTime() {
        return false;
    }

    /** Returns a row's fitted value, times the root of its prior weight. */
    public double fitted(int row, double[] coefficients) {
        double sum = 0;
        for (int j = 0; j < coefficients.length; j++) {
            sum += coefficients[j] * problem.get(row, j);
        }
        return sum;
    }

    /** Corrects the leverages of the rows without weight, where taking one in would not move the fit as they say. */
    public void correctLeverages(double[] weights, IntToDoubleFunction spreads, double[] leverages) {}

    /** Returns the factor of the weighted rows with some residuals, which it overwrites, as their response. */
    public Qr factorWith(double[] residuals, double[] weights) {
        for (int i = 0; i < problem.n(); i++) {
            residuals[i] = Double.isNaN(residuals[i]) ? 0 : residuals[i];
        }
        kernels().standardise(residuals, 0, problem.n(), 0, 1 / frame.unit(problem.p()), Frame.CLIP);
        return standardised.factor(weights, residuals);
    }

    /** Returns coefficients plus the least-squares fit to their residuals, whose factor is given. */
    public double[] moved(double[] earlier, Qr factor) {
        double[] fit = frame.changeToOriginal(factor.leastSquares());
        kernels().addScaled(1, earlier, 0, fit, 0, fit.length);
        return fit;
    }

    /** Returns the whole of the standardised X&prime;WX. */
    public Square gram(double[] weights) {
        int p = problem.p();
        double[] upper = new double[(p + 1) * (p + 1)];
        standardised.gram(weights, null, upper);
        return Square.of(p, (j, k) -> upper[Math.min(j, k) * (p + 1) + Math.max(j, k)]);
    }

    public Frame frame() {
        return frame;
    }

    /** Returns the factor of the weighted standardised rows. */
    public Qr factor(double[] weights) {
        return standardised.factor(weights, null);
    }

    /** Does the same for weights that never change, and remembers the last answer. */
    public Qr factorOnce(double[] weights) {
        Qr known = factored == weights && factor != null ? factor : factor(weights);
        factored = weights;
        factor = known;
        return known;
    }

    /** Returns each row's x&prime;(X&prime;WX)<sup>&minus;1</sup>x, which is vast for one off the space of the weighted rows. */
    public double[] leverages(Qr factor) {
        double[] leverages = newColumn();
        standardised.squaredNorms(whitener(factor, problem.p(), kernels()), problem.p(), leverages);
        return leverages;
    }

    /** Returns a value over the root of a row's leverage, for a row so far out that the frame clips it and that would overflow. */
    public double overRootLeverage(double value, Qr factor, int row) {
        int p = problem.p();
        int excess = IntStream.range(0, p)
                        .map(j -> Math.getExponent(problem.get(row, j)) - Math.getExponent(frame.unit(j)))
                        .max()
                        .orElse(0)
                - Math.getExponent(Math.sqrt(Frame.CLIP));
        // Beside the shrunken row the frame's centres are still negligible.
        Source shrunken = Source.of(1, p + 1, (i, j) -> Math.scalb(problem.get(row, j), -excess));
        Sweep one = new Sweep(Dataset.view(shrunken, frame), Kernels.scalar(), Workers.ALONE);
        double[] leverage = one.newColumn();
        one.squaredNorms(whitener(factor, p, one.kernels()), p, leverage);
        return Math.scalb(value, -excess) / Math.sqrt(leverage[0]);
    }

    /** Returns the triangle whose product with a row has that leverage as its squared length. */
    public static double[] whitener(Qr factor, int p, Kernels kernels) {
        Qr full = factor;
        if (!factor.hasFullRank()) {
            full = Qr.of(factor.toArray(), kernels);
            for (int j = 0; j < p; j++) {
                double[] ridge = new double[p + 1];
                ridge[j] = RIDGE * Math.max(1, factor.columnLength(j));
                full.insert(ridge);
            }
        }
        return full.whitener(p);
    }

    /** Returns the standardised Xv. */
    public double[] times(double[] vector) {
        double[] product = newColumn();
        standardised.times(vector, product);
        return product;
    }

    /** Returns for each original coefficient the v for which the standardised Xv is how far it moves with each row's response. */
    public double[][] pulls(Qr factor) {
        int p = problem.p();
        double[] inverse = inverseGram(factor);
        double[][] pulls = new double[p][p];
        for (int k = 0; k < p; k++) {
            double[] change = frame.changeToOriginal(Arrays.copyOfRange(inverse, k * p, (k + 1) * p));
            for (int j = 0; j < p; j++) {
                pulls[j][k] = change[j] / frame.unit(p);
            }
        }
        return pulls;
    }

    /** Returns how far the coefficients move for each unit of a row's response. */
    public double[] influence(Qr factor, int row, double weight) {
        double[] x = new double[problem.p() + 1];
        double[] change = new double[problem.p()];
        standardised.data().row(row, x);
        factor.solve(x, change);
        kernels().standardise(change, 0, change.length, 0, weight / frame.unit(problem.p()), Double.MAX_VALUE);
        return frame.changeToOriginal(change);
    }

    /** Returns &sigma;&sup2;(X&prime;WX)<sup>&minus;1</sup>, by a generalised inverse if X is singular. */
    public Covariance covariance(Qr factor, double sigma) {
        return toOriginal(inverseGram(factor), sigma);
    }

    /** Returns &sigma;&sup2;(X&prime;WX)<sup>&minus;1</sup>X&prime;MX(X&prime;WX)<sup>&minus;1</sup>, for the diagonal M. */
    public Covariance sandwich(Qr factor, double[] middle, double sigma) {
        Square inverse = new Square(problem.p(), inverseGram(factor));
        return toOriginal(inverse.times(gram(middle)).times(inverse).entries(), sigma);
    }

    /** Returns the standardised (X&prime;WX)<sup>&minus;1</sup>, stored by rows, by a generalised inverse if X is singular. */
    public double[] inverseGram(Qr factor) {
        return factor.hasFullRank()
                ? factor.inverseGram()
                : PseudoInverse.of(factor, problem.p()).inverseGram();
    }

    /** Converts the covariance of the standardised X's coefficients, stored by rows and in units of &sigma;&sup2;. */
    public Covariance toOriginal(double[] matrix, double sigma) {
        double[] scaled = Arrays.stream(matrix)
                .map(entry -> entry * Math.pow(sigma / frame.unit(problem.p()), 2))
                .toArray();
        return new Covariance(frame.covarianceToOriginal(scaled), frame.covarianceRoot(scaled));
    }
}
