package lts.linalg.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import lts.linalg.data.Workers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

class PanelTest {
    private static final int N = 40;

    /** Few rows for each level, so that there are empty levels, chains of lone rows, and sets that nothing links. */
    @Property(seed = "1", tries = 200)
    void aSweepIsWeightedLeastSquaresOnTheDummies(@ForAll @IntRange(min = 1, max = 3) int factors, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[][] codes = new int[factors][];
        Arrays.setAll(codes, f -> random.ints(N, 0, random.nextInt(1, 25)).toArray());
        double[] multipliers = random.doubles(N, 0.5, 2).toArray();
        double[] weights = random.doubles(N, 0.1, 1).toArray();
        double[] values = random.doubles(N, -5, 5).toArray();
        double[][] dummies = new double[N][25 * factors];
        double[][] response = new double[N][1];
        for (int i = 0; i < N; i++) {
            response[i][0] = Math.sqrt(weights[i]) * values[i];
            for (int f = 0; f < factors; f++) {
                dummies[i][25 * f + codes[f][i]] = Math.sqrt(weights[i]) * multipliers[i];
            }
        }
        MatrixStore<Double> design = RawStore.wrap(dummies);
        SingularValue<Double> svd = SingularValue.R064.make(design);
        svd.decompose(design);
        int rank = (int) Arrays.stream(svd.getSingularValues().toRawCopy1D())
                .filter(value -> value > 1e-9)
                .count();
        double[][] basis = svd.getU().toRawCopy2D();

        Panel panel = Panel.of(codes, row -> multipliers[row]);
        Within within = new Within(panel, Workers.ALONE);
        within.weigh(panel.column(row -> weights[row]));
        double[] column = panel.column(row -> values[row]);
        within.sweep(column, 1e-12);
        double[][] effects = panel.effects(column, 1, row -> values[row]);

        for (int i = 0; i < N; i++) {
            double expected = 0;
            for (int k = 0; k < rank; k++) {
                for (int other = 0; other < N; other++) {
                    expected += basis[i][k] * basis[other][k] * response[other][0] / Math.sqrt(weights[i]);
                }
            }
            double fitted = 0;
            for (int f = 0; f < factors; f++) {
                fitted += multipliers[i] * effects[f][codes[f][i]];
            }
            assertEquals(expected, fitted, 1e-8);
            int at = Arrays.stream(panel.order).boxed().toList().indexOf(i);
            assertEquals(values[i] - expected, at < 0 ? 0 : column[at], 1e-8);
        }
        int counted = panel.rank() + N - panel.rows();
        assertTrue(factors < 3 ? counted == rank : counted >= rank, counted + " against " + rank);
    }
}
