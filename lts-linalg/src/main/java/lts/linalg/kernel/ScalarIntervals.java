package lts.linalg.kernel;

/** The interval kernels in plain Java. */
final class ScalarIntervals implements IntervalKernels {
    @Override
    public void ranges(Block block, double[] centre, double[] half, double[] middle, double[] low, double[] high) {
        for (int i = 0; i < block.rows(); i++) {
            double value = 0;
            double radius = 0;
            for (int j = 0; j < block.columns; j++) {
                double cell = block.cells[j * block.stride + i];
                value += cell * centre[j];
                radius += Math.abs(cell) * half[j];
            }
            middle[i] = Math.abs(value);
            low[i] = Math.max(0, middle[i] - radius);
            high[i] = middle[i] + radius;
        }
    }

    @Override
    public double chords(double[] low, double[] high, int n, double cap, double[] weights) {
        return chords(low, high, 0, n, cap, weights);
    }

    static double chords(double[] low, double[] high, int from, int to, double cap, double[] weights) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            double least = low[i] < cap ? low[i] * low[i] : cap * cap;
            weights[i] = high[i] <= cap ? 1 : (cap * cap - least) / (high[i] * high[i] - least + Double.MIN_NORMAL);
            sum += least * (1 - weights[i]);
        }
        return sum;
    }
}
