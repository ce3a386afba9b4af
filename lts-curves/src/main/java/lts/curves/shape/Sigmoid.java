package lts.curves.shape;

import java.util.List;
import lts.api.Column;
import lts.api.CurveModel;

/** The logistic curve of four parameters. Its top is above its bottom, so a falling curve has a negative scale. */
public final class Sigmoid extends GridShape {
    private static final int BOTTOM = 0;
    private static final int TOP = 1;
    private static final int MIDPOINT = 2;
    private static final int SCALE = 3;

    public Sigmoid() {
        super(
                "sigmoid",
                "a sigmoid between two plateaus, as for logged doses and qPCR",
                "bottom + (top - bottom) / (1 + exp((midpoint - x) / scale))",
                "bottom",
                "top",
                "midpoint",
                "scale");
    }

    @Override
    public CurveModel model(Column x) {
        return new Model() {
            @Override
            public double value(int row, double[] b) {
                return b[BOTTOM] + (b[TOP] - b[BOTTOM]) * Logistic.of((x.get(row) - b[MIDPOINT]) / b[SCALE]);
            }

            @Override
            public double value(int row, double[] b, double[] gradient) {
                double z = (x.get(row) - b[MIDPOINT]) / b[SCALE];
                double share = Logistic.of(z);
                gradient[BOTTOM] = 1 - share;
                gradient[TOP] = share;
                gradient[MIDPOINT] = -(b[TOP] - b[BOTTOM]) * share * (1 - share) / b[SCALE];
                gradient[SCALE] = gradient[MIDPOINT] * z;
                return b[BOTTOM] + (b[TOP] - b[BOTTOM]) * share;
            }

            @Override
            public boolean keepsSign(int parameter) {
                return parameter == SCALE;
            }
        };
    }

    /** A negative amplitude gives the falling curves. */
    @Override
    List<List<double[]>> grid(GridAxis x) {
        return Growth.midpointsAndScales(x).stream()
                .filter(family -> family.get(0)[1] > 0)
                .toList();
    }

    @Override
    double[] complete(double[] nonlinear, double offset, double amplitude) {
        return new double[] {offset, offset + amplitude, nonlinear[0], nonlinear[1]};
    }

    @Override
    public double[] canonical(double[] b) {
        return b[TOP] >= b[BOTTOM] ? b : new double[] {b[TOP], b[BOTTOM], b[MIDPOINT], -b[SCALE]};
    }
}
