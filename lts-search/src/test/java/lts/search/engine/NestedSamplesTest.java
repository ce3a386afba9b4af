package lts.search.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lts.api.Settings;
import org.junit.jupiter.api.Test;

class NestedSamplesTest {
    private static NestedSamples nest(int n, Settings settings) {
        Location numbers = new Location(IntStream.range(0, n).asDoubleStream().toArray(), n / 2, false);
        return NestedSamples.of(numbers, new SearchParameters(10, 2, 5, 100, 5).plan(settings, 1));
    }

    private static Set<Double> rows(Landscape sample) {
        return Arrays.stream(((Location) sample).values()).boxed().collect(Collectors.toSet());
    }

    @Test
    void rowsThatFillNoTwoGroupsAreSearchedWhole() {
        for (NestedSamples nesting : List.of(
                nest(199, Settings.defaults()), nest(5000, Settings.defaults().with("group-rows", 0)))) {
            assertEquals(List.of(nesting.base()), nesting.groups());
            assertEquals(List.of(), nesting.levels());
        }
    }

    @Test
    void theGroupsDivideTheBaseAndEachSampleLiesInsideTheNext() {
        NestedSamples nesting = nest(80_000, Settings.defaults());
        Set<Double> inner = new HashSet<>();
        nesting.groups().forEach(group -> inner.addAll(rows(group)));
        assertEquals(
                List.of(100, 100, 100, 100, 100),
                nesting.groups().stream().map(Landscape::rows).toList());
        assertEquals(500, inner.size());
        assertEquals(rows(nesting.base()), inner);
        List<Landscape> levels = nesting.levels().stream().map(Supplier::get).toList();
        assertEquals(
                List.of(1250, 10_000, 80_000),
                levels.stream().map(Landscape::rows).toList());
        for (Landscape level : levels) {
            assertTrue(rows(level).containsAll(inner));
            inner.addAll(rows(level));
            assertEquals(level.rows(), inner.size());
        }
    }

    @Test
    void everyGroupSpansASortedFileAndFollowsTheSeed() {
        for (Landscape group : nest(80_000, Settings.defaults()).groups()) {
            assertEquals(50, rows(group).stream().filter(row -> row < 40_000).count(), 10);
        }
        assertEquals(
                rows(nest(900, Settings.defaults()).base()),
                rows(nest(900, Settings.defaults()).base()));
        assertFalse(rows(nest(900, Settings.defaults()).base())
                .equals(rows(nest(900, Settings.defaults().withSeed(2)).base())));
    }
}
