package example.lms;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.Problem;
import lts.api.Progress;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;

/**
 * Rousseeuw's least median of squares: the fit with the least h-th smallest squared residual. It tries planes through p
 * random rows, and gives each its best intercept.
 */
public final class LeastMedian implements Solver {
    private static final Parameter<Integer> STARTS =
            Parameter.integer("starts", 3000, 1, Integer.MAX_VALUE, "Planes to try.");
    private static final SolverInfo INFO = SolverInfo.of("lms", "lms", "Least median of squares, by random planes")
            .withParameters(List.of(STARTS));

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    public Solution solve(Problem problem, Settings settings) {
        INFO.check(settings);
        Run run = settings.start();
        SplittableRandom random = new SplittableRandom(settings.seed());
        double[] best = settings.warmStart().orElse(new double[problem.p()]);
        double least = cost(problem, best);
        int starts = settings.get(STARTS);
        for (int start = 0; start < starts && !run.shouldStop(); start++) {
            double[] plane = Planes.throughRandomRows(problem, random);
            if (problem.hasIntercept()) {
                plane[0] += middleOfShortestWindow(problem.residuals(plane), problem.h());
            }
            double cost = cost(problem, plane);
            // Ties within rounding go to the earlier plane, so that the answer does not depend on the units.
            if (cost < least * (1 - 1e-9)) {
                best = plane;
                least = cost;
                run.report(new Progress("planes", start + 1L, least, Double.NaN));
            }
        }
        Certificate certificate = Certificate.of(Certificate.Kind.NONE).withStoppedEarly(run.wasStopped());
        return Solution.of(best, least, certificate).withSubset(closestRows(problem, best));
    }

    private static double cost(Problem problem, double[] plane) {
        return Arrays.stream(problem.residuals(plane)).map(r -> r * r).sorted().toArray()[problem.h() - 1];
    }

    private static double middleOfShortestWindow(double[] values, int h) {
        Arrays.sort(values);
        int first = 0;
        for (int i = 1; i + h <= values.length; i++) {
            if (values[i + h - 1] - values[i] < values[first + h - 1] - values[first]) {
                first = i;
            }
        }
        return (values[first] + values[first + h - 1]) / 2;
    }

    private static int[] closestRows(Problem problem, double[] plane) {
        double[] residuals = problem.residuals(plane);
        return IntStream.range(0, problem.n())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> Math.abs(residuals[row])))
                .limit(problem.h())
                .mapToInt(row -> row)
                .toArray();
    }
}
