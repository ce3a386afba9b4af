package lts.linalg.kernel;

/** The kernels in plain Java. They avoid {@link Math#fma}, which is very slow where the hardware lacks it. */
final class ScalarKernels implements Kernels {

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public Kernels fork() {
        return new ScalarKernels();
    }

    @Override
    public IntervalKernels intervals() {
        return new ScalarIntervals();
    }

    @Override
    public CurveKernels curves() {
        return new ScalarCurves();
    }

    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void residuals(Block block, double[] coefficients, double[] out, int at) {
        double[] cells = block.cells;
        int p = block.columns - 1;
        for (int i = 0; i < block.rows(); i += 4) {
            int y = p * block.stride + i;
            double r0 = cells[y];
            double r1 = cells[y + 1];
            double r2 = cells[y + 2];
            double r3 = cells[y + 3];
            for (int j = 0, x = i; j < p; j++, x += block.stride) {
                double b = coefficients[j];
                r0 -= b * cells[x];
                r1 -= b * cells[x + 1];
                r2 -= b * cells[x + 2];
                r3 -= b * cells[x + 3];
            }
            out[at + i] = r0;
            out[at + i + 1] = r1;
            out[at + i + 2] = r2;
            out[at + i + 3] = r3;
        }
    }

    @Override
    public void gram(Block block, double[] weights, int at, double[] gram) {
        for (int j = 0; j < block.columns; j += 2) {
            for (int k = j; k < block.columns; k += 2) {
                tile(block, weights, at, j, k, gram);
            }
        }
    }

    private static void tile(Block block, double[] weights, int at, int j, int k, double[] gram) {
        double[] cells = block.cells;
        int size = block.columns;
        int a0 = j * block.stride;
        int a1 = Math.min(j + 1, size - 1) * block.stride;
        int b0 = k * block.stride;
        int b1 = Math.min(k + 1, size - 1) * block.stride;
        double s00 = 0;
        double s01 = 0;
        double s10 = 0;
        double s11 = 0;
        for (int i = 0; i < block.rows(); i++) {
            double x0 = weights[at + i] * cells[a0 + i];
            double x1 = weights[at + i] * cells[a1 + i];
            s00 += x0 * cells[b0 + i];
            s01 += x0 * cells[b1 + i];
            s10 += x1 * cells[b0 + i];
            s11 += x1 * cells[b1 + i];
        }
        gram[j * size + k] += s00;
        if (k > j) {
            gram[(j + 1) * size + k] += s10;
        }
        if (k + 1 < size) {
            gram[j * size + k + 1] += s01;
            gram[(j + 1) * size + k + 1] += s11;
        }
    }

    @Override
    public void squaredNorms(Block block, double[] lower, int size, double[] out, int at) {
        for (int i = 0; i < block.rows(); i += 2) {
            double sum0 = 0;
            double sum1 = 0;
            for (int j = 0; j < size; j++) {
                double z0 = 0;
                double z1 = 0;
                for (int k = 0, x = i; k <= j; k++, x += block.stride) {
                    z0 += lower[j * size + k] * block.cells[x];
                    z1 += lower[j * size + k] * block.cells[x + 1];
                }
                sum0 += z0 * z0;
                sum1 += z1 * z1;
            }
            out[at + i] = sum0;
            out[at + i + 1] = sum1;
        }
    }

    /** Returns 1 if |value| is at most the limit with the given bits, else 0, without a branch. NaN gives 0. */
    private static int atMost(double value, long limit) {
        return (int) (((Double.doubleToRawLongBits(value) & Long.MAX_VALUE) - limit - 1) >>> 63);
    }

    @Override
    public int count(double[] values, int at, int n, double limit) {
        long bits = Double.doubleToRawLongBits(limit);
        int count = 0;
        for (int i = at; i < at + n; i++) {
            count += atMost(values[i], bits);
        }
        return count;
    }

    @Override
    public double trim(double[] values, int at, int n, double limit, double[] weights) {
        long bits = Double.doubleToRawLongBits(limit);
        long one = Double.doubleToRawLongBits(1);
        double sum = 0;
        for (int i = at; i < at + n; i++) {
            long mask = -atMost(values[i], bits);
            double value = Double.longBitsToDouble(Double.doubleToRawLongBits(values[i]) & mask);
            weights[i] = Double.longBitsToDouble(one & mask);
            sum += value * value;
        }
        return sum;
    }

    @Override
    public double dot(double[] a, int aAt, double[] b, int bAt, int n) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += a[aAt + i] * b[bAt + i];
        }
        return sum;
    }

    @Override
    public void addScaled(double factor, double[] a, int aAt, double[] b, int bAt, int n) {
        for (int i = 0; i < n; i++) {
            b[bAt + i] += factor * a[aAt + i];
        }
    }

    @Override
    public void multiply(double[] a, int aAt, double[] b, int bAt, int n) {
        for (int i = 0; i < n; i++) {
            b[bAt + i] *= a[aAt + i];
        }
    }

    @Override
    public void rotate(double cos, double sin, double[] a, int aAt, double[] b, int bAt, int n) {
        for (int i = 0; i < n; i++) {
            double first = a[aAt + i];
            a[aAt + i] = cos * first + sin * b[bAt + i];
            b[bAt + i] = cos * b[bAt + i] - sin * first;
        }
    }

    @Override
    public double least(double[] values, int n) {
        return least(values, 0, n, Double.POSITIVE_INFINITY);
    }

    static double least(double[] values, int from, int to, double soFar) {
        double least = soFar;
        for (int i = from; i < to; i++) {
            least = values[i] < least ? values[i] : least;
        }
        return least;
    }

    @Override
    public void exchanges(
            double[] cross, double[] residuals, double[] leverages, int n, double residual, double slack) {
        exchanges(cross, residuals, leverages, 0, n, residual, slack);
    }

    static void exchanges(
            double[] cross, double[] residuals, double[] leverages, int from, int to, double residual, double slack) {
        for (int i = from; i < to; i++) {
            double room = 1 + leverages[i];
            double numerator =
                    residuals[i] * (residuals[i] * slack - 2 * residual * cross[i]) - residual * residual * room;
            cross[i] = numerator / (slack * room + cross[i] * cross[i]);
        }
    }

    @Override
    public void standardise(double[] values, int at, int n, double centre, double factor, double limit) {
        for (int i = at; i < at + n; i++) {
            double value = (values[i] - centre) * factor;
            values[i] = Math.abs(value) <= limit ? value : Math.copySign(limit, value);
        }
    }
}
