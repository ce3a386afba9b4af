package lts.curves.shape;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;

/** A shape whose parameters are a plateau and then, for each of its exponential terms, a span and a rate. */
abstract class ExponentialSum extends GridShape {
    /** Beyond this exponent, a better rate may need a span, which is the height at x = 0, that no double holds. */
    private static final double LARGEST_EXPONENT = 400;

    /**
     * Distance from the middle, in widths, beyond which an x is left out of the grid: it alone would decide every
     * growing curve.
     */
    private static final double FAR = 5;

    ExponentialSum(String id, String description, String formula, String... parameters) {
        super(id, description, formula, parameters);
    }

    /** Finds the starts with x counted from its least value, and moves them back. */
    @Override
    public final List<double[]> starts(Column x, Column y) {
        GridSample sample = new GridSample(x, y);
        GridAxis axis = new GridAxis(sample.x);
        int[] near = IntStream.range(0, sample.x.length)
                .filter(i -> Math.abs(sample.x[i] - axis.at(0.5)) <= FAR * axis.width())
                .toArray();
        double origin = sample.x[near[0]];
        Column shifted = Column.adopt(
                Arrays.stream(near).mapToDouble(i -> sample.x[i] - origin).toArray());
        Column response =
                Column.adopt(Arrays.stream(near).mapToDouble(i -> sample.y[i]).toArray());
        List<double[]> starts = new ArrayList<>();
        for (double[] b : super.starts(shifted, response)) {
            boolean representable = true;
            for (int span = 1; span < b.length; span += 2) {
                double exponent = b[span + 1] * origin;
                b[span] *= Math.exp(exponent);
                representable &= Math.abs(exponent) <= LARGEST_EXPONENT && Double.isFinite(b[span]);
            }
            if (representable) {
                starts.add(b);
            } else if (starts.isEmpty()) {
                throw new BadInputException("the shape '" + id()
                        + "' has its span at x = 0, which is too far from these"
                        + " values to be computed; write I(x - "
                        + BigDecimal.valueOf(origin).stripTrailingZeros().toPlainString() + ") for x in the formula");
            }
        }
        return starts;
    }
}
