package lts.model.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Column;
import lts.api.CurveProblem;
import lts.api.CurveShape;
import lts.api.CurveSolver;
import lts.api.Estimate;
import lts.api.Notice;
import lts.api.Problem;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.linalg.data.Frame;
import lts.linalg.kernel.Kernels;
import lts.model.text.Notices;

/**
 * A curve's rows at some parameters &theta;, as the linear problem that has the Jacobian J for its columns and r + J&theta; for
 * its response. Leverages, covariances and score tests are those of that problem, while residuals and refits are the curve's own.
 */
public final class LinearisedCurve extends LeastSquares implements NonlinearRows {
    /** What is below this share of a column's largest value is 0. The tails of a peak would otherwise set the column's unit. */
    private static final double NEGLIGIBLE = 1e-15;

    /** From this leverage on, a row that was left out lies where the linearisation may be far from the curve. */
    private static final double FAR = 1;

    /** The number of such rows that get a refit each, and a bound on the rows in all those refits. */
    private static final int MOST_TRIALS = 8;

    private static final int MOST_TRIAL_ROWS = 20_000;

    /** Steps that a descent still gets when the time is up. A refit that starts near its minimum needs about five. */
    private static final int LATE_STEPS = 12;

    private final Run run;
    private final CurveProblem curve;
    private final CurveSolver solver;
    private final Solution solution;
    private final double[] point;
    private final double[] atPoint;

    private LinearisedCurve(CurveProblem curve, CurveSolver solver, Solution solution, double[] residuals, Run run) {
        super(linearised(curve, parameters(solution), residuals), run.settings().threads());
        this.run = run;
        this.curve = curve;
        this.solver = solver;
        this.solution = solution;
        this.point = parameters(solution);
        this.atPoint = residuals;
    }

    /** Returns the rows at a solution's final estimate. Their refits are cut short once the run is over. */
    public static LinearisedCurve of(CurveProblem curve, CurveSolver solver, Solution solution, Run run) {
        return new LinearisedCurve(curve, solver, solution, new double[curve.n()], run);
    }

    private static double[] parameters(Solution solution) {
        return solution.estimate().map(Estimate::coefficients).orElseGet(solution::coefficients);
    }

    /** Also writes the residuals. */
    private static Problem linearised(CurveProblem curve, double[] point, double[] residuals) {
        int n = curve.n();
        double[][] columns = new double[curve.p()][n];
        double[] gradient = new double[curve.p()];
        for (int i = 0; i < n; i++) {
            residuals[i] = defined(curve.residual(i, point, gradient));
            for (int j = 0; j < gradient.length && Double.isFinite(residuals[i]); j++) {
                columns[j][i] = gradient[j];
            }
        }
        double[] kept = new double[n];
        new lts.linalg.order.KthSelector(Kernels.scalar()).trim(residuals, n, curve.h(), kept);
        dropNegligible(residuals, curve::response, kept);
        double[] response = residuals.clone();
        for (int j = 0; j < columns.length; j++) {
            double[] column = columns[j];
            dropNegligible(column, i -> column[i], kept);
            Kernels.scalar().addScaled(point[j], column, 0, response, 0, n);
        }
        Arrays.setAll(response, i -> Double.isFinite(response[i]) ? response[i] : Frame.SQUARABLE);
        return Problem.of(Arrays.stream(columns).map(Column::adopt).toList(), Column.adopt(response), false)
                .withH(curve.h());
    }

    /** A row in which the curve is undefined ranks last. */
    private static double defined(double residual) {
        return Double.isNaN(residual) ? Double.POSITIVE_INFINITY : residual;
    }

    private static void dropNegligible(double[] values, IntToDoubleFunction sizes, double[] kept) {
        double largest = 0;
        for (int i = 0; i < values.length; i++) {
            largest = kept[i] > 0 ? Math.max(largest, Math.abs(sizes.applyAsDouble(i))) : largest;
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.abs(values[i]) < NEGLIGIBLE * largest ? 0 : values[i];
        }
    }

    @Override
    public void residuals(double[] coefficients, double[] out) {
        boolean known = Arrays.equals(coefficients, point);
        for (int i = 0; i < atPoint.length; i++) {
            out[i] = known ? atPoint[i] : defined(curve.residual(i, coefficients));
        }
    }

