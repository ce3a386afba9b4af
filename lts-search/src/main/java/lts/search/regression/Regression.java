package lts.search.regression;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lts.api.BadInputException;
import lts.api.Problem;
import lts.api.Run;
import lts.linalg.data.Dataset;
import lts.linalg.data.Frame;
import lts.linalg.data.Rounding;
import lts.linalg.data.Source;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.factor.Qr;
import lts.linalg.factor.Rank;
import lts.linalg.factor.RationalFit;
import lts.linalg.kernel.Kernels;
import lts.search.step.Candidate;

/** A problem made ready for a search: its frame, its standardised rows and its kernels. */
public final class Regression {
    /** Beyond this, sums of squared residuals leave the range of a double. */
    private static final double EXTREME_UNIT = 1e140;

    public final Problem problem;
    public final Run run;
    public final Frame frame;
    public final Dataset data;

    /** [X y] in the problem's own numbers. */
    public final Source source;

    private final Kernels kernels;

    /** Standardises a problem for an estimator without a penalty. */
    public Regression(Problem problem, Run run) {
        this(problem, run, false);
    }

    /** A penalty depends on the columns' units, so for one they stay as they are. */
    public Regression(Problem problem, Run run, boolean penalised) {
        if (!penalised && problem.h() <= problem.p()) {
            throw new BadInputException("too few rows: without a penalty, " + problem.p()
                    + " coefficients need more than the " + problem.h() + " that are kept");
        }
        this.problem = problem;
        this.run = run;
        this.source = new Source(problem.n(), problem.p() + 1, problem::get, problem::copy);
        this.kernels = Kernels.forSize(source.cells());
        this.frame = penalised ? Frame.identity(problem.p()) : new Frame(source, problem.hasIntercept(), kernels);
        if (!(unit() < EXTREME_UNIT && unit() > 1 / EXTREME_UNIT)) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "the response varies by about %.1g, whose square is out of a double's range; change its units",
                    unit()));
        }
        // Penalised steps read single columns, which is slow where blocks are converted on each pass.
        this.data = penalised ? Dataset.copyOf(source) : Dataset.of(source, frame, kernels, workers());
    }

    /** Returns the size, in the response's units, of a standardised residual of 1. */
    public double unit() {
        return frame.unit(problem.p());
    }

    /** Returns kernels for one thread. */
    public Kernels kernels() {
        return kernels.fork();
    }

    /** Returns all the threads that the settings allow. */
    public Workers workers() {
        return new Workers(run.settings().threads());
    }

    /** Returns the warm start as a candidate, if there is one. */
    public List<Candidate> warmStarts() {
        Optional<double[]> start = run.settings().warmStart();
        if (start.isPresent() && start.get().length != problem.p()) {
            throw new BadInputException(
                    "the warm start has " + start.get().length + " coefficients, not " + problem.p());
        }
        return start.isEmpty() ? List.of() : List.of(Candidate.at(frame.fromOriginal(start.get())));
    }

    /** Converts standardised coefficients to the problem's own columns. */
    public double[] original(double[] point) {
        double[] coefficients = frame.toOriginal(point);
        for (double value : coefficients) {
            if (!Double.isFinite(value)) {
                throw new BadInputException(
                        "a coefficient is out of a double's range; change the units of the columns");
            }
        }
        return coefficients;
    }

    /**
     * A fit through a row with a clipped regressor has a coefficient near 0 for it, but not near enough. This sets each such
     * coefficient so that the fit passes through the true row, which leaves the other rows' residuals as they were.
     */
    public void unclip(double[] coefficients, int[] subset) {
        for (int row : subset) {
            for (int j = 0; j < coefficients.length; j++) {
                if (Math.abs(problem.get(row, j)) > Frame.CLIP * frame.unit(j)) {
                    coefficients[j] = 0;
                    double rest = problem.get(row, coefficients.length);
                    for (int k = 0; k < coefficients.length; k++) {
                        rest -= coefficients[k] * problem.get(row, k);
                    }
                    coefficients[j] = Double.isFinite(rest) ? rest / problem.get(row, j) : 0;
                }
            }
        }
    }

    /** Writes the residuals of original coefficients from the problem's own numbers, unconverted. */
    public void originalResiduals(double[] coefficients, double[] out) {
        new Sweep(Dataset.view(source, null), kernels(), workers()).residuals(coefficients, out);
    }

    /** Returns the judge of a fit's rounding errors, from its original coefficients and their residuals. */
    public Rounding rounding(double[] coefficients, double[] residuals, int kept) {
        return new Rounding(source, coefficients, residuals, kept, kernels());
    }

    /** Returns the exact rank of the first {@code count} of the rows. */
    public Rank rank(int[] rows, int count) {
        Rank rank = new Rank(problem.p());
        double[] row = new double[problem.p() + 1];
        for (int i = 0; i < count && !rank.isFull(); i++) {
            rank.add(source.row(rows[i], row));
        }
        return rank;
    }

    /** Returns least squares on some rows in exact arithmetic. */
    public RationalFit rationalFit(int[] rows) {
        double[] row = new double[problem.p() + 1];
        return RationalFit.of(rows.length, problem.p(), i -> source.row(rows[i], row));
    }

    /** Returns the factor by which a fit to some rows, given as their standardised factor, magnifies rounding errors. */
    public double condition(Qr factor, int[] rows) {
        BitSet dependent =
                factor.hasFullRank() ? new BitSet() : rank(rows, rows.length).dependent();
        return factor.condition(dependent, 0) * frame.amplification();
    }
}
