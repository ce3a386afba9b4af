package lts.curves.shape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.Column;

/** A few hundred rows at most, in the order of x, and the lines of their y in some g(x). It belongs to one thread. */
final class GridSample {
    /** A line, and the sum of squares of the rows that it was fitted to; that is NaN or infinite if there is none. */
    record Line(double offset, double amplitude, double cost) {}

    /** The line of the running median of y, and the trimmed line of y itself. */
    record Lines(Line smooth, Line trimmed) {}

    /** Maximum number of rows, enough to show a feature that covers a fiftieth of the data. */
    private static final int MOST_ROWS = 300;

    /** A trimmed line keeps this share of the rows, as a curve does by default. */
    private static final double KEPT = 0.75;

    /** Number of C-steps. Few suffice, as they start from a running median, which few outliers survive. */
    private static final int STEPS = 2;

    final double[] x;
    final double[] y;
    private final double[] smooth;
    private final double[] squares;
    private final double[] sorted;

    GridSample(Column allX, Column allY) {
        int n = allX.size();
        SplittableRandom random = new SplittableRandom(n);
        int[] rows = IntStream.range(0, n)
                .filter(i -> n <= MOST_ROWS || random.nextInt(n) < MOST_ROWS)
                .boxed()
                .sorted(Comparator.comparingDouble(allX::get))
                .mapToInt(Integer::intValue)
                .toArray();
        x = Arrays.stream(rows).mapToDouble(allX::get).toArray();
        y = Arrays.stream(rows).mapToDouble(allY::get).toArray();
        smooth = y.clone();
        for (int i = 0; i < y.length && y.length > 2; i++) {
            int at = Math.max(1, Math.min(y.length - 2, i));
            smooth[i] = Math.max(Math.min(y[at - 1], y[at]), Math.min(Math.max(y[at - 1], y[at]), y[at + 1]));
        }
        squares = new double[y.length];
        sorted = new double[y.length];
    }

    /** Returns the lines, and overwrites g. */
    Lines fit(double[] g, boolean hasOffset) {
        double unit = Double.MIN_NORMAL;
        for (double value : g) {
            unit = Math.max(unit, Math.abs(value));
        }
        for (int i = 0; i < g.length; i++) {
            g[i] /= unit;
        }
        int kept = (int) Math.ceil(KEPT * g.length);
        Arrays.fill(squares, 0);
        Line first = leastSquares(g, smooth, 0, hasOffset);
        Line line = first;
        for (int step = 0; ; step++) {
            for (int i = 0; i < g.length; i++) {
                double residual = y[i] - line.offset() - line.amplitude() * g[i];
                squares[i] = residual * residual;
            }
            System.arraycopy(squares, 0, sorted, 0, g.length);
            Arrays.sort(sorted);
            if (step == STEPS) {
                double cost = 0;
                for (int i = 0; i < kept; i++) {
                    cost += sorted[i];
                }
                return new Lines(
                        new Line(first.offset(), first.amplitude() / unit, first.cost()),
                        new Line(line.offset(), line.amplitude() / unit, cost));
            }
            line = leastSquares(g, y, sorted[kept - 1], hasOffset);
        }
    }

    /** Fits the rows whose last squared residual is within a limit. */
    private Line leastSquares(double[] g, double[] response, double limit, boolean hasOffset) {
        double count = 0;
        double meanG = 0;
        double meanY = 0;
        for (int i = 0; i < g.length; i++) {
            if (squares[i] <= limit) {
                count++;
                meanG += g[i];
                meanY += response[i];
            }
        }
        meanG = hasOffset ? meanG / count : 0;
        meanY = hasOffset ? meanY / count : 0;
        double products = 0;
        double squaresOfG = 0;
        double total = 0;
        for (int i = 0; i < g.length; i++) {
            if (squares[i] <= limit) {
                products += (g[i] - meanG) * (response[i] - meanY);
                squaresOfG += (g[i] - meanG) * (g[i] - meanG);
                total += (response[i] - meanY) * (response[i] - meanY);
            }
        }
        double amplitude = squaresOfG > 0 ? products / squaresOfG : 0;
        return new Line(meanY - amplitude * meanG, amplitude, total - amplitude * products);
    }
}
