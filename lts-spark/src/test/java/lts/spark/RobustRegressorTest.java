package lts.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.Problem;
import lts.api.Settings;
import lts.model.Coefficient;
import lts.model.Fit;
import lts.model.RobustRegression;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.testkit.BruteForce;
import lts.testkit.Sample;
import lts.testkit.SmallProblems;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RobustRegressorTest extends LocalSpark {
    private static final Sample SAMPLE = Sample.withLeveragePoints(60_000, 4, 0.3, 1);
    private static final Problem SMALL =
            Sample.withLeveragePoints(400, 3, 0.2, 2).problem();

    private static Fit inMemory(Problem problem, RobustRegression regression) {
        List<Variable> columns = new ArrayList<>(List.of(Variable.ofNumbers(
                "w", IntStream.range(0, problem.n()).mapToDouble(i -> i % 4).toArray())));
        IntStream.rangeClosed(1, problem.p())
                .forEach(j -> columns.add(Variable.ofNumbers(
                        "c" + j,
                        IntStream.range(0, problem.n())
                                .mapToDouble(i -> problem.get(i, j))
                                .toArray())));
        return regression.fit(Table.of(columns), "c" + problem.p() + " ~ . - w");
    }

    private static void assertMatches(Fit expected, RobustSummary actual) {
        assertEquals(List.of(), actual.warnings());
        assertEquals(expected.objective(), actual.objective(), 1e-3 * expected.objective());
        assertEquals(expected.scale(), actual.scale(), 1e-3 * expected.scale());
        for (int j = 0; j < expected.p(); j++) {
            Coefficient coefficient = expected.coefficients().get(j);
            assertEquals(coefficient.estimate(), actual.coefficients()[j], 0.5 * coefficient.standardError());
            assertEquals(coefficient.standardError(), actual.standardErrors()[j], 0.01 * coefficient.standardError());
        }
    }

    @ParameterizedTest
    @CsvSource({"lts,1", "lts,40", "s,3", "tau,2", "mm,5"})
    @Tag("slow")
    void theFitMatchesTheOneInMemoryEvenIfWholePartitionsAreOutliersOrEmpty(String estimator, int partitions) {
        List<Row> sorted = Frames.rows(SAMPLE.problem()).stream()
                .sorted(Comparator.comparingDouble(row -> row.getDouble(1)))
                .toList();
        Dataset<Row> data = Frames.of(spark, List.of(), 2)
                .union(Frames.of(spark, sorted, partitions))
                .localCheckpoint();
        RobustSummary summary = new RobustRegressor()
                .setEstimator(estimator)
                .setSampleSize(2000)
                .fit(data)
                .summary();
        assertMatches(inMemory(SAMPLE.problem(), RobustRegression.create().withEstimator(estimator)), summary);
        assertTrue(summary.kernel().startsWith("vector"));
        if (estimator.equals("lts")) {
            assertEquals(
                    BruteForce.trimmedSquares(SAMPLE.problem(), summary.rawCoefficients()),
                    summary.objective(),
                    1e-9 * summary.objective());
        }
    }

    @Test
    void theObjectiveIsExactWhenTensOfThousandsOfResidualsTie() {
        SplittableRandom random = new SplittableRandom(3);
        double[] y =
                IntStream.range(0, 200_000).mapToDouble(i -> random.nextInt(3)).toArray();
        Problem problem = Problem.of(new double[y.length][0], y);
        RobustSummary summary = new RobustRegressor()
                .fit(Frames.of(spark, Frames.rows(problem), 3))
                .summary();
        assertEquals(
                BruteForce.trimmedSquares(problem, summary.rawCoefficients()),
                summary.objective(),
                1e-9 * summary.objective());
    }

    @Test
    void aPluginsRhoFamilyReachesTheExecutors() {
        RobustSummary summary = new RobustRegressor()
                .setEstimator("mm")
                .setSolverParams("rho=geman-mcclure")
                .fit(Frames.of(spark, Frames.rows(SMALL), 2))
                .summary();
        assertMatches(
                inMemory(
                        SMALL,
                        RobustRegression.create()
                                .withEstimator("mm")
                                .withSettings(Settings.defaults().with("rho", "geman-mcclure"))),
                summary);
    }

    @Test
    void weightsAndANamedSolverWorkAsInMemory() {
        RobustSummary summary = new RobustRegressor()
                .setSolver("fast-s")
                .setSolverParams("breakdown=0.4")
                .setWeightCol("w")
                .fit(Frames.of(spark, Frames.rows(SMALL), 2))
                .summary();
        assertMatches(
                inMemory(
                        SMALL,
                        RobustRegression.create()
                                .withSolver("fast-s")
                                .withWeights("w")
                                .withSettings(Settings.defaults().with("breakdown", 0.4))),
                summary);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lts", "mm"})
    void anExactFitFlagsTheRowsOffIt(String estimator) {
        Dataset<Row> data = Frames.of(spark, Frames.rows(SmallProblems.EXACT_FIT.generate(400, 3, 4)), 2);
        RobustRegressorModel model =
                new RobustRegressor().setEstimator(estimator).fit(data);
        assertEquals(0, model.summary().scale());
        assertEquals(100, model.transform(data).filter("outlier").count());
    }

    @Test
    void aPipelineRoundTripsThroughDisk(@TempDir Path folder) throws IOException {
        Dataset<Row> data = Frames.of(spark, Frames.rows(SMALL), 2);
        new Pipeline()
                .setStages(new PipelineStage[] {
                    new RobustRegressor().setEstimator("mm").setSeed(5).setOutlierCol("odd")
                })
                .save(folder + "/pipeline");
        PipelineModel fitted = Pipeline.load(folder + "/pipeline").fit(data);
        fitted.save(folder + "/model");
        PipelineModel opened = PipelineModel.load(folder + "/model");
        assertEquals(
                fitted.transform(data).collectAsList(), opened.transform(data).collectAsList());
        assertEquals(
                inMemory(SMALL, RobustRegression.create().withEstimator("mm")).outliers().length,
                opened.transform(data).filter("odd").count());
        assertArrayEquals(
                new String[] {"features", "w", "prediction"},
                opened.transform(data.drop("label")).columns());
    }

    @Test
    void aModelOfTheFirstFormatOpensWhole() {
        RobustRegressorModel model = RobustRegressorModel.load("src/test/resources/model-format-1");
        assertEquals(1.5, model.intercept());
        assertEquals(0.5, model.summary().scale());
        Row row = model.transform(Frames.of(
                        spark,
                        List.of(RowFactory.create(Vectors.sparse(2, new int[] {1}, new double[] {4}), 0.0, 1)),
                        1))
                .first();
        assertEquals(List.of(0.5, -1.0, false), List.of(row.get(3), row.get(4), row.get(5)));
    }

    @Test
    void nullsAndNaNsFollowHandleInvalid() {
        List<Row> rows = new ArrayList<>(Frames.rows(SMALL));
        rows.addAll(List.of(
                RowFactory.create(null, 1.0, 1),
                RowFactory.create(Vectors.dense(Double.NaN, 1), 1.0, 1),
                RowFactory.create(Vectors.dense(1, 1), null, 1)));
        Dataset<Row> data = Frames.of(spark, rows, 2);
        spark.sparkContext().setLogLevel("OFF");
        assertTrue(assertThrows(Exception.class, () -> new RobustRegressor().fit(data))
                .getMessage()
                .contains("handleInvalid"));
        RobustRegressorModel model =
                new RobustRegressor().setHandleInvalid("skip").fit(data);
        assertEquals(400, model.summary().rows());
        assertEquals(401, model.transform(data).count());
        model.set(model.handleInvalid(), "keep");
        assertEquals(3, model.transform(data).filter("outlier is null").count());
    }
}
