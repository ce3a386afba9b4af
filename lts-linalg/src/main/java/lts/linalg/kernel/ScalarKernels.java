package lts.linalg.kernel;

/** The kernels in plain Java. They avoid {@link Math#fma}, which is very slow where the hardware lacks it. */
final class ScalarKernels implements Kernels {
    private int[] kept = new int[0];
    private double[] plain = new double[0];
    private double[] weighted = new double[0];

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public Kernels fork() {
        return new ScalarKernels();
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

    /** Packs the rows of nonzero weight, which are often only half, and multiplies their columns two by two. */
    @Override
    public void gram(Block block, double[] weights, int at, double[] gram) {
        int size = block.columns;
        int count = pack(block, weights, at);
        for (int j = 0; j < size; j += 2) {
            for (int k = j; k < size; k += 2) {
                tile(count, size, j, k, gram);
            }
        }
    }

    private int pack(Block block, double[] weights, int at) {
        if (kept.length < block.rows() || plain.length < block.rows() * block.columns) {
            kept = new int[block.stride];
            plain = new double[block.cells.length];
            weighted = new double[block.cells.length];
        }
        int count = 0;
        for (int i = 0; i < block.rows(); i++) {
            kept[count] = i;
            count += 1 - atMost(weights[at + i], 0);
        }
        for (int j = 0; j < block.columns; j++) {
            for (int i = 0; i < count; i++) {
                double value = block.cells[j * block.stride + kept[i]];
                plain[j * count + i] = value;
                weighted[j * count + i] = value * weights[at + kept[i]];
            }
        }
        return count;
    }

    private void tile(int count, int size, int j, int k, double[] gram) {
        int a0 = j * count;
        int a1 = Math.min(j + 1, size - 1) * count;
        int b0 = k * count;
        int b1 = Math.min(k + 1, size - 1) * count;
        double s00 = 0;
        double s01 = 0;
        double s10 = 0;
        double s11 = 0;
        for (int i = 0; i < count; i++) {
            s00 += weighted[a0 + i] * plain[b0 + i];
            s01 += weighted[a0 + i] * plain[b1 + i];
            s10 += weighted[a1 + i] * plain[b0 + i];
            s11 += weighted[a1 + i] * plain[b1 + i];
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
    public int count(double[] values, int n, double limit) {
        long bits = Double.doubleToRawLongBits(limit);
        int count = 0;
        for (int i = 0; i < n; i++) {
            count += atMost(values[i], bits);
        }
        return count;
    }

    @Override
    public double trim(double[] values, int n, double limit, double[] weights) {
        long bits = Double.doubleToRawLongBits(limit);
        long one = Double.doubleToRawLongBits(1);
        double sum = 0;
        for (int i = 0; i < n; i++) {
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
    public void standardise(double[] values, int at, int n, double centre, double factor, double limit) {
        for (int i = at; i < at + n; i++) {
            double value = (values[i] - centre) * factor;
            values[i] = Math.abs(value) <= limit ? value : Math.copySign(limit, value);
        }
    }
}
