package lts.search.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.StartKind;

/**
 * The principal sensitivity components of Pe&ntilde;a and Yohai (1999). With U an orthonormal basis of X and e the
 * leave-one-out residuals, they are Uv for the eigenvectors v of &Sigma; e&sup2;uu&prime;. The search's own steps take the
 * place of that paper's rounds of deletion. Without a response, the last column stands for one.
 */
public final class PenaYohai implements StartKind {
    /** A row that fits itself alone has no leave-one-out residual. */
    private static final double MOST_LEVERAGE = 1 - 1e-9;

    @Override
    public String id() {
        return "pena-yohai";
    }

    @Override
    public String description() {
        return "cuts along the principal sensitivity components of Pena and Yohai";
    }

    @Override
    public boolean isDefault() {
        return false;
    }

    @Override
    public void propose(Points given, Proposals proposals) {
        StandardPoints points = StandardPoints.of(given);
        if (!points.isLong() || points.whitened().d == 0) {
            return;
        }
        Matrix white = points.whitened();
        List<double[]> columns = new ArrayList<>(List.of(white.ones()));
        for (int j = 0; j < white.d - 1; j++) {
            columns.add(white.column(j));
        }
        Matrix basis = Matrix.of(white.n, columns, white.kernels);
        double[] weights = basis.squaredNorms();
        for (int i = 0; i < white.n; i++) {
            double leverage = weights[i] / white.n;
            weights[i] = leverage < MOST_LEVERAGE ? Math.pow(white.get(i, white.d - 1) / (1 - leverage), 2) : 0;
        }
        proposals.subset(IntStream.range(0, white.n).toArray());
        for (double[] axis : basis.axes(weights)) {
            proposals.cut(basis.times(axis));
        }
    }
}
