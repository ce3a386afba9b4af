package lts.spark.cluster;

import java.util.List;
import lts.api.Notice;
import org.jspecify.annotations.Nullable;

/**
 * A fit in the original columns, any intercept first. An aliased column has coefficient 0 and no standard error.
 *
 * @param rounding the size of a residual that is no more than rounding, for flagging outliers in an exact fit
 * @param kernel the kernels that the executors use
 * @param test that of the rows, if one was asked for
 */
public record Result(
        double[] raw,
        double objective,
        double[] coefficients,
        double scale,
        double[] standardErrors,
        double rounding,
        long rows,
        int passes,
        String kernel,
        List<Notice> warnings,
        @Nullable RowTest test) {}
