package lts.search.regression;

import java.util.Objects;
import lts.linalg.data.Dataset;
import lts.linalg.data.SubsetGram;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.factor.Cholesky;
import lts.linalg.order.KthSelector;
import lts.search.step.Rows;
import lts.search.step.Vectors;
import org.jspecify.annotations.Nullable;

/** The rows of a regression, or a sample of them, with one thread's workspace. The built-in steps also use its sweep. */
public final class DenseRows implements Rows {
    public final Regression regression;
    public final Sweep sweep;
    private final int h;
    private final KthSelector selection;
    private final Vectors vectors;
    private final boolean standardised;
    private @Nullable SubsetGram subsetGram;
    private @Nullable Cholesky cholesky;
    private double[] trimmed = new double[0];
    private long work;

    /** Views standardised rows. */
    public DenseRows(Regression regression, Dataset data, int h, Workers workers) {
        this(regression, data, h, workers, true);
    }

    private DenseRows(Regression regression, Dataset data, int h, Workers workers, boolean standardised) {
        this.regression = regression;
        this.sweep = new Sweep(data, regression.kernels(), workers);
        this.h = h;
        this.selection = sweep.newSelection();
        this.vectors = new KernelVectors(sweep.kernels());
        this.standardised = standardised;
    }

    /** Views all the rows. */
    public static DenseRows all(Regression regression, Workers workers) {
        return new DenseRows(regression, regression.data, regression.problem.h(), workers);
    }

    /** Returns the rows that the search handed to a built-in solver, as what they are. */
    public static DenseRows of(Rows rows) {
        return (DenseRows) rows;
    }

    @Override
    public int n() {
        return sweep.data().rows();
    }

    @Override
    public int p() {
        return sweep.data().columns() - 1;
    }

    @Override
    public int h() {
        return h;
    }

    @Override
    public boolean hasIntercept() {
        return regression.problem.hasIntercept();
    }

    @Override
    public boolean shouldStop() {
        return regression.run.shouldStop();
    }

    @Override
    public double[] newColumn() {
        return sweep.newColumn();
    }

    @Override
    public void row(int row, double[] into) {
        sweep.data().row(row, into);
    }

    @Override
    public void column(int column, double[] into) {
        sweep.data().column(Objects.checkIndex(column, p() + 1), into, sweep.kernels());
        work += n();
    }

    @Override
    public void transposeTimes(double[] values, double[] out) {
        sweep.transposeTimes(values, out);
        // Each column counts as a pass: steps that go by columns do far more work on those that they choose.
        work += (long) n() * p();
    }

    @Override
    public void residuals(double[] coefficients, double[] out) {
        sweep.residuals(coefficients, out);
        work += n();
    }

    @Override
    public double trim(double[] values, int count, double[] weights) {
        checkRank(count);
        trimmed = weights;
        return selection.trim(values, n(), count, weights);
    }

    @Override
    public double kth(double[] values, int k) {
        checkRank(k);
        return selection.kth(values, n(), k);
    }

    @Override
    public double median(double[] values) {
        double[] copy = values.clone();
        double lower = selection.kthSigned(copy, n(), (n() + 1) / 2);
        return n() % 2 == 1 ? lower : lower / 2 + selection.kthSigned(copy, n(), n() / 2 + 1) / 2;
    }

    @Override
    public Vectors vectors() {
        return vectors;
    }

    private void checkRank(int k) {
        if (k < 1 || k > n()) {
            throw new IllegalArgumentException("cannot select " + k + " of " + n() + " rows");
        }
    }

    /** Returns the weights that the last {@link #trim} wrote; empty if there was none. */
    public double[] trimmed() {
        return trimmed;
    }

    @Override
    public double[] leastSquares(double[] weights, double[] present) {
        return solve(upperGram(weights), present);
    }

    /** Returns the upper triangle of the weighted Gram matrix, in an array that stays this object's. */
    public double[] upperGram(double[] weights) {
        if (subsetGram == null) {
            subsetGram = new SubsetGram(sweep);
        }
        return subsetGram.of(weights);
    }

    /** Returns the least-squares fit that a Gram matrix stands for. */
    public double[] solve(double[] gram, double[] present) {
        double[] fit = present.clone();
        lastFit().fit(gram, fit);
        return fit;
    }

    /** Returns the factorisation of the last least-squares fit. */
    public Cholesky lastFit() {
        if (cholesky == null) {
            cholesky = new Cholesky(p());
        }
        return cholesky;
    }

    @Override
    public double[][] gram(double[] weights) {
        double[] upper = upperGram(weights);
        double[][] gram = new double[p() + 1][p() + 1];
        for (int j = 0; j < gram.length; j++) {
            for (int k = j; k < gram.length; k++) {
                gram[j][k] = upper[j * gram.length + k];
                gram[k][j] = gram[j][k];
            }
        }
        return gram;
    }

    /** Makes the next fit independent of all earlier ones, down to its rounding errors. */
    public void forget() {
        if (subsetGram != null) {
            subsetGram.forget();
        }
    }

    @Override
    public DenseRows original() {
        if (n() != regression.problem.n()) {
            throw new IllegalStateException("a sample has no original rows");
        }
        return new DenseRows(regression, Dataset.view(regression.source, null), h, sweep.workers(), false);
    }

    @Override
    public double[] toOriginal(double[] coefficients) {
        return standardised ? regression.original(coefficients) : coefficients.clone();
    }

    /** Returns the rows visited so far, a measure of work that does not depend on the machine. */
    public long work() {
        return work;
    }

    /** Counts work that was not done through {@link #residuals}. */
    public void addWork(long visits) {
        work += visits;
    }

    @Override
    public String toString() {
        return "Rows[n " + n() + ", p " + p() + ", h " + h + "]";
    }
}
