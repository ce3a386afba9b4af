package lts.scale.search;

import java.util.Arrays;
import lts.scale.steps.Estimator;
import lts.search.step.Candidate;
import lts.search.step.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Ruppert's SURREAL. It tries each elemental fit, and some points between that and the best fit so far; only a point that
 * beats the best gets a reweighting step, which must itself lower the scale. Unlike other steps it remembers its best,
 * so it must have all the starts to itself, on one thread.
 */
public final class SurrealSteps extends ReweightingSteps {
    private final int segmentPoints;
    private @Nullable Candidate best;

    public SurrealSteps(Rows rows, Estimator estimator, Iteration iteration, int segmentPoints) {
        super(rows, estimator, iteration);
        this.segmentPoints = segmentPoints;
    }

    @Override
    public Candidate improve(Candidate from, int steps, double bar) {
        Candidate earlier = best;
        consider(from.coefficients(), steps);
        for (int k = 1; earlier != null && k <= segmentPoints; k++) {
            double share = Math.scalb(1.0, -k);
            double[] between = new double[from.coefficients().length];
            Arrays.setAll(between, j -> share * from.coefficients()[j] + (1 - share) * earlier.coefficients()[j]);
            consider(between, steps);
        }
        return best == null || best.equals(earlier) ? from : best;
    }

    private void consider(double[] point, int steps) {
        residuals.moveTo(point);
        if (best == null || !objective.mScale().isAbove(residuals, best.cost())) {
            fit.moveTo(point);
            fit.converge(steps, false, () -> false);
            if (best == null || fit.cost() < best.cost()) {
                best = Candidate.at(fit.point(), fit.cost());
            }
        }
    }
}
