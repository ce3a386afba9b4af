package lts.model.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.api.Linearisation;
import lts.api.Notice;
import lts.linalg.kernel.Kernels;
import lts.model.design.Design;
import lts.model.design.TimeOrder;
import lts.model.finish.Finished;
import lts.model.request.Admission;
import lts.model.request.Choice;
import lts.model.statistics.Covariance;

/**
 * Errors that allow for serial correlation. Each row's influence is prewhitened by its lag-1 correlation, and what is left
 * gets the weights of Newey and West (Andrews and Monahan 1992). Without prewhitening the intervals are too short.
 */
public final class Serial {
    /** Andrews and Monahan's bound, which keeps a random walk's variance finite. */
    private static final double MOST_CORRELATION = 0.97;

    private Serial() {}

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
        double[][] loadings = separate(series);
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

    /**
     * Makes the series orthogonal, from the last to the first, and returns how much each coefficient has of each. The
     * intercept comes last, so that nothing depends on the regressors' origins.
     */
    private static double[][] separate(double[][] series) {
        Kernels kernels = Kernels.scalar();
        int m = series[0].length;
        double[][] loadings = new double[series.length][series.length];
        for (int j = series.length - 1; j >= 0; j--) {
            loadings[j][j] = 1;
            double squares = kernels.dot(series[j], 0, series[j], 0, m);
            for (int k = 0; k < j && squares > 0; k++) {
                loadings[j][k] = kernels.dot(series[j], 0, series[k], 0, m) / squares;
                kernels.addScaled(-loadings[j][k], series[j], 0, series[k], 0, m);
            }
        }
        return loadings;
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
