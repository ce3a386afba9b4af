package lts.glm;

import java.util.Arrays;
import java.util.BitSet;
import lts.api.Column;
import lts.api.Problem;
import lts.api.ResponseFamily;
import lts.api.glm.GlmProblem;
import lts.linalg.data.Dataset;
import lts.linalg.data.Frame;
import lts.linalg.data.Source;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.factor.Cholesky;
import lts.linalg.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/** The rows of a problem, or a sample of them, with the regressors in a robust frame. Passes over them give the same bits on any number of threads. */
final class GlmRows {
    /** The rows that a thread takes at a time. */
    private static final int CHUNK = 4096;

    /** A logit beyond this gives a chance that cannot be told from 0 or 1; a logarithm beyond the other, a variance that could overflow. */
    static final double MOST_LOGIT = 30;

    private static final double MOST_LOG = 150;

    /** Work on the rows from one up to another, with a thread's kernels. */
    interface Stretch {
        double sum(int from, int to, Kernels kernels);
    }

    final int n;
    final int p;
    final boolean intercept;
    final ResponseFamily.Support support;
    final Frame frame;
    final Sweep sweep;
    final double[] y;
    private final double @Nullable [] trials;
    private final double @Nullable [] offsets;
    private final Kernels[] lanes;

    private GlmRows(
            ResponseFamily.Support support,
            boolean intercept,
            Frame frame,
            Sweep sweep,
            double[] y,
            double @Nullable [] trials,
            double @Nullable [] offsets) {
        this.n = y.length;
        this.p = sweep.data().columns() - 1;
        this.intercept = intercept;
        this.support = support;
        this.frame = frame;
        this.sweep = sweep;
        this.y = y;
        this.trials = trials;
        this.offsets = offsets;
        this.lanes = new Kernels[n > CHUNK ? sweep.workers().count() : 1];
        Arrays.setAll(lanes, worker -> sweep.kernels().fork());
    }

    static GlmRows of(GlmProblem problem, int threads) {
        // A response of zeros keeps the linear predictor in its own units. This kind of problem may be saturated.
        Problem linear =
                Problem.penalised(problem.regressors(), Column.adopt(new double[problem.n()]), problem.intercept());
        Source source = new Source(linear.n(), linear.p() + 1, linear::get, linear::copy);
        Kernels kernels = Kernels.forSize(source.cells());
        Frame frame = new Frame(source, problem.intercept(), kernels);
        Workers workers = new Workers(threads);
        double[] y = problem.responses().toArray();
        double[] trials = problem.trials() == null ? null : problem.trials().toArray();
        if (trials != null) {
            Arrays.setAll(y, i -> Math.rint(y[i] * trials[i]));
        }
        return new GlmRows(
                problem.family().support(),
                problem.intercept(),
                frame,
                new Sweep(Dataset.of(source, frame, kernels, workers), kernels, workers),
                y,
                trials,
                problem.offsets() == null ? null : problem.offsets().toArray());
    }

    /** Returns some of the rows, which ascend. */
    GlmRows sample(int[] rows) {
        if (rows.length == n) {
            return this;
        }
        Kernels kernels = sweep.kernels();
        return new GlmRows(
                support,
                intercept,
                frame,
                new Sweep(sweep.data().sample(rows, null, kernels), kernels, sweep.workers()),
                at(y, rows),
                trials == null ? null : at(trials, rows),
                offsets == null ? null : at(offsets, rows));
    }

    private static double[] at(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(i -> values[i]).toArray();
    }

    double trials(int row) {
        return trials == null ? 1 : trials[row];
    }

    double offset(int row) {
        return offsets == null ? 0 : offsets[row];
    }

    boolean isYesOrNo() {
        return support == ResponseFamily.Support.SUCCESSES && trials == null;
    }

    boolean isDiscrete() {
        return support != ResponseFamily.Support.AMOUNTS;
    }

    double[] newColumn() {
        return sweep.newColumn();
    }

    /** Returns 0 for some rows, and 1 for the others. */
    double[] weightsWithout(BitSet rows) {
        double[] weights = newColumn();
        Arrays.fill(weights, 0, n, 1);
        for (int i = rows.nextSetBit(0); i >= 0; i = rows.nextSetBit(i + 1)) {
            weights[i] = 0;
        }
        return weights;
    }

    /** Returns a response of a row on the link's scale. A half keeps that of a count finite. */
    double linked(int row, double response) {
        return Math.log(
                switch (support) {
                    case COUNTS -> response + 0.5;
                    case SUCCESSES -> (response + 0.5) / (trials(row) - response + 0.5);
                    case AMOUNTS -> response;
                });
    }

    /** Returns those of all rows, less the offsets. */
    double[] linked() {
        double[] linked = newColumn();
        Arrays.setAll(linked, i -> i < n ? linked(i, y[i]) - offset(i) : 0);
        return linked;
    }

    /** Returns the weighted least-squares fit to a column, with 0 for what the rows leave open. */
    double[] leastSquares(double[] weights, double[] column) {
        double[] gram = new double[(p + 1) * (p + 1)];
        double[] coefficients = new double[p];
        sweep.gram(weights, column, gram);
        new Cholesky(p).fit(gram, coefficients);
        return coefficients;
    }

    /** Returns the mean at a linear predictor, offset included. */
    double mean(double predictor) {
        return support == ResponseFamily.Support.SUCCESSES
                ? 1 / (1 + Math.exp(-clipped(predictor, MOST_LOGIT)))
                : Math.exp(clipped(predictor, MOST_LOG));
    }

    /** Replaces the linear predictors of some rows by their means. */
    void means(double[] values, int from, int to, Kernels kernels) {
        boolean logit = support == ResponseFamily.Support.SUCCESSES;
        kernels.standardise(values, from, to - from, 0, logit ? -1 : 1, logit ? MOST_LOGIT : MOST_LOG);
        kernels.curves().exp(values, from, to - from);
        for (int i = from; logit && i < to; i++) {
            values[i] = 1 / (1 + values[i]);
        }
    }

    /** Returns true if a row's linear predictor is beyond all that counts, on the side of its response, so that it has no say. */
    boolean isCertain(int row, double predictor) {
        return support == ResponseFamily.Support.SUCCESSES
                ? Math.abs(predictor) > MOST_LOGIT && y[row] == (predictor > 0 ? trials(row) : 0)
                : predictor < -MOST_LOG && y[row] == 0;
    }

    private static double clipped(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }

    /** Runs work on all the rows, and adds up its results in their order. */
    double sum(Stretch work) {
        double sum = 0;
        for (double part : each(work)) {
            sum += part;
        }
        return sum;
    }

    /** Runs work on all the rows, and returns its result for each chunk of them. */
    double[] each(Stretch work) {
        double[] parts = new double[(n + CHUNK - 1) / CHUNK];
        sweep.workers()
                .run(
                        parts.length,
                        (worker, chunk) -> parts[chunk] =
                                work.sum(chunk * CHUNK, (int) Math.min(n, (chunk + 1L) * CHUNK), lanes[worker]));
        return parts;
    }
}
