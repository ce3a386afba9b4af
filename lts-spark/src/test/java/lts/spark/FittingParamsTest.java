package lts.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.api.Solvers;
import lts.testkit.Sample;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each Param of the fit has its effect, is checked early, and stays with the model. */
class FittingParamsTest extends LocalSpark {
    private static final Problem PROBLEM =
            Sample.withLeveragePoints(3000, 3, 0.2, 1).problem();

    private final Dataset<Row> data = Frames.of(spark, Frames.rows(PROBLEM), 1);

    /** A plugin that counts how often it is asked. */
    public static class Counting implements Solver {
        static final AtomicInteger CALLS = new AtomicInteger();
        static final List<Problem> SEEN = new CopyOnWriteArrayList<>();

        @Override
        public SolverInfo info() {
            return SolverInfo.of("counting", "lts", "FAST-LTS, counted").withPriority(-1);
        }

        @Override
        public Solution solve(Problem problem, Settings settings) {
            CALLS.incrementAndGet();
            SEEN.add(problem);
            return Solvers.installed().get("fast-lts").solve(problem, settings);
        }
    }

    /** A plugin whose estimator the executors do not know. */
    public static final class Foreign extends Counting {
        @Override
        public SolverInfo info() {
            return SolverInfo.of("foreign", "lms", "Of another estimator");
        }
    }

    @Test
    void withoutInterceptOrTrimmingTheFitIsLeastSquaresThroughTheOrigin() {
        List<Row> rows = IntStream.rangeClosed(1, 20)
                .mapToObj(i -> RowFactory.create(Vectors.dense(new double[] {i}), i == 7 ? 500.0 : 10.0 + i, 1))
                .toList();
        double xy = IntStream.rangeClosed(1, 20)
                .mapToDouble(i -> i * rows.get(i - 1).getDouble(1))
                .sum();
        double xx = IntStream.rangeClosed(1, 20).map(i -> i * i).sum();
        RobustRegressorModel model =
                new RobustRegressor().setFitIntercept(false).setAlpha(1).fit(Frames.of(spark, rows, 1));
        assertEquals(0, model.intercept());
        assertArrayEquals(new double[] {xy / xx}, model.summary().rawCoefficients(), 1e-10);
    }

    @Test
    void maxIterAndTolEndTheRefinement() {
        RobustRegressor regressor = new RobustRegressor().setSampleSize(100).setCandidates(1);
        RobustSummary full = regressor.fit(data).summary();
        RobustSummary loose =
                regressor.copy(ParamMap.empty()).setTol(100).fit(data).summary();
        RobustSummary cut = regressor.setMaxIter(1).fit(data).summary();
        assertTrue(full.objective() < loose.objective() && loose.passes() < full.passes());
        assertEquals(List.of(), loose.warnings());
        assertEquals(loose.objective(), cut.objective());
        assertEquals(List.of("the refinement did not converge; raise maxIter"), cut.warnings());
    }

    @Test
    void theSolverIsAskedOnceForEachCandidate() {
        Counting.CALLS.set(0);
        new RobustRegressor()
                .setSolver("counting")
                .setSampleSize(1000)
                .setCandidates(3)
                .fit(data);
        assertEquals(3, Counting.CALLS.get());
    }

    @Test
    void outliersAtRegularStepsDoNotFillOnePartOfTheSample() {
        List<Row> rows = IntStream.range(0, 3000)
                .mapToObj(i ->
                        RowFactory.create(Vectors.dense(new double[] {i}), i % 3 == 0 ? -1.0 : 1 + Math.sin(i) / 2, 1))
                .toList();
        Counting.SEEN.clear();
        // Nearly every row is drawn, so the sample has the data's pattern for long stretches.
        new RobustRegressor()
                .setSolver("counting")
                .setSampleSize(2996)
                .setMaxIter(1)
                .fit(Frames.of(spark, rows, 1));
        assertEquals(4, Counting.SEEN.size());
        for (Problem part : Counting.SEEN) {
            long bad =
                    IntStream.range(0, part.n()).filter(i -> part.get(i, 2) < 0).count();
            assertEquals(1 / 3.0, (double) bad / part.n(), 0.04);
        }
    }

    @Test
    void theDefaultTakesItsStartsFromTheShapeOfTheSample() {
        RobustRegressorModel model = new RobustRegressor()
                .setSolverParams("starts=0")
                .setSampleSize(1000)
                .fit(data);
        assertArrayEquals(new double[] {1, 1}, model.coefficients().toArray(), 0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "estimator, mmm, Did you mean 'mm'",
        "estimator, lms, Spark can refine",
        "estimator, smdm, runs only in memory",
        "solver, fast-lst, Did you mean 'fast-lts'",
        "solver, foreign, Spark can refine"
    })
    void aWrongNameIsRefusedFromTheSchemaAlone(String param, String value, String reason) {
        RobustRegressor regressor = new RobustRegressor();
        regressor.set(param, value);
        assertRefused(regressor, reason);
    }

    @Test
    void soAreParamsThatDoNotSuitTheSolver() {
        assertRefused(new RobustRegressor().setSolver("fast-s").setEstimator("lts"), "set only one");
        assertRefused(new RobustRegressor().setSolverParams("strats=5"), "strats");
    }

    private static void assertRefused(RobustRegressor regressor, String reason) {
        String message = assertThrows(BadInputException.class, () -> regressor.transformSchema(Frames.SCHEMA))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void theModelKeepsEveryParamThroughCopyingAndSaving(@TempDir Path folder) throws IOException {
        RobustRegressor regressor = new RobustRegressor()
                .setEstimator("s")
                .setSolverParams("breakdown=0.4")
                .setSeed(7)
                .setMaxIter(50);
        regressor.fit(data).copy(ParamMap.empty()).save(folder + "/model");
        RobustRegressorModel model = RobustRegressorModel.load(folder + "/model");
        assertEquals(regressor.params().length + 1, model.params().length);
        for (Param<?> param : regressor.params()) {
            assertArrayEquals(
                    new Object[] {regressor.getOrDefault(param), regressor.isSet(param)},
                    new Object[] {model.getOrDefault(param), model.isSet(param)},
                    param.name());
        }
    }

    @Test
    void theModelOfANamedSolverHasThatSolversEstimator() {
        RobustRegressorModel model = new RobustRegressor().setSolver("fast-s").fit(data);
        assertEquals("s", model.getOrDefault(model.estimator()));
    }

    @Test
    void aModelSavedWithoutItsParamsClaimsOnlyThoseThatItsFitRecords() {
        RobustRegressorModel model = RobustRegressorModel.load("src/test/resources/model-format-1");
        assertEquals("lts", model.getOrDefault(model.estimator()));
        assertEquals("iterated", model.getOrDefault(model.solver()));
        assertEquals(1L, model.getOrDefault(model.seed()));
        assertEquals(true, model.getOrDefault(model.fitIntercept()));
        assertFalse(model.isDefined(model.alpha()));
        assertTrue(model.explainParams().contains("alpha: the share of rows that LTS keeps (undefined)"));
    }

    @Test
    void aModelSavedWithItsParamsOpensWithThem() {
        RobustRegressorModel model = RobustRegressorModel.load("src/test/resources/model-format-1-params");
        assertEquals(1.5, model.intercept());
        assertEquals(0.75, model.getOrDefault(model.alpha()));
        assertEquals("", model.getOrDefault(model.solver()));
    }
}
