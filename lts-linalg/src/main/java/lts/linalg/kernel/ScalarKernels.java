package lts.linalg.kernel;

/** The kernels in plain Java. */
final class ScalarKernels implements Kernels {
    private final double[] sums = new double[4 * Strands.COUNT];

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
                for (int strand = 0; strand < Strands.COUNT; strand++) {
                    tile(block, weights, at, j, k, strand);
                }
                collect(block.columns, j, k, gram);
            }
        }
    }

    private void tile(Block block, double[] weights, int at, int j, int k, int strand) {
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
        for (int i = strand, n = block.rows(); i < n; i += Strands.COUNT) {
            double weight = weights[at + i];
            double x0 = weight * cells[a0 + i];
            double x1 = weight * cells[a1 + i];
            double z0 = cells[b0 + i];
            double z1 = cells[b1 + i];
            s00 += x0 * z0;
            s01 += x0 * z1;
            s10 += x1 * z0;
            s11 += x1 * z1;
        }
        sums[strand] = s00;
        sums[strand + Strands.COUNT] = s01;
        sums[strand + 2 * Strands.COUNT] = s10;
        sums[strand + 3 * Strands.COUNT] = s11;
    }

    private void collect(int size, int j, int k, double[] gram) {
        gram[j * size + k] += Strands.join(sums, 0);
        if (k > j) {
            gram[(j + 1) * size + k] += Strands.join(sums, 2 * Strands.COUNT);
        }
        if (k + 1 < size) {
            gram[j * size + k + 1] += Strands.join(sums, Strands.COUNT);
            gram[(j + 1) * size + k + 1] += Strands.join(sums, 3 * Strands.COUNT);
        }
    }

    @Override
    public void squaredNorms(Block block, double[] lower, int size, double[] out, int at) {
        for (int i = 0; i < block.rows(); i += 4) {
            fourNorms(block.cells, i, block.stride, lower, size, out, at + i);
        }
    }

    private static void fourNorms(
            double[] cells, int first, int stride, double[] lower, int size, double[] out, int at) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int j = 0; j < size; j++) {
            double z0 = 0;
            double z1 = 0;
            double z2 = 0;
            double z3 = 0;
            for (int k = j * size, end = k + j, x = first; k <= end; k++, x += stride) {
                double factor = lower[k];
                z0 += factor * cells[x];
                z1 += factor * cells[x + 1];
                z2 += factor * cells[x + 2];
                z3 += factor * cells[x + 3];
            }
            sum0 += z0 * z0;
            sum1 += z1 * z1;
            sum2 += z2 * z2;
            sum3 += z3 * z3;
        }
        out[at] = sum0;
        out[at + 1] = sum1;
        out[at + 2] = sum2;
        out[at + 3] = sum3;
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
        int end = at + Strands.whole(n);
        for (int strand = 0; strand < Strands.COUNT; strand++) {
            sums[strand] = trim(values, at + strand, end, Strands.COUNT, limit, weights);
        }
        return Strands.join(sums, 0) + trim(values, end, at + n, 1, limit, weights);
    }

    static double trim(double[] values, int from, int to, int step, double limit, double[] weights) {
        long bits = Double.doubleToRawLongBits(limit);
        long one = Double.doubleToRawLongBits(1);
        double sum = 0;
        for (int i = from; i < to; i += step) {
            long mask = -atMost(values[i], bits);
            double value = Double.longBitsToDouble(Double.doubleToRawLongBits(values[i]) & mask);
            weights[i] = Double.longBitsToDouble(one & mask);
            sum += value * value;
        }
        return sum;
    }

    @Override
    public double dot(double[] a, int aAt, double[] b, int bAt, int n) {
        int whole = n - n % (2 * Strands.COUNT);
        double rest = dotInTurn(a, aAt + whole, b, bAt + whole, n - whole);
        return whole == 0
                ? rest
                : (fourStrands(a, aAt, b, bAt, whole) + fourStrands(a, aAt + 4, b, bAt + 4, whole - 4)) + rest;
    }

    /** Joins four strands of a product, each the sum of its even and its odd terms. */
    private static double fourStrands(double[] a, int aAt, double[] b, int bAt, int n) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        for (int i = aAt, k = bAt; i < aAt + n; i += 2 * Strands.COUNT, k += 2 * Strands.COUNT) {
            s0 += a[i] * b[k];
            s1 += a[i + 1] * b[k + 1];
            s2 += a[i + 2] * b[k + 2];
            s3 += a[i + 3] * b[k + 3];
            s4 += a[i + 8] * b[k + 8];
            s5 += a[i + 9] * b[k + 9];
            s6 += a[i + 10] * b[k + 10];
            s7 += a[i + 11] * b[k + 11];
        }
        return ((s0 + s4) + (s1 + s5)) + ((s2 + s6) + (s3 + s7));
    }

    static double dotInTurn(double[] a, int aAt, double[] b, int bAt, int n) {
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
                    residuals[i] * (residuals[i] * slack - 2 * residual * cross[i]) - room * (residual * residual);
            cross[i] = numerator / (slack * room + cross[i] * cross[i]);
        }
    }

    @Override
    public void standardise(double[] values, int at, int n, double centre, double factor, double limit) {
        for (int i = at; i < at + n; i++) {
            double value = (values[i] - centre) * factor;
            values[i] = value < -limit ? -limit : value < limit ? value : limit;
        }
    }
}
