package lts.model.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.api.Linearisation;
import lts.api.Notice;
import lts.linalg.factor.Eigenvectors;
import lts.linalg.factor.Rank;
import lts.linalg.kernel.Kernels;
import lts.model.design.Design;
import lts.model.design.TimeOrder;
import lts.model.finish.Finished;
import lts.model.request.Admission;
import lts.model.request.Choice;
import lts.model.statistics.Covariance;

/**
 * Errors that allow for serial correlation. The rows' influences are split into series that are uncorrelated at lags 0 and 1,
 * which do not depend on the order, origins or coding of the terms. Each is prewhitened by its lag-1 correlation, and what
 * is left gets the weights of Newey and West (Andrews and Monahan 1992). Without prewhitening the intervals are too short.
 */
public final class Hac {
    /** Andrews and Monahan's bound, which keeps a random walk's variance finite. */
    private static final double MOST_CORRELATION = 0.97;

    private Hac() {}

    /** Replaces an estimate's own errors, unless it has none or is exact. */
    public static Inference of(Finished fit, ErrorMethod own) {
        Inference plain = own.of(fit);
        Linearisation linear =
                Clustered.linearise(fit, own, plain, Admission.SERIAL).orElse(null);
        if (linear == null) {
            return plain;
        }
        Design design = fit.design();
        int p = design.p();
        int[] all = IntStream.range(0, design.n()).toArray();
        double[][] influences = linear.influences(all, all.length);
        Optional<TimeOrder> named = design.request().has(Choice.TIME) ? TimeOrder.of(design) : Optional.empty();
        int[] order = Arrays.stream(named.map(time -> time.first(all.length)).orElse(all))
                .filter(i -> fit.weights()[i] > 0)
                .toArray();
        int m = order.length;
        double[][] series = new double[p][m];
        for (int j = 0; j < p; j++) {
            for (int t = 0; t < m; t++) {
                series[j][t] = influences[order[t]][j];
            }
        }
        double[][] loadings = whiten(series);
        double[][] axes = Eigenvectors.precise(lagOneProducts(series), p, Kernels.scalar())
                .toArray(double[][]::new);
        series = combined(axes, series);
        loadings = combined(axes, loadings);
        double most = 0;
        int lags = (int) (4 * Math.pow(m / 100.0, 2.0 / 9));
        double[][] root = new double[m + lags][p];
        for (int j = 0; j < p; j++) {
            double rho = correlation(series[j]);
            most = Math.max(most, rho);
            // The products of moving sums have Bartlett's weights.
            double sum = 0;
            for (int t = 0; t < root.length; t++) {
                sum += innovation(series[j], t, rho) - innovation(series[j], t - lags - 1, rho);
                Kernels.scalar()
                        .addScaled(
                                sum / (1 - rho) * Math.sqrt(m / (lags + 1.0) / Math.max(1, m - p)),
                                loadings[j],
                                0,
                                root[t],
                                0,
                                p);
            }
        }
        List<Notice> notices = new ArrayList<>();
        if (most >= MOST_CORRELATION) {
            notices.add(
                    Notice.warning(
                            "random-walk",
                            "the errors wander almost as a random walk does, so even these standard errors may be too small; fit the differences of neighbouring rows"));
        }
        named.filter(time -> time.sorts() && time.isPanel())
                .ifPresent(time -> notices.add(Notice.warning(
                                "shared-times",
                                "most rows share their " + time.label()
                                        + " with others, but hac errors take them as one series and can then be far too small; for a panel, cluster by its units")
                        .withColumns(List.of(time.label()))));
        return plain.with(Covariance.ofRoot(root), Inference.Basis.SERIES, (int)
                        Math.max(1, (m - p) * (1 - most) / (1 + most)))
                .with(notices);
    }

    /** Makes the series orthonormal, and returns how much each coefficient has of each. One that adds nothing becomes 0. */
    private static double[][] whiten(double[][] series) {
        Kernels kernels = Kernels.scalar();
        int m = series[0].length;
        double[] wholes = Arrays.stream(series).mapToDouble(Hac::length).toArray();
        double[][] loadings = new double[series.length][series.length];
        for (int j = series.length - 1; j >= 0; j--) {
            double left = length(series[j]);
            loadings[j][j] = left;
            kernels.standardise(series[j], 0, m, 0, Rank.isNoise(left, wholes[j]) ? 0 : 1 / left, Double.MAX_VALUE);
            for (int k = 0; k < j; k++) {
                loadings[j][k] = kernels.dot(series[j], 0, series[k], 0, m);
                kernels.addScaled(-loadings[j][k], series[j], 0, series[k], 0, m);
            }
        }
        return loadings;
    }

    private static double length(double[] values) {
        return Math.sqrt(Kernels.scalar().dot(values, 0, values, 0, values.length));
    }

    /** Returns the symmetric part of the series' lag-1 products, plus 2I to make it positive definite. */
    private static double[] lagOneProducts(double[][] series) {
        int p = series.length;
        double[] products = new double[p * p];
        for (int j = 0; j < p; j++) {
            products[j * p + j] += 2;
            for (int k = 0; k < p; k++) {
                double half = Kernels.scalar().dot(series[j], 0, series[k], 1, series[j].length - 1) / 2;
                products[j * p + k] += half;
                products[k * p + j] += half;
            }
        }
        return products;
    }

    /** Returns one combination of the vectors for each row of multipliers. */
    private static double[][] combined(double[][] multipliers, double[][] vectors) {
        double[][] sums = new double[multipliers.length][vectors[0].length];
        for (int j = 0; j < sums.length; j++) {
            for (int k = 0; k < vectors.length; k++) {
                Kernels.scalar().addScaled(multipliers[j][k], vectors[k], 0, sums[j], 0, sums[j].length);
            }
        }
        return sums;
    }

    /** Returns the lag-1 correlation, without its bias of about (2 + 4&rho;)/n in the residuals of a trend. */
    private static double correlation(double[] series) {
        int m = series.length;
        double rho = Kernels.scalar().dot(series, 0, series, 1, m - 1)
                / Kernels.scalar().dot(series, 0, series, 0, m - 1);
        return Double.isNaN(rho) ? 0 : Math.max(-MOST_CORRELATION, Math.min(MOST_CORRELATION, rho + (2 + 4 * rho) / m));
    }

    private static double innovation(double[] series, int t, double rho) {
        return t < 0 || t >= series.length
                ? 0
                : t == 0 ? series[0] * Math.sqrt(1 - rho * rho) : series[t] - rho * series[t - 1];
    }
}
