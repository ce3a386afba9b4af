package lts.linalg.kernel;

/** The interval kernels in plain Java. */
final class ScalarIntervals implements IntervalKernels {
    private final double[] sums = new double[Strands.COUNT];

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
        int whole = Strands.whole(n);
        for (int strand = 0; strand < Strands.COUNT; strand++) {
            sums[strand] = chords(low, high, strand, whole, Strands.COUNT, cap, weights);
        }
        return Strands.join(sums, 0) + chords(low, high, whole, n, 1, cap, weights);
    }

    static double chords(double[] low, double[] high, int from, int to, int step, double cap, double[] weights) {
        double top = cap * cap;
        double sum = 0;
        for (int i = from; i < to; i += step) {
            double least = low[i] * low[i] < top ? low[i] * low[i] : top;
            double most = high[i] * high[i];
            weights[i] = top < most ? (top - least) / (most - least) : 1;
            sum += least * (1 - weights[i]);
        }
        return sum;
    }
}
