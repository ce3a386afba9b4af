package lts.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import lts.testkit.Sample;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ExecutorLossTest {
    @Test
    void aFitInWhichAnExecutorDiesGivesTheSameAnswer() throws InterruptedException {
        SparkSession spark = SparkSession.builder()
                .master("local-cluster[2,1,1024]")
                .config("spark.executor.extraClassPath", System.getProperty("surefire.test.class.path"))
                .config("spark.executor.memory", "768m")
                .config("spark.locality.wait", "0")
                .config("spark.scheduler.minRegisteredResourcesRatio", "1")
                .config("spark.cores.max", "2")
                .getOrCreate();
        try {
            spark.sparkContext().setLogLevel("OFF");
            Dataset<Row> data = Frames.of(
                    spark,
                    Frames.rows(Sample.withLeveragePoints(8000, 4, 0.3, 1).problem()),
                    4);
            RobustRegressor regressor = new RobustRegressor().setSampleSize(1000);
            RobustSummary calm = regressor.fit(data).summary();
            AtomicInteger jobs = new AtomicInteger();
            CountDownLatch lost = new CountDownLatch(1);
            spark.sparkContext().addSparkListener(new SparkListener() {
                @Override
                public void onJobStart(SparkListenerJobStart job) {
                    if (jobs.incrementAndGet() == calm.passes() / 2) {
                        // The embedded cluster's executors are this JVM's own children.
                        ProcessHandle.current()
                                .children()
                                .findFirst()
                                .orElseThrow()
                                .destroyForcibly();
                    }
                }

                @Override
                public void onExecutorRemoved(SparkListenerExecutorRemoved removal) {
                    lost.countDown();
                }
            });
            RobustSummary troubled = regressor.fit(data).summary();
            assertTrue(lost.await(0, TimeUnit.SECONDS), "no executor was lost during the fit");
            assertArrayEquals(calm.coefficients(), troubled.coefficients());
            assertEquals(calm.objective(), troubled.objective());
        } finally {
            spark.stop();
        }
    }
}
