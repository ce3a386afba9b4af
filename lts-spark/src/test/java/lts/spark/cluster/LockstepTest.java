package lts.spark.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lts.linalg.data.Frame;
import lts.linalg.kernel.Kernels;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;

class LockstepTest {
    @Test
    void allLiveCandidatesShareEachPass() {
        try (JavaSparkContext context = new JavaSparkContext("local[2]", "test")) {
            Chunk chunk = new Chunk(new double[][] {{1, 1, 1}, {-1, 0, 1}});
            int[] columns = {0, 1};
            Passes passes = new Passes(
                    context.parallelize(List.of(chunk, chunk), 3),
                    new Frame(chunk.source(columns), true, Kernels.scalar()),
                    columns);
            List<Function<Function<Query, double[]>, Double>> candidates = new ArrayList<>();
            for (int steps : new int[] {1, 4, 2}) {
                candidates.add(ask -> {
                    ClusterResiduals residuals = new ClusterResiduals(ask, 6);
                    residuals.moveTo(new double[] {steps});
                    return IntStream.range(0, steps)
                            .mapToDouble(step -> residuals.kth(6))
                            .sum();
                });
            }
            assertEquals(List.of(2.0, 20.0, 6.0), Lockstep.run(passes, candidates));
            assertEquals(4, passes.count());
        }
    }
}
