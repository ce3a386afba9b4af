package lts.linalg.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import lts.linalg.kernel.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest {
    @Test
    void manyJobsStartNoThreadsBeyondTheCommonPool() {
        long before = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
        AtomicInteger done = new AtomicInteger();
        for (int job = 0; job < 2000; job++) {
            new Workers(8).run(16, (worker, index) -> done.incrementAndGet());
        }
        long started = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() - before;
        assertEquals(2000 * 16, done.get());
        assertTrue(started <= Runtime.getRuntime().availableProcessors(), started + " threads were started");
    }

    @ParameterizedTest
    @ValueSource(ints = {131_072, 200_003})
    void aSelectionOnThreadsEqualsASortAndKeepsItsBits(int n) {
        double[] values = new SplittableRandom(n).doubles(n, -1, 1).toArray();
        Dataset data = Dataset.view(Source.of(n, 3, (i, j) -> 0), null);
        double[] squares =
                Arrays.stream(values).map(v -> v * v).sorted().limit(n / 2).toArray();
        Set<Double> sums = new HashSet<>();
        for (int threads : new int[] {1, 3}) {
            Sweep sweep = new Sweep(data, Kernels.forSize(n), new Workers(threads));
            double[] weights = sweep.newColumn();
            sums.add(sweep.newSelection().trim(values, n, n / 2, weights));
            assertEquals(n / 2, Arrays.stream(weights).sum());
        }
        assertEquals(1, sums.size());
        assertEquals(Arrays.stream(squares).sum(), sums.iterator().next(), 1e-7);
    }
}
