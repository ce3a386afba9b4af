package example.lms;

import java.util.Arrays;
import java.util.SplittableRandom;
import lts.api.Problem;

/** Exact fits to p rows. */
final class Planes {
    private Planes() {}

    /** Solves by Gauss-Jordan elimination. A coefficient that the rows leave open is 0. */
    static double[] throughRandomRows(Problem problem, SplittableRandom random) {
        int p = problem.p();
        double[][] rows = new double[p][p + 1];
        int[] chosen = random.ints(0, problem.n()).distinct().limit(p).toArray();
        for (int i = 0; i < p; i++) {
            int row = chosen[i];
            Arrays.setAll(rows[i], j -> problem.get(row, j));
        }
        for (int j = 0; j < p; j++) {
            eliminate(rows, j);
        }
        double[] plane = new double[p];
        Arrays.setAll(plane, j -> rows[j][j] == 0 ? 0 : rows[j][p] / rows[j][j]);
        return plane;
    }

    private static void eliminate(double[][] rows, int column) {
        double largest = 0;
        for (int i = 0; i < rows.length; i++) {
            largest = Math.max(largest, Math.abs(rows[i][column]));
            if (i > column && Math.abs(rows[i][column]) > Math.abs(rows[column][column])) {
                double[] other = rows[column];
                rows[column] = rows[i];
                rows[i] = other;
            }
        }
        double[] pivot = rows[column];
        if (Math.abs(pivot[column]) <= 1e-10 * largest) {
            pivot[column] = 0;
            return;
        }
        for (int i = 0; i < rows.length; i++) {
            double factor = i == column ? 0 : rows[i][column] / pivot[column];
            for (int j = column; j < pivot.length; j++) {
                rows[i][j] -= factor * pivot[j];
            }
        }
    }
}
