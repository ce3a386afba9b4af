package lts.spark;

import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.param.StringArrayParam;
import scala.Function1;

/**
 * The Params that {@link RobustRegressor} and its model share. On a model, the columns and {@link #handleInvalid} steer
 * {@code transform}, and the others record how it was fitted. Spark tells Params apart by owner and name.
 */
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

    /** The output column of each row's p-value, given labels; empty, the default, for none. Set it before fitting. */
    default Param<String> pValueCol() {
        return new Param<>(uid(), "pValueCol", "the output column of the rows' p-values; empty for none");
    }

    /** The output column that flags the rows which chance does not explain, given labels; likewise empty by default. */
    default Param<String> anomalyCol() {
        return new Param<>(uid(), "anomalyCol", "the output column of anomaly flags; empty for none");
    }

    /** The share of the anomalies among the fitted rows that may be expected to be ordinary rows; 0.01 by default. */
    default DoubleParam falseDiscoveryRate() {
        return new DoubleParam(
                uid(),
                "falseDiscoveryRate",
                "the false discovery rate of the anomalies",
                ParamValidators.inRange(0, 0.5, false, true));
    }

    /** What to do with a null, NaN or infinite value: {@code error} (the default), {@code skip} or {@code keep}. */
    default Param<String> handleInvalid() {
        Function1<String, Object> known = ParamValidators.inArray(new String[] {"error", "skip", "keep"});
        return new Param<>(
                uid(), "handleInvalid", "error; skip such rows; or keep them in transform, with null outputs", known);
    }

    /** {@code lts} (the default), {@code s}, {@code tau} or {@code mm}. */
    default Param<String> estimator() {
        return new Param<>(uid(), "estimator", "lts, s, tau or mm");
    }

    /** The id of the solver for the sample, which also settles the estimator; empty for the estimator's default. */
    default Param<String> solver() {
        return new Param<>(uid(), "solver", "the id of the solver for the sample; empty for the default");
    }

    /** The solver's parameters, each as {@code key=value}. */
    default StringArrayParam solverParams() {
        return new StringArrayParam(this, "solverParams", "the solver's parameters as key=value");
    }

    /** Whether the model has an intercept; true by default. */
    default BooleanParam fitIntercept() {
        return new BooleanParam(uid(), "fitIntercept", "whether the model has an intercept");
    }

    /** The share of rows that LTS keeps, from 0.5 (the default) to 1. */
    default DoubleParam alpha() {
        return new DoubleParam(uid(), "alpha", "the share of rows that LTS keeps", ParamValidators.inRange(0.5, 1));
    }

    /** The seed of the sample and of the solver; 1 by default. */
    default LongParam seed() {
        return new LongParam(uid(), "seed", "the seed of the sample and of the solver");
    }

    /** The expected number of rows that go to the driver; 50,000 by default. */
    default IntParam sampleSize() {
        return new IntParam(
                uid(), "sampleSize", "the expected number of rows that go to the driver", ParamValidators.gt(0));
    }

    /** The most fits from the sample that are refined; 4 by default. */
    default IntParam candidates() {
        return new IntParam(
                uid(), "candidates", "the most fits from the sample that are refined", ParamValidators.inRange(1, 64));
    }

    /** The most steps of one refinement; 100 by default. */
    default IntParam maxIter() {
        return new IntParam(uid(), "maxIter", "the most steps of one refinement", ParamValidators.gt(0));
    }

    /** The relative gain in the LTS objective below which C-steps stop; 1e-6 by default. */
    default DoubleParam tol() {
        return new DoubleParam(uid(), "tol", "the relative gain below which C-steps stop", ParamValidators.gtEq(0));
    }
}
