package lts.scale.search;

import java.util.Arrays;
import lts.linalg.data.Workers;
import lts.search.engine.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * Ruppert's SURREAL. It tries each elemental fit, and some points between that and the best fit so far; only a point that
 * beats the best gets a reweighting step, which must itself lower the scale. Unlike other walkers it remembers its best,
 * so it must have all the starts to itself, on one thread.
 */
public final class SurrealWalker extends ReweightingWalker {
    private final int segmentPoints;
    private @Nullable Candidate best;

    public SurrealWalker(ScaleLandscape landscape, Workers workers, int segmentPoints) {
        super(landscape, workers);
        this.segmentPoints = segmentPoints;
    }

    @Override
    public Candidate improve(Candidate from, int steps, double bar) {
        Candidate earlier = best;
        consider(from.point(), steps);
        for (int k = 1; earlier != null && k <= segmentPoints; k++) {
            double share = Math.scalb(1.0, -k);
            double[] between = new double[from.point().length];
            Arrays.setAll(between, j -> share * from.point()[j] + (1 - share) * earlier.point()[j]);
            consider(between, steps);
        }
        return best == null || best.equals(earlier) ? from : best;
    }

    private void consider(double[] point, int steps) {
        residuals.moveTo(point);
        if (best == null || !landscape.objective.mScale().isAbove(residuals, best.cost())) {
            fit.moveTo(point);
            fit.converge(steps, false, () -> false);
            if (best == null || fit.cost() < best.cost()) {
                best = Candidate.at(fit.point(), fit.cost());
            }
        }
    }
}
