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
        assertEquals(new AxisLimits(0, 250), AxisLimits.of(bulk(), DoubleStream.of(-999, 250)));
        assertEquals(
                new AxisLimits(0, 100),
                AxisLimits.of(bulk(), DoubleStream.generate(() -> -999).limit(30)));
        assertEquals(new AxisLimits(0, 100), AxisLimits.of(bulk(9999), DoubleStream.of()));
    }

    @Test
    void aClusterOfOutliersIsInsideButNotACodeBeyondIt() {
        DoubleStream cluster = IntStream.rangeClosed(1000, 1020).asDoubleStream();
        assertEquals(
                new AxisLimits(0, 1020), AxisLimits.of(bulk(), DoubleStream.concat(cluster, DoubleStream.of(99999))));
    }

    @Test
    void theTopOfADilutionSeriesIsInside() {
        assertEquals(
                new AxisLimits(0, 1000),
                AxisLimits.of(DoubleStream.of(0, 0, 0.1, 0.1, 1, 1, 10, 10, 100, 100, 1000), DoubleStream.of()));
    }

    @Test
    void aHeavyTailDoesNotStretchTheAxisWithoutEnd() {
        assertEquals(
                new AxisLimits(0, 3200),
                AxisLimits.of(
                        bulk(), DoubleStream.iterate(200, value -> 2 * value).limit(10)));
    }

    @Test
    void theRowsOffAnExactFitAreInside() {
        assertEquals(
                new AxisLimits(-5, 900),
                AxisLimits.of(DoubleStream.of(0, -0.0, 0), DoubleStream.of(-5, 900, Double.NaN)));
    }
}
