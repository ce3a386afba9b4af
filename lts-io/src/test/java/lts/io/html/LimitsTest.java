package lts.io.html;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
    /** Returns 0, 1 and so on up to 100, and some more values. */
    private static DoubleStream bulk(double... more) {
        return DoubleStream.concat(IntStream.rangeClosed(0, 100).asDoubleStream(), DoubleStream.of(more));
    }

    @Test
    void aCodeStaysOutsideHoweverOftenItRepeatsButAnOrdinaryOutlierIsInside() {
        assertEquals(new Limits(0, 250), Limits.of(bulk(), DoubleStream.of(-999, 250)));
        assertEquals(
                new Limits(0, 100),
                Limits.of(bulk(), DoubleStream.generate(() -> -999).limit(30)));
        assertEquals(new Limits(0, 100), Limits.of(bulk(9999), DoubleStream.of()));
    }

    @Test
    void aClusterOfOutliersIsInsideButNotACodeBeyondIt() {
        DoubleStream cluster = IntStream.rangeClosed(1000, 1020).asDoubleStream();
        assertEquals(new Limits(0, 1020), Limits.of(bulk(), DoubleStream.concat(cluster, DoubleStream.of(99999))));
    }

    @Test
    void theTopOfADilutionSeriesIsInside() {
        assertEquals(
                new Limits(0, 1000),
                Limits.of(DoubleStream.of(0, 0, 0.1, 0.1, 1, 1, 10, 10, 100, 100, 1000), DoubleStream.of()));
    }

    @Test
    void aHeavyTailDoesNotStretchTheAxisWithoutEnd() {
        assertEquals(
                new Limits(0, 3200),
                Limits.of(bulk(), DoubleStream.iterate(200, value -> 2 * value).limit(10)));
    }

    @Test
    void theRowsOffAnExactFitAreInside() {
        assertEquals(new Limits(-5, 900), Limits.of(DoubleStream.of(0, -0.0, 0), DoubleStream.of(-5, 900, Double.NaN)));
    }
}
