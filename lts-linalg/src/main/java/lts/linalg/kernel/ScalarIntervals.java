package lts.linalg.kernel;

import java.util.Arrays;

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
            middle[i] = value;
            low[i] = Math.max(0, Math.abs(value) - radius);
            high[i] = Math.abs(value) + radius;
        }
    }

    @Override
    public double parabolas(double[] middle, double[] high, int n, double cap, double doubt, Parabolas out) {
        Arrays.fill(sums, 0);
        int whole = Strands.whole(n);
        for (int i = 0; i < whole; i++) {
            sums[i % Strands.COUNT] += parabola(middle[i], high[i], cap, doubt, out, i);
        }
        return Strands.join(sums, 0) + parabolas(middle, high, whole, n, cap, doubt, out);
    }

    static double parabolas(double[] middle, double[] high, int from, int to, double cap, double doubt, Parabolas out) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += parabola(middle[i], high[i], cap, doubt, out, i);
        }
        return sum;
    }

    /** Works on |r|. No term is much larger than cap&sup2;, however far out the row is. */
    private static double parabola(double middle, double high, double cap, double doubt, Parabolas out, int i) {
        double top = cap * cap;
        double m = Math.abs(middle);
        double radius = high - m;
        double low = m - radius;
        double apart = greater(radius * out.deviation - Math.abs(m - cap) * Parabolas.APPROACH, radius * out.variance);
        double touch = m < cap ? greater(m - apart, 0) : m + apart;
        touch = low < 0 && radius > Parabolas.VAST * cap ? 0 : touch;
        double value = lesser(touch * touch, top);
        double slope = touch < cap ? touch + touch : 0;
        double other = greater(lesser(top / touch, high), low);
        double span = other - touch;
        double curvature = (lesser(other * other, top) - value - slope * span) / (span * span + Double.MIN_NORMAL);
        double move = m - touch;
        double mean = curvature * move + slope;
        double own = curvature * move + mean;
        out.curvatures[i] = curvature;
        out.slopes[i] = middle < 0 ? -own : own;
        return mean * move + value - (Math.abs(curvature) * (radius + radius) + Math.abs(own)) * radius * doubt;
    }

    /** Returns the second if the first is NaN. */
    private static double lesser(double a, double b) {
        return a < b ? a : b;
    }

    private static double greater(double a, double b) {
        return b < a ? a : b;
    }
}
