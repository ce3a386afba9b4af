package lts.curves.shape;

import java.util.List;
import lts.api.Column;
import lts.api.CurveModel;

/** Growth from 0 to a limit that is fastest at the midpoint, at 1/e of the limit; with a negative scale, the fall from it. */
public final class Gompertz extends GridShape {
    private static final int LIMIT = 0;
    private static final int MIDPOINT = 1;
    private static final int SCALE = 2;

    public Gompertz() {
        super(
                "gompertz",
                "growth that starts fast and nears its limit slowly",
                "limit * exp(-exp((midpoint - x) / scale))",
                "limit",
                "midpoint",
                "scale");
    }

    @Override
    public CurveModel model(Column x) {
        return new Model() {
            @Override
            public double value(int row, double[] b) {
                return b[LIMIT] * Math.exp(-Math.exp((b[MIDPOINT] - x.get(row)) / b[SCALE]));
            }

            @Override
            public double value(int row, double[] b, double[] gradient) {
                double z = (b[MIDPOINT] - x.get(row)) / b[SCALE];
                double inner = Math.exp(z);
                gradient[LIMIT] = Math.exp(-inner);
                gradient[MIDPOINT] = -b[LIMIT] * Math.exp(z - inner) / b[SCALE];
                gradient[SCALE] = -gradient[MIDPOINT] * z;
                return b[LIMIT] * gradient[LIMIT];
            }

            @Override
            public boolean keepsSign(int parameter) {
                return parameter == SCALE;
            }
        };
    }

    @Override
    List<List<double[]>> grid(GridAxis x) {
        return Logistic.midpointsAndScales(x);
    }

    @Override
    double[] complete(double[] nonlinear, double offset, double amplitude) {
        return new double[] {amplitude, nonlinear[0], nonlinear[1]};
    }

    @Override
    boolean hasOffset() {
        return false;
    }
}
