package lts.model.judge;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.CurveProblem;
import lts.api.CurveSolver;
import lts.api.Settings;
import lts.api.Solution;
import lts.model.anomaly.OutlierTest;
import lts.model.anomaly.Replicates;
import lts.model.design.CurveDesigner;
import lts.model.design.Design;

/**
 * Rules out shapes that cannot gain much over a fit, without a robust fit of each. A much better shape lowers
 * the least sum of squares of the fit's own weighted rows, or else that of all rows, unweighted, but the outvoted anomalies.
 */
final class ShapeScreen {
    /** A shape's starts lie near its minimum, if it has one. Without one, a descent would take hundreds of steps. */
    private static final int STEPS = 12;

    private final OutlierTest present;
    private final Replicates replicates;
    private final List<double[]> weightings;
    /** The present shape's least sum of squares under each weighting, or NaN until it is needed. */
    private final double[] toBeat = {Double.NaN, Double.NaN};

    ShapeScreen(OutlierTest present) {
        this.present = present;
        this.replicates = new Replicates(present);
        BitSet outvoted = replicates.outvoted();
        int n = present.design().n();
        double[] own = Arrays.copyOf(present.weights(), n);
        double[] plain =
                IntStream.range(0, n).mapToDouble(i -> outvoted.get(i) ? 0 : 1).toArray();
        this.weightings = Arrays.equals(own, plain) ? List.of(own) : List.of(own, plain);
    }

    /** Returns false if the replicates leave no room for any curve to gain so much in 2L. */
    boolean leavesRoom(double gain) {
        return weightings.stream().anyMatch(weights -> !(replicates.lackOfFit(row -> weights[row]) <= gain));
    }

    /** Returns true if a few steps of least squares give another design of the same rows such a gain, less ln n for each parameter. */
    boolean reaches(Design other, double gain) {
        CurveProblem problem = CurveDesigner.problem(other);
        double penalty = (other.p() - present.design().p()) * Math.log(other.n());
        for (int k = 0; k < weightings.size(); k++) {
            double[] weights = weightings.get(k);
            long rows = Arrays.stream(weights).filter(weight -> weight > 0).count();
            toBeat[k] = Double.isNaN(toBeat[k]) ? leastSquares(weights) : toBeat[k];
            double needed = toBeat[k] * Math.exp(-(gain + penalty) / rows);
            if (problem.starts().stream().anyMatch(start -> reaches(other, weights, start, needed))) {
                return true;
            }
        }
        return false;
    }

    /** Where the anomalies count, any shape would beat the robust fit just by moving towards them. */
    private double leastSquares(double[] weights) {
        try {
            return briefly(present.design(), weights, present.coefficients()).objective();
        } catch (BadInputException undefined) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static Solution briefly(Design design, double[] weights, double[] start) {
        AtomicInteger steps = new AtomicInteger();
        return design.request()
                .solvers()
                .curveSolver()
                .leastSquares(
                        CurveDesigner.problem(design),
                        weights,
                        start,
                        Settings.defaults().withCancellation(() -> steps.incrementAndGet() > STEPS));
    }

    /** A shape without a minimum is not advised, and each of the refits in its robust fit would run to the limit of steps. */
    private static boolean reaches(Design design, double[] weights, double[] start, double squares) {
        CurveProblem problem = CurveDesigner.problem(design);
        CurveSolver solver = design.request().solvers().curveSolver();
        try {
            Solution near = briefly(design, weights, start);
            if (!(near.objective() < squares)) {
                return false;
            }
            Solution end = solver.leastSquares(problem, weights, near.coefficients(), Settings.defaults());
            return end.certificate().kind() != Certificate.Kind.NONE;
        } catch (BadInputException undefined) {
            return false;
        }
    }
}
