package lts.search.shape;

import java.util.ArrayList;
import java.util.List;
import lts.api.StartKind;

/**
 * Cuts along the leading eigenvectors of the spatial sign covariance, &Sigma; zz&prime;/|z|&sup2;. It is not affine
 * equivariant, and that is why it works: with few rows for each column, whitening would hide a shifted group.
 */
public final class PrincipalCuts implements StartKind {

    /** A shifted group shows in the first axis, unless correlated columns take the first one or two. */
    private static final int AXES = 3;

    @Override
    public String id() {
        return "principal";
    }

    @Override
    public String description() {
        return "cuts along the leading axes of the rows' directions; finds shifted groups";
    }

    @Override
    public void propose(Points given, Proposals proposals) {
        StandardPoints points = StandardPoints.of(given);
        if (!points.isLong()) {
            return;
        }
        List<double[]> columns = new ArrayList<>();
        for (int j = points.binary.nextClearBit(0); j < points.dimension(); j = points.binary.nextClearBit(j + 1)) {
            columns.add(points.matrix.column(j));
        }
        Matrix measured = Matrix.of(points.n(), columns, points.matrix.kernels);
        List<double[]> axes = measured.axes(signWeights(measured));
        for (double[] axis : axes.subList(0, Math.min(AXES, axes.size()))) {
            proposals.cut(measured.times(axis));
        }
        // Groups among the clean rows can spread as widely as the outliers do, and then the first two axes mix the two.
        for (int sign = -1; sign <= 1 && axes.size() > 1; sign += 2) {
            double[] diagonal = axes.get(0).clone();
            measured.kernels.addScaled(sign, axes.get(1), 0, diagonal, 0, diagonal.length);
            proposals.cut(measured.times(diagonal));
        }
    }

    /** Returns the weights that give every row the length 1. */
    static double[] signWeights(Matrix matrix) {
        double[] weights = matrix.squaredNorms();
        for (int i = 0; i < matrix.n; i++) {
            weights[i] = weights[i] > Double.MIN_NORMAL ? 1 / weights[i] : 0;
        }
        return weights;
    }
}
