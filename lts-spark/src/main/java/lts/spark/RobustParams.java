package lts.spark;

import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.Params;
import scala.Function1;

/** The Params that {@link RobustRegressor} and its model share. Spark tells Params apart by owner and name. */
public interface RobustParams extends Params {
    /** The column of feature vectors; {@code features} by default. */
    default Param<String> featuresCol() {
        return new Param<>(uid(), "featuresCol", "the column of feature vectors");
    }

    /** The numeric column to explain; {@code label} by default. */
    default Param<String> labelCol() {
        return new Param<>(uid(), "labelCol", "the numeric column to explain");
    }

    /** A column of prior weights; empty for none. */
    default Param<String> weightCol() {
        return new Param<>(uid(), "weightCol", "a column of prior weights; empty for none");
    }

    /** The output column of predictions; {@code prediction} by default. */
    default Param<String> predictionCol() {
        return new Param<>(uid(), "predictionCol", "the output column of predictions");
    }

    /** The output column of standardised residuals, given labels; {@code residual} by default, and empty for none. */
    default Param<String> residualCol() {
        return new Param<>(uid(), "residualCol", "the output column of standardised residuals; empty for none");
    }

    /** The output column of outlier flags, given labels; {@code outlier} by default, and empty for none. */
    default Param<String> outlierCol() {
        return new Param<>(uid(), "outlierCol", "the output column of outlier flags; empty for none");
    }

    /** What to do with a null, NaN or infinite value: {@code error} (the default), {@code skip} or {@code keep}. */
    default Param<String> handleInvalid() {
        Function1<String, Object> known = ParamValidators.inArray(new String[] {"error", "skip", "keep"});
        return new Param<>(
                uid(), "handleInvalid", "error; skip such rows; or keep them in transform, with null outputs", known);
    }
}
