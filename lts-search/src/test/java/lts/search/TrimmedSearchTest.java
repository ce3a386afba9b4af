package lts.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.SolverInfo;
import org.junit.jupiter.api.Test;

class TrimmedSearchTest {
    private static final TrimmedSearch SEARCH =
            new TrimmedSearch(SolverInfo.of("mean", "mean", "a trimmed mean"), Scheme.thorough());

    /** Squared distances from a centre, plus a constant. */
    private record Mean(double[] values, double constant) implements RowModel {
        @Override
        public double cost(int row, double[] centre) {
            return Math.pow(values[row] - centre[0], 2) + constant;
        }

        @Override
        public double[] step(double[] centre, int[] rows) {
            return new double[] {Arrays.stream(rows).mapToDouble(i -> values[i]).sum() / rows.length};
        }
    }

    /** Returns normal values, of which the first third lie around 50 and one is undefined. */
    private static double[] values(int n) {
        SplittableRandom random = new SplittableRandom(n);
        return IntStream.range(0, n)
                .mapToDouble(i -> i == 1 ? Double.NaN : random.nextGaussian() + (i < n / 3 ? 50 : 0))
                .toArray();
    }

    private static Solution fit(double[] values, double constant, Settings settings) {
        return SEARCH.minimise(
                () -> new Mean(values, constant),
                values.length,
                values.length / 2,
                List.of(new double[] {50}),
                settings);
    }

    @Test
    void itFindsTheBestWindowFromABadStartEvenIfCostsAreNegative() {
        double[] sorted = Arrays.stream(values(60)).sorted().toArray();
        double least = IntStream.range(0, 30)
                .mapToDouble(from -> {
                    double mean = Arrays.stream(sorted, from, from + 30).sum() / 30;
                    return Arrays.stream(sorted, from, from + 30)
                            .map(v -> (v - mean) * (v - mean))
                            .sum();
                })
                .min()
                .orElseThrow();
        assertEquals(least, fit(values(60), 0, Settings.defaults()).objective(), 1e-9);
        assertEquals(least - 60, fit(values(60), -2, Settings.defaults()).objective(), 1e-9);
    }

    @Test
    void nestedSamplesKeepTheModelsRowNumbersAndTheSameBitsOnAnyThreads() {
        Solution alone = fit(values(9000), 0, Settings.defaults().withThreads(1));
        assertEquals(0, alone.coefficients()[0], 0.2);
        assertEquals(4500, Arrays.stream(alone.subset()).filter(i -> i >= 3000).count());
        assertArrayEquals(
                alone.coefficients(),
                fit(values(9000), 0, Settings.defaults().withThreads(4)).coefficients());
    }

    @Test
    void withoutRandomStartsOnlyTheAuthorsOrTheWarmOneIsFollowed() {
        Settings none = Settings.defaults().with("starts", 0).with("effort", 0);
        assertEquals("own", fit(values(60), 0, none).certificate().startKind().orElseThrow());
        assertEquals(
                "warm",
                fit(values(60), 0, none.withWarmStart(new double[] {50}))
                        .certificate()
                        .startKind()
                        .orElseThrow());
    }

    @Test
    void aModelThatIsUndefinedEverywhereIsRefused() {
        assertThrows(BadInputException.class, () -> fit(values(60), Double.NaN, Settings.defaults()));
    }
}
