package lts.model.judge;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.api.Remedy;
import lts.api.Trait;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;
import lts.model.design.Design;
import lts.model.design.Factor;
import lts.model.design.TimeOrder;
import lts.model.finish.Finished;
import lts.model.request.Admission;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.statistics.Consistency;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Says that neighbours in time err alike, where something gives the rows an order. */
final class SerialCorrelation implements Check {
    /** The lag-1 correlation from which it matters: standard errors are then a fifth too small. */
    private static final double MATTERS = 0.2;

    /** This number of pairs places the correlation to within 0.02. */
    private static final int MOST_ROWS = 3000;

    /** A bend along the order would pass for correlation, so a polynomial of this degree is taken out. */
    private static final int DEGREE = 3;

    /**
     * The correlation of neighbouring residuals.
     *
     * @param rho 0 unless it matters and is significant
     */
    record LagOne(double rho, @Nullable TimeOrder order) {}

    static LagOne measure(Evidence evidence) {
        TimeOrder order = evidence.order.get().orElse(null);
        int[] rows = order == null ? new int[0] : evidence.usable(order.first(MOST_ROWS));
        int m = rows.length;
        if (order == null || m <= 2 * (DEGREE + 1)) {
            return new LagOne(0, null);
        }
        double[] times = Arrays.stream(rows).mapToDouble(order.times()::get).toArray();
        double[] residuals = withoutTrend(evidence.clipped(rows), times);
        // Rows of one time are no neighbours, nor are the last of one unit and the first of the next.
        double way = Math.signum(IntStream.range(1, m)
                .mapToDouble(t -> Math.signum(times[t] - times[t - 1]))
                .sum());
        double products = 0;
        int pairs = 0;
        for (int t = 1; t < m; t++) {
            if ((times[t] - times[t - 1]) * way > 0) {
                products += residuals[t] * residuals[t - 1];
                pairs++;
            }
        }
        double rho = products / pairs / (Kernels.scalar().dot(residuals, 0, residuals, 0, m) / m);
        boolean speaks = rho >= MATTERS && rho * rho * pairs > Consistency.quantile(1, 1 - 2 * LEVEL);
        return new LagOne(speaks ? Math.min(rho, 1 - 1.0 / m) : 0, order);
    }

    private static double[] withoutTrend(double[] residuals, double[] times) {
        java.util.DoubleSummaryStatistics range = Arrays.stream(times).summaryStatistics();
        double[][] rows = new double[times.length][DEGREE + 2];
        Qr factor = new Qr(DEGREE + 1, Kernels.scalar());
        for (int t = 0; t < rows.length; t++) {
            rows[t][0] = 1;
            for (int j = 1; j <= DEGREE; j++) {
                rows[t][j] = rows[t][j - 1]
                        * (times[t] - range.getAverage())
                        / (range.getMax() - range.getMin() + Double.MIN_NORMAL);
            }
            rows[t][DEGREE + 1] = residuals[t];
            factor.insert(rows[t].clone());
        }
        double[] trend = factor.leastSquares();
        Arrays.setAll(residuals, t -> residuals[t] - Kernels.scalar().dot(rows[t], 0, trend, 0, trend.length));
        return residuals;
    }

    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        Design design = fit.design();
        Request request = design.request();
        LagOne found = evidence.lagOne.get();
        TimeOrder order = found.order;
        Factor clusters = design.data().clusters();
        if (order == null
                || found.rho == 0
                || (clusters != null && !clusters.label().equals(order.label()))
                || (request.get(Choice.ERRORS).orElse("").equals("hac")
                        && (request.has(Choice.TIME) || !order.sorts()))) {
            return List.of();
        }
        return List.of(Notice.finding(
                        "serial-correlation",
                        "neighbours in " + order.label() + " err alike (correlation " + Words.number(found.rho, 2)
                                + "), so the standard errors are too small, and a trend may be only drift")
                .withColumns(List.of(order.label()))
                .withRemedies(remedies(fit, order)));
    }

    private static List<Remedy> remedies(Finished fit, TimeOrder order) {
        Design design = fit.design();
        if (fit.byAuto()
                .filter(auto -> Admission.allows(
                        auto.with(Choice.ERRORS, "hac"), fit.solved().solver()))
                .isEmpty()) {
            Factor unit = order.unit();
            return unit != null && order.isPanel() ? List.of(Remedy.of("cluster", unit.label())) : List.of();
        }
        Remedy remedy = fit.isAuto() || fit.solved().solver().has(Trait.LINEARISES)
                ? Remedy.of("errors", "hac")
                : Remedy.of("estimator", "auto").and("errors", "hac");
        return List.of(
                order.sorts() && !design.request().has(Choice.TIME) ? remedy.and("time", order.label()) : remedy);
    }
}
