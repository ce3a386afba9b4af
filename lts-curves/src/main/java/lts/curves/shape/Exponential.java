package lts.curves.shape;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.CurveModel;

/** Decay or rise to a plateau; with a negative rate, growth away from one. */
public final class Exponential extends GridShape {
    private static final int PLATEAU = 0;
    private static final int SPAN = 1;
    private static final int RATE = 2;

    /** The grid's rate times the width of x doubles from nearly a line to nearly a spike. */
    private static final double SLOWEST = 0.25;

    private static final int DOUBLINGS = 8;

    /** Beyond this exponent, a better rate may need a span, which is the height at x = 0, that no double holds. */
    private static final double LARGEST_EXPONENT = 400;

    /**
     * Distance from the middle, in widths, beyond which an x is left out of the grid: it alone would decide every
     * growing curve.
     */
    private static final double FAR = 5;

    public Exponential() {
        super(
                "exponential",
                "decay or rise to a plateau, or growth from one",
                "plateau + span * exp(-rate * x)",
                "plateau",
                "span",
                "rate");
    }

    @Override
    public CurveModel model(Column x) {
        return new Model() {
            @Override
            public double value(int row, double[] b) {
                return b[PLATEAU] + b[SPAN] * Math.exp(-b[RATE] * x.get(row));
            }

            @Override
            public double value(int row, double[] b, double[] gradient) {
                gradient[PLATEAU] = 1;
                gradient[SPAN] = Math.exp(-b[RATE] * x.get(row));
                gradient[RATE] = -x.get(row) * (b[SPAN] * gradient[SPAN]);
                return b[PLATEAU] + b[SPAN] * gradient[SPAN];
            }

            /** Where x is far from 0, as years are, the rate trades against the span's logarithm along a straight line. */
            @Override
            public boolean keepsSign(int parameter) {
                return parameter == SPAN;
            }
        };
    }

    /** Finds the starts with x counted from its least value, and moves them back. */
    @Override
    public List<double[]> starts(Column x, Column y) {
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
            double span = b[SPAN] * Math.exp(b[RATE] * origin);
            if (Math.abs(b[RATE] * origin) <= LARGEST_EXPONENT && Double.isFinite(span)) {
                starts.add(new double[] {b[PLATEAU], span, b[RATE]});
            } else if (starts.isEmpty()) {
                throw new BadInputException("the shape 'exponential' has its span at x = 0, which is too far from these"
                        + " values to be computed; write I(x - "
                        + BigDecimal.valueOf(origin).stripTrailingZeros().toPlainString() + ") for x in the formula");
            }
        }
        return starts;
    }

    @Override
    List<List<double[]>> grid(GridAxis x) {
        List<List<double[]>> families = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            List<double[]> family = new ArrayList<>();
            for (int k = 0; k <= DOUBLINGS; k++) {
                family.add(new double[] {sign * Math.scalb(SLOWEST, k) / x.width()});
            }
            families.add(family);
        }
        return families;
    }

    @Override
    double[] complete(double[] nonlinear, double offset, double amplitude) {
        return new double[] {offset, amplitude, nonlinear[0]};
    }
}
