package lts.exact.cells;

/**
 * Decides whether v&prime;Mv + c &ge; Bt&sup2; throughout a box. With t&sup2; replaced by its chord the difference is
 * convex, so its tangent plane anywhere bounds it from below; a few sweeps of coordinate descent find a good place.
 */
final class QuadraticTest {

    /** The bound holds after any number of sweeps; more would seldom change the verdict. */
    private static final int SWEEPS = 4;

    /** The test must hold by this share of the size of its terms, to allow for rounding. */
    private static final double MARGIN = 1e-13;

    private final int size;
    private final double[] v;

    /** Half the gradient. */
    private final double[] slope;

    QuadraticTest(int size) {
        this.size = size;
        this.v = new double[size];
        this.slope = new double[size];
    }

    /** Takes M's upper triangle, and fills in the lower. {@code scale} is the size of the terms that were summed into c. */
    boolean holds(double[] matrix, double constant, double scale, double target, Box box) {
        int t = size - 1;
        double linear = -target * box.centre()[t];
        double offset = constant + target * (box.centre()[t] * box.centre()[t] - box.half()[t] * box.half()[t]);
        double magnitude = scale - linear;
        for (int j = 0; j < size; j++) {
            v[j] = box.centre()[j];
            double reach = Math.abs(v[j]) + box.half()[j];
            magnitude += size * matrix[j * size + j] * reach * reach;
            slope[j] = j == t ? linear : 0;
            for (int k = 0; k < size; k++) {
                matrix[j * size + k] = matrix[Math.min(j, k) * size + Math.max(j, k)];
                slope[j] += matrix[j * size + k] * box.centre()[k];
            }
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            descend(matrix, box);
            double value = offset + linear * v[t];
            double drop = 0;
            for (int j = 0; j < size; j++) {
                value += v[j] * slope[j];
                drop += 2 * (slope[j] * (v[j] - box.centre()[j]) + Math.abs(slope[j]) * box.half()[j]);
            }
            if (value - drop > MARGIN * magnitude) {
                return true;
            }
            if (!(value > 0)) {
                return false;
            }
        }
        return false;
    }

    private void descend(double[] matrix, Box box) {
        for (int j = 0; j < size; j++) {
            double wanted = v[j] - slope[j] / (matrix[j * size + j] + Double.MIN_NORMAL);
            double low = box.centre()[j] - box.half()[j];
            double high = box.centre()[j] + box.half()[j];
            double step = (wanted < low ? low : wanted > high ? high : wanted) - v[j];
            v[j] += step;
            for (int k = 0; k < size; k++) {
                slope[k] += step * matrix[j * size + k];
            }
        }
    }
}
