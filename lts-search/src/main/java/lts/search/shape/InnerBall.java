package lts.search.shape;

import java.util.Arrays;
import java.util.List;
import lts.api.StartKind;

/**
 * The rows of least norm, standardised and whitened, each followed by a few C-steps of the MCD. Where there are too few
 * rows for a covariance, the first ball as it is.
 */
public final class InnerBall implements StartKind {

    /** The first steps turn the ball into the shape of the bulk. The search does the rest. */
    private static final int STEPS = 5;

    @Override
    public String id() {
        return "inner";
    }

    @Override
    public String description() {
        return "the rows nearest the centre, concentrated; finds outliers that are spread out";
    }

    @Override
    public void propose(Points given, Proposals proposals) {
        StandardPoints points = StandardPoints.of(given);
        if (!points.isLong()) {
            proposals.lowest(points.matrix.squaredNorms());
            return;
        }
        Distances measure = points.distances();
        for (Matrix matrix : List.of(points.matrix, points.whitened())) {
            double[] distances = matrix.squaredNorms();
            double[] last = new double[0];
            for (int step = 0; step < STEPS; step++) {
                double[] ball = points.least(distances, points.h());
                if (Arrays.equals(ball, last)) {
                    break;
                }
                distances = measure.from(ball);
                last = ball;
            }
            proposals.lowest(distances);
        }
    }
}
