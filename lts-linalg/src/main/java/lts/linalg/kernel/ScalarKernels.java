package lts.linalg.kernel;

/** The kernels in plain Java. */
final class ScalarKernels implements Kernels {
    private static final double[] NONE = {};

    /** Many instances never need it. */
    private double[] sums = NONE;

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
        ScalarBlocks.residuals(block, coefficients, out, at);
    }

    @Override
    public void gram(Block block, double[] weights, int at, double[] gram) {
        ScalarBlocks.gram(block, weights, at, gram, sums());
    }

    @Override
    public void squaredNorms(Block block, double[] lower, int size, double[] out, int at) {
        ScalarBlocks.squaredNorms(block, lower, size, out, at);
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
            sums()[strand] = trim(values, at + strand, end, Strands.COUNT, limit, weights);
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
    public void rotateRows(Block block, double[] factor) {
        ScalarBlocks.rotateRows(block, factor);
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
            values[i] = Math.abs(value) < limit ? value : value < 0 ? -limit : limit;
        }
    }

    private double[] sums() {
        if (sums.length == 0) {
            sums = Tiles.newSums();
        }
        return sums;
    }
}
