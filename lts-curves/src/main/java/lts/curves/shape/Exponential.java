package lts.curves.shape;

import java.util.ArrayList;
import java.util.List;
import lts.api.Column;
import lts.api.CurveModel;

/** Decay or rise to a plateau; with a negative rate, growth away from one. */
public final class Exponential extends ExponentialSum {
    private static final int PLATEAU = 0;
    private static final int SPAN = 1;
    private static final int RATE = 2;

    /** The grid's rate times the width of x doubles from nearly a line to nearly a spike. */
    private static final double SLOWEST = 0.25;

    private static final int DOUBLINGS = 8;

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
