package lts.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The final estimate of an estimator that brings its own scale and inference, as S, tau and MM do. Immutable. A solution
 * without one is finished by the usual reweighted least squares.
 */
public final class Estimate {
    /** Filled before it is handed to the constructor, and never changed afterwards. */
    private static final class Extras {
        double[][] covariance = new double[0][];
        double[][] root = new double[0][];
        double[] weights = new double[0];
        double correction = 1;
        boolean pooled;
        double[][] effects = new double[0][];
        Supplier<Optional<Linearisation>> linearisation = Optional::empty;

        @Nullable
        MStep mStep;

        Extras copy() {
            Extras copy = new Extras();
            copy.covariance = covariance;
            copy.root = root;
            copy.weights = weights;
            copy.correction = correction;
            copy.mStep = mStep;
            copy.pooled = pooled;
            copy.effects = effects;
            copy.linearisation = linearisation;
            return copy;
        }
    }

    private final double[] coefficients;
    private final double scale;
    private final Extras extras;

    private Estimate(double[] coefficients, double scale, Extras extras) {
        this.coefficients = coefficients;
        this.scale = scale;
        this.extras = extras;
    }

    private Estimate with(Consumer<Extras> change) {
        Extras next = extras.copy();
        change.accept(next);
        return new Estimate(coefficients, scale, next);
    }

    /** Returns an estimate with a residual scale that is consistent at the normal, and 0 for an exact fit. */
    public static Estimate of(double[] coefficients, double scale) {
        if (!(scale >= 0 && Double.isFinite(scale))) {
            throw new IllegalArgumentException("a scale must be finite and not negative, not " + scale);
        }
        return new Estimate(Solution.finiteCopy(coefficients, "the estimate"), scale, new Extras());
    }

    /** Returns this estimate with the p by p covariance of its coefficients. */
    public Estimate withCovariance(double[][] matrix) {
        return withCovariance(matrix, false);
    }

    /**
     * Returns this estimate with a covariance that takes every row's error to have the same variance. Unlike one made of each
     * row's own residual, it needs nothing added for a row that the fit passes through.
     */
    public Estimate withPooledCovariance(double[][] matrix) {
        return withCovariance(matrix, true);
    }

    private Estimate withCovariance(double[][] matrix, boolean pooled) {
        int p = coefficients.length;
        if (matrix.length != p || Arrays.stream(matrix).anyMatch(row -> row.length != p)) {
            throw new IllegalArgumentException("the covariance must be " + p + " by " + p);
        }
        return with(next -> {
            next.covariance = copy(matrix);
            next.pooled = pooled;
            next.root = new double[0][];
        });
    }

    /**
     * Returns this estimate with vectors v whose products vv&prime; add up to its covariance. Found in well-scaled
     * coordinates, they keep the digits that the matrix loses when a regressor lies far from 0.
     */
    public Estimate withCovarianceRoot(double[][] vectors) {
        if (Arrays.stream(vectors).anyMatch(vector -> vector.length != coefficients.length)) {
            throw new IllegalArgumentException("each vector must have " + coefficients.length + " entries");
        }
        return with(next -> next.root = copy(vectors));
    }

    /**
     * Returns this estimate with the weight w that it gives each row. From the weighted total and residual sums of squares T
     * and E, a model reports the R&sup2; of Renaud and Victoria-Feser, (T &minus; E)/(T &minus; E + aE).
     *
     * @param a the mean of w over the mean of u&sup2;w for a standard normal u; 1 for least squares
     */
    public Estimate withRowWeights(double[] values, double a) {
        return with(next -> {
            next.weights = values.clone();
            next.correction = a;
        });
    }

    /** Returns this estimate with the M-step that gave its coefficients. */
    public Estimate withMStep(MStep step) {
        return with(next -> next.mStep = Objects.requireNonNull(step));
    }

    /** Returns this estimate with the means to linearise it, which are called only if someone asks. */
    public Estimate withLinearisation(Supplier<Optional<Linearisation>> source) {
        return with(next -> next.linearisation = Objects.requireNonNull(source));
    }

    /** Returns this estimate with the effect of each level of each {@linkplain Solver#solveAbsorbing absorbed} factor. */
    public Estimate withEffects(double[][] effects) {
        return with(next -> next.effects = Arrays.stream(effects)
                .map(each -> Solution.finiteCopy(each, "a factor"))
                .toArray(double[][]::new));
    }

    private static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    /** Returns a copy of the coefficients. */
    public double[] coefficients() {
        return coefficients.clone();
    }

    /** Returns the scale of the residuals. */
    public double scale() {
        return scale;
    }

    /** Returns a copy of the coefficients' covariance, if it is known. */
    public Optional<double[][]> covariance() {
        return extras.covariance.length == 0 ? Optional.empty() : Optional.of(copy(extras.covariance));
    }

    /** Returns a copy of the vectors whose products add up to the covariance; empty if they are not known. */
    public double[][] covarianceRoot() {
        return copy(extras.root);
    }

    /** Returns a copy of the rows' weights; empty if they are not known. */
    public double[] rowWeights() {
        return extras.weights.clone();
    }

    /** Returns the constant a that came with the row weights. */
    public double rSquaredCorrection() {
        return extras.correction;
    }

    /** Returns the M-step that gave the coefficients, if the estimator ends with one and the fit is not exact. */
    public Optional<MStep> mStep() {
        return Optional.ofNullable(extras.mStep);
    }

    /** Returns true if the covariance came from {@link #withPooledCovariance}. */
    public boolean isCovariancePooled() {
        return extras.pooled;
    }

    /** Linearises the estimate, in a few passes over the rows; nothing if its solver cannot, or it is no regular minimum. */
    public Optional<Linearisation> linearise() {
        return extras.linearisation.get();
    }

    /** Returns a copy of the effects of each absorbed factor's levels; empty if none was absorbed. */
    public double[][] effects() {
        return copy(extras.effects);
    }

    @Override
    public String toString() {
        return "Estimate[coefficients " + Brief.of(coefficients) + ", scale " + scale + "]";
    }
}
