package lts.spark;

import java.util.Arrays;
import lts.api.BadInputException;
import lts.model.statistics.Consistency;
import lts.spark.cluster.ClusterRequest;
import lts.spark.cluster.Result;
import lts.spark.cluster.RowTest;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.param.StringArrayParam;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A fitted {@link RobustRegressor}. The whole fit is one Param, so Spark's own writer saves it, summary and all. */
public final class RobustRegressorModel extends Model<RobustRegressorModel>
        implements RobustParams, DefaultParamsWritable {
    private static final long serialVersionUID = 1L;

    private final String uid;

    /** For Spark, which restores an instance by its id. */
    public RobustRegressorModel(String uid) {
        this.uid = uid;
        Schemas.setDefaults(this);
    }

    /** For Spark's pipeline reader. */
    public static MLReader<RobustRegressorModel> read() {
        return new Reader();
    }

    private static final class Reader extends DefaultParamsReader<RobustRegressorModel> {
        @Override
        public RobustRegressorModel load(String path) {
            return super.load(path).withRecordedParams();
        }
    }

    /** Opens a saved model. */
    public static RobustRegressorModel load(String path) {
        return read().load(path);
    }

    @Override
    public String uid() {
        return uid;
    }

    /** The fit as text, for Spark's writer. Read it through {@link #summary}. */
    public StringArrayParam fit() {
        return new StringArrayParam(this, "fit", "the fitted values and their provenance; not to be set");
    }

    RobustRegressorModel fitted(ClusterRequest request, Result result) {
        set(fit(), RobustSummary.encode(request, result));
        return withRecordedParams();
    }

    /**
     * Makes the Params agree with the fit. A named solver settles the estimator. A model of release 1.0.0 saved none of
     * the fitting Params: those that its fit records are restored, and the rest stay undefined, as a default may be false.
     */
    private RobustRegressorModel withRecordedParams() {
        RobustSummary summary = summary();
        if (!isDefined(estimator())) {
            setDefault(solver(), summary.solver());
            setDefault(solverParams(), summary.solverParams());
            setDefault(fitIntercept(), summary.hasIntercept());
            setDefault(seed(), summary.seed());
        }
        setDefault(estimator(), summary.estimator());
        return this;
    }

    private RobustRegressorModel with(Param<String> param, String value) {
        set(param, value);
        return this;
    }

    /** Sets {@link #featuresCol}. */
    public RobustRegressorModel setFeaturesCol(String value) {
        return with(featuresCol(), value);
    }

    /** Sets {@link #labelCol}. */
    public RobustRegressorModel setLabelCol(String value) {
        return with(labelCol(), value);
    }

    /** Sets {@link #weightCol}. */
    public RobustRegressorModel setWeightCol(String value) {
        return with(weightCol(), value);
    }

    /** Sets {@link #predictionCol}. */
    public RobustRegressorModel setPredictionCol(String value) {
        return with(predictionCol(), value);
    }

    /** Sets {@link #residualCol}. */
    public RobustRegressorModel setResidualCol(String value) {
        return with(residualCol(), value);
    }

    /** Sets {@link #outlierCol}. */
    public RobustRegressorModel setOutlierCol(String value) {
        return with(outlierCol(), value);
    }

    /** Sets {@link #pValueCol}. */
    public RobustRegressorModel setPValueCol(String value) {
        return with(pValueCol(), value);
    }

    /** Sets {@link #anomalyCol}. */
    public RobustRegressorModel setAnomalyCol(String value) {
        return with(anomalyCol(), value);
    }

    /** Sets {@link #handleInvalid}. */
    public RobustRegressorModel setHandleInvalid(String value) {
        return with(handleInvalid(), value);
    }

    /** Returns the scale, the standard errors and the provenance. */
    public RobustSummary summary() {
        return new RobustSummary(getOrDefault(fit()));
    }

    /** Returns the features' coefficients. */
    public Vector coefficients() {
        double[] all = summary().coefficients();
        return Vectors.dense(Arrays.copyOfRange(all, summary().hasIntercept() ? 1 : 0, all.length));
    }

    /** Returns the intercept, or 0 if the model has none. */
    public double intercept() {
        return summary().hasIntercept() ? summary().coefficients()[0] : 0;
    }

    /** Adds the prediction and, if there are labels, the standardised residual, the outlier flag, and any p-value and anomaly flag. */
    @Override
    public Dataset<Row> transform(Dataset<?> data) {
        transformSchema(data.schema());
        String handling = getOrDefault(handleInvalid());
        Column prediction = functions
                .udf(new Predictor(coefficients(), intercept(), handling.equals("error")), DataTypes.DoubleType)
                .apply(Schemas.column(getOrDefault(featuresCol())));
        Dataset<Row> output = add(
                handling.equals("skip") ? data.toDF().filter(prediction.isNotNull()) : data.toDF(),
                predictionCol(),
                prediction);
        String label = getOrDefault(labelCol());
        if (!Schemas.has(data.schema(), label)) {
            return output;
        }
        Column residual = functions
                .udf(new Standardiser(summary().scale(), summary().rounding()), DataTypes.DoubleType)
                .apply(
                        Schemas.column(label).cast(DataTypes.DoubleType),
                        prediction,
                        Schemas.weights(this, data.schema()));
        output = add(
                add(output, residualCol(), residual),
                outlierCol(),
                functions.abs(residual).gt(Consistency.CUTOFF));
        if (!Schemas.tests(this)) {
            return output;
        }
        RobustSummary summary = summary();
        RowTest test = summary.test();
        Column pValue = functions
                .udf(
                        new Tester(new RowEncoder(summary.hasIntercept(), false), test, summary.rounding()),
                        DataTypes.DoubleType)
                .apply(
                        Schemas.column(getOrDefault(featuresCol())),
                        Schemas.column(label).cast(DataTypes.DoubleType),
                        Schemas.weights(this, data.schema()));
        return add(add(output, pValueCol(), pValue), anomalyCol(), pValue.leq(test.threshold()));
    }

    private Dataset<Row> add(Dataset<Row> data, Param<String> name, Column values) {
        return getOrDefault(name).isEmpty() ? data : data.withColumn(getOrDefault(name), values);
    }

    private record Predictor(Vector slopes, double intercept, boolean strict)
            implements UDF1<Vector, @Nullable Double> {
        @Override
        public @Nullable Double call(@Nullable Vector features) {
            if (features != null && features.size() != slopes.size()) {
                throw new BadInputException(
                        "the model has " + slopes.size() + " features, but a row has " + features.size());
            }
            double value = features == null ? Double.NaN : intercept + slopes.dot(features);
            if (strict && !Double.isFinite(value)) {
                throw new BadInputException(
                        "a feature is null, NaN or infinite; set handleInvalid to skip or keep such rows");
            }
            return Double.isFinite(value) ? Double.valueOf(value) : null;
        }
    }

    /** A row without a label or a prediction has no residual. */
    private record Standardiser(double scale, double rounding)
            implements UDF3<Double, Double, Double, @Nullable Double> {
        @Override
        public @Nullable Double call(@Nullable Double label, @Nullable Double prediction, @Nullable Double weight) {
            double residual = label == null || prediction == null || weight == null
                    ? Double.NaN
                    : (label - prediction) * Math.sqrt(weight);
            if (Double.isNaN(residual)) {
                return null;
            }
            return scale == 0 && Math.abs(residual) <= rounding ? 0 : residual / scale;
        }
    }

    /** A row that a fit would drop has no p-value. */
    private record Tester(RowEncoder encoder, RowTest test, double rounding)
            implements UDF3<Vector, Double, Double, @Nullable Double> {
        @Override
        public @Nullable Double call(@Nullable Vector features, @Nullable Double label, @Nullable Double weight) {
            double[] row = encoder.encode(RowFactory.create(features, label, weight));
            if (row.length > 0 && row.length != test.coefficients().length + 1) {
                throw new BadInputException("a row has another number of features than the model");
            }
            double pValue = row.length == 0 ? Double.NaN : test.pValue(row, rounding);
            return Double.isNaN(pValue) ? null : Double.valueOf(pValue);
        }
    }

    @Override
    public StructType transformSchema(StructType schema) {
        if (Schemas.tests(this) && !summary().hasTest()) {
            throw new BadInputException(
                    "this model holds no test of the rows; set pValueCol or anomalyCol on the estimator, and fit it again");
        }
        return Schemas.transform(this, schema, false);
    }

    @Override
    public RobustRegressorModel copy(ParamMap extra) {
        return this.<RobustRegressorModel>defaultCopy(extra).setParent(parent());
    }
}
