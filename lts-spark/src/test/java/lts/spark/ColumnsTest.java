package lts.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import lts.api.BadInputException;
import lts.testkit.Sample;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which columns are read and written. */
class ColumnsTest extends LocalSpark {
    /** It predicts 1.5 + 2 x1 - 0.25 x2, with scale 0.5. */
    private final RobustRegressorModel model = RobustRegressorModel.load("src/test/resources/model-format-1");

    private final Dataset<Row> point = Frames.of(spark, List.of(RowFactory.create(Vectors.dense(1, 2), 4.0, 4)), 1);

    @Test
    void theEstimatorReadsAndWritesTheColumnsThatItIsGiven() {
        Dataset<Row> data = Frames.of(
                spark, Frames.rows(Sample.withLeveragePoints(100, 2, 0.2, 1).problem()), 1);
        Dataset<Row> renamed = data.toDF("x.all", "y", "w");
        Dataset<Row> output = new RobustRegressor()
                .setFeaturesCol("x.all")
                .setLabelCol("y")
                .setPredictionCol("fitted")
                .setResidualCol("z")
                .setOutlierCol("")
                .fit(renamed)
                .transform(renamed);
        assertEquals(List.of("x.all", "y", "w", "fitted", "z"), List.of(output.columns()));
        assertEquals(
                new RobustRegressor().fit(data).transform(data).drop("outlier").collectAsList(),
                output.collectAsList());
    }

    @Test
    void aModelCanBePointedAtOtherColumns() {
        Dataset<Row> data = point.union(Frames.of(spark, List.of(RowFactory.create(null, 0.0, 1)), 1));
        Dataset<Row> output = model.setFeaturesCol("x")
                .setLabelCol("y")
                .setWeightCol("count")
                .setPredictionCol("fitted")
                .setResidualCol("z")
                .setOutlierCol("odd")
                .setHandleInvalid("skip")
                .transform(data.toDF("x", "y", "count"));
        assertEquals(
                List.of(RowFactory.create(3.0, 4.0, true)),
                output.select("fitted", "z", "odd").collectAsList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"prediction", "Prediction", "RESIDUAL", "Outlier"})
    void aUsersColumnIsNeverReplaced(String name) {
        Dataset<Row> data = point.withColumn(name, functions.lit("mine"));
        String message = assertThrows(BadInputException.class, () -> model.transform(data))
                .getMessage();
        assertTrue(message.contains("would replace the column '" + name + "'"), message);
        assertThrows(BadInputException.class, () -> new RobustRegressor().transformSchema(data.schema()));
    }

    @Test
    void oneOutputDoesNotReplaceAnother() {
        assertThrows(
                BadInputException.class,
                () -> model.setResidualCol("Prediction").transform(point));
    }

    @Test
    void inputsAreFoundInAnyCase() {
        Row row = model.setWeightCol("w")
                .transform(point.toDF("Features", "LABEL", "W"))
                .first();
        assertEquals(4.0, row.<Double>getAs("residual"));
    }

    @Test
    void aCaseSensitiveSessionKeepsBothColumns() {
        spark.conf().set("spark.sql.caseSensitive", true);
        try {
            Row row = model.transform(point.withColumn("Prediction", functions.lit("mine")))
                    .first();
            assertEquals("mine", row.getAs("Prediction"));
            assertEquals(3.0, row.<Double>getAs("prediction"));
        } finally {
            spark.conf().unset("spark.sql.caseSensitive");
        }
    }
}
