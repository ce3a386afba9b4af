package lts.search.shape;

import lts.api.StartKind;

/**
 * The rows of greatest whitened norm. A large, tight cluster of outliers draws the mean to itself and ends up inside.
 */
public final class OuterShell implements StartKind {

    @Override
    public String id() {
        return "outer";
    }

    @Override
    public String description() {
        return "the rows farthest from the mean after whitening; finds tight clusters";
    }

    @Override
    public void propose(Points given, Proposals proposals) {
        StandardPoints points = StandardPoints.of(given);
        if (points.isLong()) {
            double[] norms = points.whitened().squaredNorms();
            points.matrix.kernels.standardise(norms, 0, points.n(), 0, -1, Double.MAX_VALUE);
            proposals.lowest(norms);
        }
    }
}
