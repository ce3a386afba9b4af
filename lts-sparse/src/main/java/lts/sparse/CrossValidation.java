package lts.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.search.step.Candidate;
import lts.search.step.Rows;

/**
 * Trimmed cross-validation: each row is predicted by a reweighted fit that has not seen it, and a penalty scores the root
 * mean of the h least squared errors, so that outliers count neither in the fits nor against them.
 */
final class CrossValidation {
    private CrossValidation() {}

    /** Returns the score of each point; none if the run was stopped. */
    static double[] scores(PenalisedSteps steps, CentralRows central, List<Path.Point> points, int folds, long seed) {
        Rows rows = steps.rows();
        double[][] errors = new double[points.size()][];
        Arrays.setAll(errors, k -> rows.newColumn());
        int[] order = shuffled(rows.n(), new SplittableRandom(seed));
        for (int fold = 0; fold < folds; fold++) {
            int[] hidden = Arrays.copyOfRange(
                    order, (int) ((long) fold * order.length / folds), (int) ((fold + 1L) * order.length / folds));
            steps.holdOut(hidden);
            for (int k = 0; k < points.size() && !rows.shouldStop(); k++) {
                // The whole data's fit only says where to start: the steps end at a lasso of other rows than the
                // hidden.
                Candidate raw =
                        steps.at(points.get(k).lambda()).refine(points.get(k).raw());
                double[] all = steps.predictionErrors(
                        ReweightedLasso.of(steps, central, raw.coefficients()).coefficients());
                for (int row : hidden) {
                    errors[k][row] = all[row];
                }
            }
        }
        steps.holdOut(new int[0]);
        double[] weights = rows.newColumn();
        return rows.shouldStop()
                ? new double[0]
                : Arrays.stream(errors)
                        .mapToDouble(own -> Math.sqrt(rows.trim(own, rows.h(), weights) / rows.h()))
                        .toArray();
    }

    private static int[] shuffled(int n, SplittableRandom random) {
        int[] order = IntStream.range(0, n).toArray();
        for (int i = n - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int row = order[other];
            order[other] = order[i];
            order[i] = row;
        }
        return order;
    }
}
