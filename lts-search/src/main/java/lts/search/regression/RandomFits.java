package lts.search.regression;

import java.util.Arrays;
import java.util.SplittableRandom;
import lts.linalg.data.Dataset;
import lts.linalg.data.Sampling;
import lts.linalg.factor.Cholesky;
import lts.linalg.factor.Elimination;

/** Samples fits to a few random rows. An instance belongs to one thread. */
public final class RandomFits {
    /** Number of draws for each coefficient after which a scan finds the rows of rare levels sooner. */
    private static final int DRAWS_FOR_RANK = 4;

    /** Maximum number of rows for each coefficient that a restart fits. */
    private static final int FEW = 4;

    /** Maximum number of rows for half of the restarts in long data. */
    private static final int MANY = 2000;

    /** Ends the drawing where very few rows have weight. */
    private static final int DRAWS_FOR_ROW = 20;

    private final Dataset data;
    private final int p;

    /** The rank of X, which is below p in a sample that misses a rare level of a factor. It is found for the first elemental fit. */
    private int rank = -1;

    private final Elimination equations;
    private final Cholesky cholesky;
    private final double[] row;
    private final double[] gram;

    public RandomFits(Dataset data) {
        this.data = data;
        this.p = data.columns() - 1;

        this.equations = new Elimination(p);
        this.cholesky = new Cholesky(p);
        this.row = new double[p + 1];
        this.gram = new double[(p + 1) * (p + 1)];
    }

    /**
     * Returns the plane through p random rows. Each row is kept only if it raises the rank; redrawing whole singular sets
     * would never end on designs with factors.
     */
    public double[] elemental(SplittableRandom random) {
        int n = data.rows();
        if (rank < 0) {
            rank = p;
            scan(new SplittableRandom(0));
            rank = equations.rank();
        }
        equations.clear();
        for (int draws = 0; draws < DRAWS_FOR_RANK * p && equations.rank() < rank; draws++) {
            data.row(random.nextInt(n), row);
            equations.offer(row);
        }
        if (equations.rank() < rank) {
            scan(random);
        }
        double[] point = new double[p];
        equations.solve(point);
        return point;
    }

    /** Offers every row once, so that even a level with one row is found. */
    private void scan(SplittableRandom random) {
        int stride = Sampling.scatteringStride(data.rows(), random);
        int first = random.nextInt(data.rows());
        for (long i = 0; i < data.rows() && equations.rank() < rank; i++) {
            data.row((int) ((first + i * stride) % data.rows()), row);
            equations.offer(row);
        }
    }

    /**
     * Returns least squares on a random few of the rows that have weight, half the time with one row that has none. The
     * fewer the rows, the further the fit lands from the given one; coefficients that they leave open stay as they are.
     */
    public double[] near(double[] point, double[] weights, SplittableRandom random) {
        int n = data.rows();
        int few = FEW * p;
        int size = p + 1 + random.nextInt(few - p);
        if (n > FEW * few && random.nextBoolean()) {
            size = (int) (few * Math.pow(Math.min(n / 2, MANY) / (double) few, random.nextDouble()));
        }
        boolean wantsOutsider = random.nextBoolean();
        Arrays.fill(gram, 0);
        for (int taken = 0, draws = 0; taken < size && draws < DRAWS_FOR_ROW * size; draws++) {
            int pick = random.nextInt(n);
            if (weights[pick] > 0 || wantsOutsider) {
                wantsOutsider &= weights[pick] > 0;
                data.row(pick, row);
                accumulate();
                taken++;
            }
        }
        double[] fit = point.clone();
        cholesky.fit(gram, fit);
        return fit;
    }

    /** Returns least squares on the given rows. */
    public double[] through(int[] rows) {
        Arrays.fill(gram, 0);
        for (int index : rows) {
            data.row(index, row);
            accumulate();
        }
        double[] fit = new double[p];
        cholesky.fit(gram, fit);
        return fit;
    }

    private void accumulate() {
        for (int j = 0; j < p; j++) {
            double cell = row[j];
            for (int k = j; k <= p; k++) {
                gram[j * (p + 1) + k] += cell * row[k];
            }
        }
    }
}
