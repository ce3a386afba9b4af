package lts.spark.cluster;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;
import lts.search.residuals.LocalResiduals;

/**
 * A question about the residuals of one fit, whose answer has a size that does not grow with the rows.
 *
 * @param point the fit, in standardised coordinates
 * @param part answers it for one chunk
 * @param merge combines two answers, and may change the first
 */
record Query(double[] point, Part part, Merge merge) implements Serializable {
    interface Part extends Serializable {
        double[] of(LocalResiduals residuals);
    }

    /** The ways in which answers combine. */
    enum Merge {
        SUM,
        CONCATENATE,
        FACTOR;

        double[] apply(double[] a, double[] b) {
            return switch (this) {
                case SUM -> {
                    Kernels.scalar().addScaled(1, b, 0, a, 0, a.length);
                    yield a;
                }
                case CONCATENATE ->
                    DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray();
                case FACTOR -> {
                    Qr factor = Qr.of(a, Kernels.scalar());
                    factor.insert(Qr.of(b, Kernels.scalar()));
                    yield factor.toArray();
                }
            };
        }
    }
}
