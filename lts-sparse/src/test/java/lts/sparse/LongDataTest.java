package lts.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import lts.api.Certificate;
import lts.api.Column;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import org.junit.jupiter.api.Test;

/** Long data finds its outliers on a sample, and its penalty on all the rows. */
class LongDataTest {
    /** The slope of 0.04 is under two standard errors in the sample, and seven in the whole. */
    @Test
    void aSlopeThatOnlyAllTheRowsShowIsSelected() {
        SplittableRandom random = new SplittableRandom(1);
        int n = 40_000;
        double[][] x = new double[8][n];
        double[] y = new double[n];
        for (int i = 0; i < n; i++) {
            for (double[] column : x) {
                column[i] = random.nextGaussian();
            }
            y[i] = x[0][i] + 0.04 * x[1][i] + random.nextGaussian() - (i < n / 6 ? 20 : 0);
            x[0][i] += i < n / 6 ? 10 : 0;
        }
        Problem problem = Problem.penalised(Arrays.stream(x).map(Column::adopt).toList(), Column.adopt(y), true)
                .withH(30_000);
        Solution solution = new SparseLts().solve(problem, Settings.defaults());
        double[] fit = solution.estimate().orElseThrow().coefficients();
        assertArrayEquals(new double[] {0, 1, 0.04, 0, 0, 0, 0, 0, 0}, fit, 0.025);
        assertTrue(Arrays.stream(solution.subset()).allMatch(row -> row >= n / 6));
        assertEquals(Certificate.Kind.STEP_STABLE, solution.certificate().kind());
    }
}
