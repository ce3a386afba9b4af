package lts.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import lts.api.Problem;
import lts.testkit.BruteForce;
import lts.testkit.Sample;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerBlockUpdated;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.BlockUpdatedInfo;
import org.junit.jupiter.api.Test;

class KryoSpillTest {
    @Test
    void aFitWhoseCacheSpillsUnderKryoSeesEveryRow() throws InterruptedException {
        SparkSession spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.serializer", KryoSerializer.class.getName())
                // Spark asks for more than all its memory before it caches a block, so every block goes to disk.
                .config("spark.storage.unrollMemoryThreshold", Long.toString(1L << 40))
                .getOrCreate();
        try {
            CountDownLatch spilled = new CountDownLatch(1);
            spark.sparkContext().addSparkListener(new SparkListener() {
                @Override
                public void onBlockUpdated(SparkListenerBlockUpdated update) {
                    BlockUpdatedInfo block = update.blockUpdatedInfo();
                    if (block.blockId().isRDD() && block.diskSize() > 0) {
                        spilled.countDown();
                    }
                }
            });
            Problem problem = Sample.withLeveragePoints(4000, 3, 0.3, 1).problem();
            // The answers of more than 32 partitions are merged through a shuffle, which Kryo serves too.
            Dataset<Row> data = Frames.of(spark, Frames.rows(problem), 33);
            RobustRegressorModel model = new RobustRegressor().fit(data);
            RobustSummary summary = model.summary();
            assertTrue(spilled.await(1, TimeUnit.MINUTES), "the cache did not spill");
            assertEquals(
                    BruteForce.trimmedSquares(problem, summary.rawCoefficients()),
                    summary.objective(),
                    1e-9 * summary.objective());
            assertEquals(4000, model.transform(data).collectAsList().size());
        } finally {
            spark.stop();
        }
    }
}
