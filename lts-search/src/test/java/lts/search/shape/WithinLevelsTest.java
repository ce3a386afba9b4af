package lts.search.shape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;
import org.junit.jupiter.api.Test;

/** Ten levels of five rows. In each, x runs from &minus;2 to 2, so its median is 0. */
class WithinLevelsTest {
    private static final int N = 50;

    private static double[] column(IntToDoubleFunction cell) {
        return IntStream.range(0, N).mapToDouble(cell).toArray();
    }

    private static List<double[]> eachLevel(IntToDoubleFunction cell) {
        return IntStream.range(0, N / 5)
                .mapToObj(level -> column(i -> i / 5 == level ? cell.applyAsDouble(i) : 0))
                .toList();
    }

    private static double x(int row) {
        return row % 5 - 2;
    }

    private static List<double[]> within(List<double[]> columns) {
        return WithinLevels.of(columns, N, new KthSelector(Kernels.scalar()));
    }

    @Test
    void theSlopesOfTheLevelsShowAsOneColumn() {
        List<double[]> columns = new ArrayList<>(eachLevel(i -> 1));
        columns.addAll(eachLevel(WithinLevelsTest::x));
        columns.add(column(i -> 100 * Math.floorDiv(i, 5) + 3 * x(i)));
        assertArrayEquals(
                new double[][] {column(WithinLevelsTest::x), column(i -> 3 * x(i))},
                within(columns).toArray(double[][]::new));
    }

    @Test
    void rareMeasurementsThatShareARowStayApart() {
        List<double[]> found =
                within(List.of(column(i -> i < 4 ? i + 1 : 0), column(i -> i > 2 && i < 8 ? i : 0), column(i -> x(i))));
        assertEquals(
                List.of(4.0, 3.0, 1.0), found.stream().map(column -> column[3]).toList());
    }

    @Test
    void priorWeightsDoNotLetTheEffectsOfTheLevelsThrough() {
        IntToDoubleFunction root = i -> Math.sqrt(1 + i % 7);
        List<double[]> columns = new ArrayList<>(List.of(column(root)));
        columns.addAll(eachLevel(root));
        columns.add(column(i -> root.applyAsDouble(i) * (100 * Math.floorDiv(i, 5) + x(i))));
        List<double[]> found = within(columns);
        assertEquals(2, found.size());
        assertArrayEquals(column(i -> root.applyAsDouble(i) * x(i)), found.get(1), 1e-10);
    }
}
