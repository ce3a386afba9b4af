package lts.linalg.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
    @ParameterizedTest
    @ValueSource(ints = {45, 90, 600})
    void everyRowIsAsLikelyAsAnyOther(int n) {
        SplittableRandom random = new SplittableRandom(1);
        int[] counts = new int[n];
        for (int draw = 0; draw < 100 * n; draw++) {
            for (int row : Sampling.random(n, 30, random)) {
                counts[row]++;
            }
        }
        for (int count : counts) {
            assertEquals(3000, count, 250);
        }
    }

    @Property(seed = "1", tries = 100)
    void aRandomSubsetIsAscendingAndInRange(@ForAll @IntRange(min = 1, max = 500) int n, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = 1 + random.nextInt(n);
        int[] subset = Sampling.subset(n, size, random);
        assertArrayEquals(
                Arrays.stream(subset)
                        .filter(i -> i >= 0 && i < n)
                        .distinct()
                        .sorted()
                        .toArray(),
                subset);
        assertEquals(size, subset.length);
    }
}
