package lts.spark;

import java.util.OptionalDouble;
import lts.api.BadInputException;
import lts.api.Settings;
import lts.api.Solver;
import lts.api.Solvers;
import lts.model.statistics.FalseDiscoveries;
import lts.spark.cluster.Chunk;
import lts.spark.cluster.ClusterFit;
import lts.spark.cluster.ClusterRequest;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;

/**
 * High-breakdown regression for Spark ML pipelines: LTS, S, tau or MM. An installed solver finds candidates in a sample on
 * the driver, and the executors refine them on all the rows.
 */
public final class RobustRegressor extends Estimator<RobustRegressorModel>
        implements RobustParams, DefaultParamsWritable {
    private static final long serialVersionUID = 1L;

    private final String uid;

    /** Creates reweighted LTS with the default Params. */
    public RobustRegressor() {
        this(Identifiable.randomUID("robustRegressor"));
    }

    /** For Spark, which restores an instance by its id. */
    public RobustRegressor(String uid) {
        this.uid = uid;
        Schemas.setDefaults(this);
        setDefault(estimator(), "lts");
        setDefault(solver(), "");
        setDefault(solverParams(), new String[0]);
        setDefault(fitIntercept(), true);
        setDefault(alpha(), 0.5);
        setDefault(seed(), 1L);
        setDefault(sampleSize(), 50_000);
        setDefault(candidates(), 4);
        setDefault(maxIter(), 100);
        setDefault(tol(), 1e-6);
        setDefault(falseDiscoveryRate(), FalseDiscoveries.USUAL_RATE);
    }

    /** For Spark's pipeline reader. */
    public static MLReader<RobustRegressor> read() {
        return new DefaultParamsReader<>();
    }

    /** Opens a saved estimator. */
    public static RobustRegressor load(String path) {
        return read().load(path);
    }

    @Override
    public String uid() {
        return uid;
    }

    private <T> RobustRegressor with(Param<T> param, T value) {
        set(param, value);
        return this;
    }

    /** Sets {@link #featuresCol}. */
    public RobustRegressor setFeaturesCol(String value) {
        return with(featuresCol(), value);
    }

    /** Sets {@link #labelCol}. */
    public RobustRegressor setLabelCol(String value) {
        return with(labelCol(), value);
    }

    /** Sets {@link #weightCol}. */
    public RobustRegressor setWeightCol(String value) {
        return with(weightCol(), value);
    }

    /** Sets {@link #predictionCol}. */
    public RobustRegressor setPredictionCol(String value) {
        return with(predictionCol(), value);
    }

    /** Sets {@link #residualCol}. */
    public RobustRegressor setResidualCol(String value) {
        return with(residualCol(), value);
    }

    /** Sets {@link #outlierCol}. */
    public RobustRegressor setOutlierCol(String value) {
        return with(outlierCol(), value);
    }

    /** Sets {@link #pValueCol}. */
    public RobustRegressor setPValueCol(String value) {
        return with(pValueCol(), value);
    }

    /** Sets {@link #anomalyCol}. */
    public RobustRegressor setAnomalyCol(String value) {
        return with(anomalyCol(), value);
    }

    /** Sets {@link #falseDiscoveryRate}. */
    public RobustRegressor setFalseDiscoveryRate(double value) {
        return with(falseDiscoveryRate(), value);
    }

    /** Sets {@link #handleInvalid}. */
    public RobustRegressor setHandleInvalid(String value) {
        return with(handleInvalid(), value);
    }

    /** Sets {@link #estimator}. */
    public RobustRegressor setEstimator(String value) {
        return with(estimator(), value);
    }

    /** Sets {@link #solver}. */
    public RobustRegressor setSolver(String value) {
        return with(solver(), value);
    }

    /** Sets {@link #solverParams}. */
    public RobustRegressor setSolverParams(String... value) {
        return with(solverParams(), value.clone());
    }

    /** Sets {@link #fitIntercept}. */
    public RobustRegressor setFitIntercept(boolean value) {
        return with(fitIntercept(), value);
    }

    /** Sets {@link #alpha}. */
    public RobustRegressor setAlpha(double value) {
        return with(alpha(), value);
    }

    /** Sets {@link #seed}. */
    public RobustRegressor setSeed(long value) {
        return with(seed(), value);
    }

    /** Sets {@link #sampleSize}. */
    public RobustRegressor setSampleSize(int value) {
        return with(sampleSize(), value);
    }

    /** Sets {@link #candidates}. */
    public RobustRegressor setCandidates(int value) {
        return with(candidates(), value);
    }

    /** Sets {@link #maxIter}. */
    public RobustRegressor setMaxIter(int value) {
        return with(maxIter(), value);
    }

    /** Sets {@link #tol}. */
    public RobustRegressor setTol(double value) {
        return with(tol(), value);
    }

    @Override
    public RobustRegressorModel fit(Dataset<?> data) {
        transformSchema(data.schema());
        ClusterRequest request = request();
        RowEncoder encoder = new RowEncoder(
                request.intercept(), getOrDefault(handleInvalid()).equals("error"));
        JavaRDD<Chunk> chunks = data.select(
                        Schemas.column(getOrDefault(featuresCol())),
                        Schemas.column(getOrDefault(labelCol())).cast(DataTypes.DoubleType),
                        Schemas.weights(this, data.schema()))
                .javaRDD()
                .mapPartitions(rows -> Chunk.pack(encoder.encode(rows)))
                .persist(StorageLevel.MEMORY_AND_DISK());
        try {
            return copyValues(new RobustRegressorModel(uid), ParamMap.empty())
                    .fitted(request, ClusterFit.of(chunks, request))
                    .setParent(this);
        } finally {
            chunks.unpersist(false);
        }
    }

    private ClusterRequest request() {
        String id = getOrDefault(solver());
        Solvers installed = Solvers.installed();
        Solver chosen = id.isEmpty() ? installed.defaultFor(getOrDefault(estimator())) : installed.get(id);
        if (isSet(estimator()) && !chosen.info().estimator().equals(getOrDefault(estimator()))) {
            throw new BadInputException("solver '" + id + "' computes the estimator '"
                    + chosen.info().estimator() + "'; set only one of the two");
        }
        Settings settings = Settings.defaults().withSolvers(installed).withSeed((Long) getOrDefault(seed()));
        for (String pair : getOrDefault(solverParams())) {
            int equals = pair.indexOf('=');
            if (equals < 0) {
                throw new BadInputException("a solver's parameter is written key=value, not '" + pair + "'");
            }
            settings = settings.with(pair.substring(0, equals), pair.substring(equals + 1));
        }
        chosen.info().check(settings);
        if (isSet(falseDiscoveryRate()) && !Schemas.tests(this)) {
            throw new BadInputException("falseDiscoveryRate would have no effect; set anomalyCol too");
        }
        return new ClusterRequest(
                chosen,
                settings,
                (Boolean) getOrDefault(fitIntercept()),
                !getOrDefault(weightCol()).isEmpty(),
                (Double) getOrDefault(alpha()),
                (Integer) getOrDefault(sampleSize()),
                (Integer) getOrDefault(candidates()),
                (Integer) getOrDefault(maxIter()),
                (Double) getOrDefault(tol()),
                Schemas.tests(this)
                        ? OptionalDouble.of((Double) getOrDefault(falseDiscoveryRate()))
                        : OptionalDouble.empty());
    }

    @Override
    public StructType transformSchema(StructType schema) {
        // A pipeline calls this before it runs any stage, so a wrong Param costs no work.
        ClusterFit.check(request());
        return Schemas.transform(this, schema, true);
    }

    @Override
    public RobustRegressor copy(ParamMap extra) {
        return defaultCopy(extra);
    }
}
