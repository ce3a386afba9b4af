package lts.model.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RanksTest {
    @Test
    void ordersAndMediansAreThoseOfAStableSort() {
        double[] odd = {0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE, 1e300, -1, 1};
        Random random = new Random(1);
        for (int n = 1; n < 400; n += 7) {
            double[] values = random.ints(n, 0, 20)
                    .mapToDouble(k -> k < odd.length ? odd[k] : random.nextGaussian())
                    .toArray();
            int[] expected = IntStream.range(0, n)
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> values[k]))
                    .mapToInt(k -> k)
                    .toArray();
            assertArrayEquals(expected, Ranks.ascending(IntStream.range(0, n).toArray(), k -> values[k]));
            double[] known = Arrays.stream(values)
                    .filter(value -> !Double.isNaN(value))
                    .sorted()
                    .toArray();
            int m = known.length;
            assertEquals(m == 0 ? Double.NaN : (known[m / 2] + known[(m - 1) / 2]) / 2, Ranks.median(values), 1e-300);
        }
    }
}