    @Override
    public double fitted(int row, double[] coefficients) {
        return curve.weighted(row, curve.model().value(row, coefficients));
    }

    @Override
    public Optional<NonlinearRows> nonlinear() {
        return Optional.of(this);
    }

    @Override
    public List<double[]> starts() {
        return curve.starts();
    }

    @Override
    public Optional<CurveShape> shape() {
        return curve.shape();
    }

    @Override
    public Optional<Solution> descend(double[] weights, double[] start, int... held) {
        AtomicInteger late = new AtomicInteger();
        Settings limits =
                Settings.defaults().withCancellation(() -> run.shouldStop() && late.incrementAndGet() > LATE_STEPS);
        try {
            return Optional.of(solver.leastSquares(curve, Arrays.copyOf(weights, curve.n()), start, limits, held));
        } catch (BadInputException undefined) {
            return Optional.empty();
        }
    }

    @Override
    public double squares(double[] weights, double[] parameters) {
        double sum = 0;
        for (int i = 0; i < curve.n(); i++) {
            sum += weights[i] > 0 ? weights[i] * Math.pow(curve.residual(i, parameters), 2) : 0;
        }
        return defined(sum);
    }

    /** Returns NaN for a fit that does not converge. */
    @Override
    public double[] ordinary() {
        return descend(ones(), point)
                .filter(LinearisedCurve::isConverged)
                .map(Solution::coefficients)
                .orElseGet(() -> Arrays.stream(point).map(value -> Double.NaN).toArray());
    }

    @Override
    public Refit refit(double[] earlier, double[] residuals, double[] weights) {
        LinearisedCurve next = descend(weights, earlier).map(this::at).orElse(this);
        next.residuals(next.point, residuals);
        return new Refit(next, next.point.clone(), next.factor(weights));
    }

    @Override
    public LinearisedCurve at(Solution other) {
        return of(curve, solver, other, run);
    }

    @Override
    public boolean isOutOfTime() {
        return solution.certificate().stoppedEarly() && !isConverged();
    }

    private static boolean isConverged(Solution found) {
        return found.certificate().kind() != Certificate.Kind.NONE;
    }

    @Override
    public boolean isConverged() {
        return isConverged(solution);
    }

    /** Whether the search converged no longer matters once a refit has taken over from it. */
    @Override
    public List<Notice> notices(Solution searched) {
        List<Notice> notices = new ArrayList<>(searched.notices());
        notices.removeIf(notice -> notice.isWarning() && !isConverged(searched));
        notices.addAll(Notices.recoded(
                Notices.NOT_CONVERGED,
                isConverged()
                        ? List.of()
                        : isOutOfTime()
                                ? List.of(Notice.warning(
                                        Notices.NOT_CONVERGED, "the fit was stopped before it converged"))
                                : solution.notices().stream()
                                        .filter(Notice::isWarning)
                                        .toList()));
        return notices;
    }

    /**
     * Taking a row in raises a linear fit's sum of squares by r&sup2;/(1 + l). Far out on an exponential the linearisation would thus
     * excuse any residual, so the likeliest such rows get the l of a true refit, and the others none.
     */
    @Override
    public void correctLeverages(double[] weights, IntToDoubleFunction spreads, double[] leverages) {
        IntToDoubleFunction variance = i -> Math.pow(spreads.applyAsDouble(i), 2);
        List<Integer> far = IntStream.range(0, curve.n())
                .filter(i -> weights[i] == 0 && !(leverages[i] <= FAR * variance.applyAsDouble(i)))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.abs(atPoint[i]) / Math.sqrt(leverages[i])))
                .toList();
        int trials = Math.max(1, Math.min(MOST_TRIALS, MOST_TRIAL_ROWS / curve.n()));
        double without = far.isEmpty() ? 0 : squares(weights, point);
        for (int row : far) {
            double own = variance.applyAsDouble(row);
            double leverage = 0;
            if (trials-- > 0) {
                double[] more = weights.clone();
                more[row] = 1 / own;
                double rise = descend(more, point).map(Solution::objective).orElse(Double.NaN) - without;
                leverage = atPoint[row] * atPoint[row] / Math.max(rise, Math.ulp(without)) - own;
            }
            leverages[row] = leverage > 0 ? leverage : 0;
        }
    }
}
