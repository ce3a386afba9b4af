package lts.search.shape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lts.api.StartKind;
import lts.linalg.factor.Eigenvectors;

/**
 * The six starts of DetMCD (Hubert, Rousseeuw and Verdonck 2012), with the MAD as the scale. Each is a first estimate of
 * scatter, of which only the eigenvectors are kept: the rows are standardised along them, the nearer half is fitted, and
 * the h rows nearest to that are proposed.
 */
public final class DetMcd implements StartKind {
    /** Tukey's approximation to the normal quantile is this factor times the difference of two such powers. */
    private static final double QUANTILE_FACTOR = 4.91;

    private static final double QUANTILE_POWER = 0.14;

    @Override
    public String id() {
        return "detmcd";
    }

    @Override
    public String description() {
        return "the six starts of DetMCD";
    }

    @Override
    public boolean isDefault() {
        return false;
    }

    @Override
    public void propose(Points given, Proposals proposals) {
        StandardPoints points = StandardPoints.of(given);
        if (!points.isLong()) {
            return;
        }
        Matrix z = points.matrix;
        int half = Math.min(points.h(), Math.max((z.n + 1) / 2, z.d + 1));
        List<double[]> scatters = List.of(
                correlation(
                        points, column -> Arrays.stream(column).map(Math::tanh).toArray()),
                correlation(points, column -> ranks(column, z.n)),
                correlation(
                        points,
                        column -> Arrays.stream(ranks(column, z.n))
                                .map(rank -> normalScore(rank, z.n))
                                .toArray()),
                z.gram(PrincipalCuts.signWeights(z)),
                z.covariance(points.least(z.squaredNorms(), half)),
                pairwise(points));
        Distances distances = points.distances();
        for (double[] scatter : scatters) {
            List<double[]> scores = Eigenvectors.of(scatter, z.d, z.kernels).stream()
                    .map(axis -> points.standardised(z.times(axis)))
                    .toList();
            proposals.lowest(distances.from(
                    points.least(Matrix.of(z.n, scores, z.kernels).squaredNorms(), half)));
        }
    }

    private static double[] correlation(StandardPoints points, UnaryOperator<double[]> transform) {
        Matrix z = points.matrix;
        List<double[]> columns = IntStream.range(0, z.d)
                .mapToObj(j -> transform.apply(z.column(j)))
                .toList();
        double[] covariance = Matrix.of(z.n, columns, z.kernels).covariance(z.ones());
        double[] correlation = new double[covariance.length];
        Arrays.setAll(
                correlation,
                k -> covariance[k]
                        / Math.sqrt(
                                covariance[k / z.d * (z.d + 1)] * covariance[k % z.d * (z.d + 1)] + Double.MIN_NORMAL));
        return correlation;
    }

    /** Returns ranks from 1, with ties sharing their mean. */
    private static double[] ranks(double[] column, int n) {
        Integer[] order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> column[i]))
                .toArray(Integer[]::new);
        double[] ranks = new double[n];
        for (int from = 0, to = 0; from < n; from = to) {
            while (to < n && column[order[to]] == column[order[from]]) {
                to++;
            }
            for (int k = from; k < to; k++) {
                ranks[order[k]] = (from + 1 + to) / 2.0;
            }
        }
        return ranks;
    }

    private static double normalScore(double rank, int n) {
        double share = (rank - 1.0 / 3) / (n + 1.0 / 3);
        return QUANTILE_FACTOR * (Math.pow(share, QUANTILE_POWER) - Math.pow(1 - share, QUANTILE_POWER));
    }

    /** Gnanadesikan and Kettenring's covariances, shifted along the diagonal to be semidefinite, which keeps the axes. */
    private static double[] pairwise(StandardPoints points) {
        int d = points.dimension();
        double[] scatter = new double[d * d];
        double shift = 1;
        for (int j = 0; j < d; j++) {
            for (int k = j + 1; k < d; k++) {
                scatter[j * d + k] = (variance(points, j, k, 1) - variance(points, j, k, -1)) / 4;
                shift += 2 * Math.pow(scatter[j * d + k], 2);
            }
        }
        for (int j = 0; j < d; j++) {
            scatter[j * d + j] = Math.sqrt(shift);
        }
        return scatter;
    }

    private static double variance(StandardPoints points, int j, int k, int sign) {
        double[] sum = points.matrix.column(j);
        points.matrix.kernels.addScaled(sign, points.matrix.column(k), 0, sum, 0, points.n());
        double median = points.median(sum);
        return Math.pow(
                StandardPoints.MAD
                        * points.median(Arrays.stream(sum)
                                .map(value -> Math.abs(value - median))
                                .toArray()),
                2);
    }
}
