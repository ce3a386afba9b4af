package lts.spark.cluster;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;
import lts.linalg.kernel.RhoCurve;
import lts.search.residuals.Residuals;
import org.jspecify.annotations.Nullable;

/** Residuals on the executors: each question is one pass, in which the in-memory code answers it chunk by chunk. */
final class ClusterResiduals implements Residuals {
    private final Function<Query, double[]> ask;
    private final long rows;
    private double[] point = new double[0];
    private double hint;
    private @Nullable Qr kept;

    ClusterResiduals(Function<Query, double[]> ask, long rows) {
        this.ask = ask;
        this.rows = rows;
    }

    @Override
    public long rows() {
        return rows;
    }

    @Override
    public void moveTo(double[] next) {
        point = next;
    }

    private double[] sum(Query.Part part) {
        return ask.apply(new Query(point, part, Query.Merge.SUM));
    }

    OrderStatistic order(long k) {
        OrderStatistic found = OrderStatistic.find(ask, point, rows, k, hint);
        hint = found.value();
        return found;
    }

    @Override
    public double kth(long k) {
        return order(k).value();
    }

    @Override
    public double trim(long h) {
        kept = trimmed(h);
        return Math.pow(kept.columnLength(point.length), 2);
    }

    @Override
    public Qr keptFactor() {
        return Objects.requireNonNull(kept, "nothing has been trimmed");
    }

    /** Returns the factor of [X r] on the h best rows. Rows that tie for the last places share them equally. */
    private Qr trimmed(long h) {
        OrderStatistic last = order(h);
        double limit = last.value();
        double share = (double) (h - last.below()) / last.ties();
        return factor(residuals -> {
            double[] values = residuals.values();
            double[] weights = residuals.sweep().newColumn();
            residuals.sweep().kernels().trim(values, (int) residuals.rows(), limit, weights);
            for (int i = 0; share < 1 && i < residuals.rows(); i++) {
                weights[i] = Math.abs(values[i]) == limit ? share : weights[i];
            }
            return residuals.sweep().factor(weights, values).toArray();
        });
    }

    private Qr factor(Query.Part part) {
        return Qr.of(ask.apply(new Query(point, part, Query.Merge.FACTOR)), Kernels.scalar());
    }

    @Override
    public Qr factor(double scale, List<RhoCurve> weights) {
        return factor(residuals -> residuals.factor(scale, weights).toArray());
    }

    @Override
    public double[] sums(double scale, RhoCurve... curves) {
        return sum(residuals -> residuals.sums(scale, curves));
    }

    @Override
    public double[] gram(double scale, List<RhoCurve> weights) {
        return sum(residuals -> residuals.gram(scale, weights));
    }

    @Override
    public double[] moments(double[] otherPoint, RowFunction weight, RowFunction z) {
        return sum(residuals -> residuals.moments(otherPoint, weight, z));
    }
}
