package lts.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.model.Anomalies;
import lts.model.RobustRegression;
import lts.model.table.Table;
import lts.testkit.SmallProblems;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnomaliesTest extends LocalSpark {
    /** Rows of two features far from their origin, a label and a weight. The first twentieth are off by up to 8 spreads. */
    private static double[][] rows(int n, DoubleUnaryOperator spread, boolean weighted) {
        SplittableRandom random = new SplittableRandom(n);
        double[][] rows = new double[n][];
        for (int i = 0; i < n; i++) {
            double x = random.nextGaussian() * (i % 100 == 0 ? 10 : 1);
            double z = random.nextDouble();
            int weight = weighted ? 1 + i % 9 : 1;
            double error = random.nextGaussian() + (i < n / 20 ? 8 * random.nextDouble() : 0);
            rows[i] = new double[] {
                1e6 + x, z, 5 + 2 * x - z + 30 * error * spread.applyAsDouble(z) / Math.sqrt(weight), weight
            };
        }
        return rows;
    }

    /** The second feature is constant, and so aliased. */
    private static Dataset<Row> frame(double[][] rows) {
        return Frames.of(
                spark,
                Arrays.stream(rows)
                        .map(row -> RowFactory.create(Vectors.dense(row[0], 0, row[1]), row[2], (int) row[3]))
                        .toList(),
                3);
    }

    private static RobustRegressor testing() {
        return new RobustRegressor().setPValueCol("p").setAnomalyCol("anomaly").setSampleSize(3000);
    }

    @ParameterizedTest
    @CsvSource({
        "lts, false, 0.01, 8000, 0",
        "mm, true, 0.1, 8000, 0",
        "lts, false, 0.01, 300, 0",
        "lts, true, 0.01, 2500, 9"
    })
    void theAnomaliesAndPValuesAreThoseInMemory(String estimator, boolean weighted, double rate, int n, double funnel) {
        double[][] rows = rows(n, z -> 1 + funnel * z, weighted);
        Anomalies expected = RobustRegression.create()
                .withEstimator(estimator)
                .withFalseDiscoveryRate(rate)
                .withWeights("x4")
                .fit(Table.ofRows(rows), "x3 ~ x1 + x2")
                .anomalies();
        RobustRegressorModel model = testing()
                .setEstimator(estimator)
                .setFalseDiscoveryRate(rate)
                .setWeightCol(weighted ? "w" : "")
                .fit(frame(rows));
        List<Row> found = model.transform(frame(rows)).select("p", "anomaly").collectAsList();
        double[] pValues = expected.pValues();
        int[] anomalies = expected.rows();
        // Under a variance function every row gets the same degrees of freedom, which in memory are its own.
        // That shows most in the far tail.
        int slack = funnel == 0 ? 1 : 5;
        int differing = 0;
        for (int i = 0; i < n; i++) {
            boolean anomaly = Arrays.binarySearch(anomalies, i) >= 0;
            differing += found.get(i).getBoolean(1) == anomaly ? 0 : 1;
            // The fit followed its own rows, and most those of high leverage, which the model cannot know.
            if ((anomaly || (n > 1000 && i % 100 != 0)) && (funnel == 0 || pValues[i] > 1e-5)) {
                assertEquals(
                        Math.log(pValues[i]),
                        Math.log(found.get(i).getDouble(0)),
                        0.02 * slack * (1 - Math.log(pValues[i])));
            }
        }
        assertTrue(
                anomalies.length > n / 60 && differing <= slack * anomalies.length / 100,
                differing + " of " + anomalies.length);
        assertEquals(
                List.of("aliased"),
                model.summary().notices().stream().map(Notice::code).toList());
    }

    @Test
    void anUnequalSpreadAccusesNoNoisyRowsAndTheModelRoundTrips(@TempDir Path folder) throws IOException {
        Dataset<Row> data = frame(rows(2000, z -> 0.1 + z, false));
        RobustRegressorModel model = testing().fit(data);
        List<Row> found = model.transform(data).select("anomaly").collectAsList();
        assertTrue(found.stream().limit(100).filter(row -> row.getBoolean(0)).count() > 30);
        assertTrue(found.stream().skip(100).filter(row -> row.getBoolean(0)).count() < 4);
        model.save(folder + "/model");
        assertEquals(
                model.transform(data).collectAsList(),
                RobustRegressorModel.load(folder + "/model").transform(data).collectAsList());
        assertEquals(model.transformSchema(data.schema()), model.transform(data).schema());
        Dataset<Row> unlabelled = Frames.of(spark, List.of(RowFactory.create(Vectors.dense(1, 0, 1), null, 1)), 1);
        assertEquals(
                1,
                model.transform(unlabelled)
                        .filter("p is null and anomaly is null")
                        .count());
    }

    @Test
    void theAnomaliesOfAnExactFitAreTheRowsOffIt() {
        Dataset<Row> data = Frames.of(spark, Frames.rows(SmallProblems.EXACT_FIT.generate(400, 3, 4)), 2);
        assertEquals(100, testing().fit(data).transform(data).filter("anomaly").count());
    }

    @Test
    void aModelWithoutATestAndARateWithoutAColumnAreRefused() {
        RobustRegressorModel old = RobustRegressorModel.load("src/test/resources/model-format-1-params")
                .setAnomalyCol("anomaly");
        assertTrue(assertThrows(BadInputException.class, () -> old.transformSchema(Frames.SCHEMA))
                .getMessage()
                .contains("fit it again"));
        assertThrows(
                BadInputException.class,
                () -> new RobustRegressor().setFalseDiscoveryRate(0.1).transformSchema(Frames.SCHEMA));
    }
}
