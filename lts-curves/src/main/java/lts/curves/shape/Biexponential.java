package lts.curves.shape;

import java.util.ArrayList;
import java.util.List;
import lts.api.Column;
import lts.api.CurveModel;

/** A fast and a slow decay to a plateau. With spans of opposite signs it rises and then falls, as after an oral dose. */
public final class Biexponential extends ExponentialSum {
    private static final int PLATEAU = 0;
    private static final int FAST_SPAN = 1;
    private static final int FAST_RATE = 2;
    private static final int SLOW_SPAN = 3;
    private static final int SLOW_RATE = 4;

    /** The grid's slow rate times the width of x: from nearly a line to a decay that ends early. */
    private static final List<Double> SLOW_RATES = List.of(0.5, 1.5, 4.0, 10.0);

    /** Its fast rate over the slow one. Below 3, two phases can hardly be told from one. */
    private static final List<Double> RATE_RATIOS = List.of(3.0, 8.0, 25.0, 80.0);

    /** Its fast span over the slow one. */
    private static final List<Double> SPAN_RATIOS = List.of(0.3, 1.0, 3.0, 10.0, -1.0);

    public Biexponential() {
        super(
                "biexponential",
                "a fast and a slow decay to a plateau",
                "plateau + fastSpan * exp(-fastRate * x) + slowSpan * exp(-slowRate * x)",
                "plateau",
                "fastSpan",
                "fastRate",
                "slowSpan",
                "slowRate");
    }

    @Override
    public CurveModel model(Column x) {
        return new Model() {
            @Override
            public double value(int row, double[] b) {
                return b[PLATEAU]
                        + b[FAST_SPAN] * Math.exp(-b[FAST_RATE] * x.get(row))
                        + b[SLOW_SPAN] * Math.exp(-b[SLOW_RATE] * x.get(row));
            }

            @Override
            public double value(int row, double[] b, double[] gradient) {
                gradient[PLATEAU] = 1;
                gradient[FAST_SPAN] = Math.exp(-b[FAST_RATE] * x.get(row));
                gradient[SLOW_SPAN] = Math.exp(-b[SLOW_RATE] * x.get(row));
                gradient[FAST_RATE] = -x.get(row) * (b[FAST_SPAN] * gradient[FAST_SPAN]);
                gradient[SLOW_RATE] = -x.get(row) * (b[SLOW_SPAN] * gradient[SLOW_SPAN]);
                return b[PLATEAU] + b[FAST_SPAN] * gradient[FAST_SPAN] + b[SLOW_SPAN] * gradient[SLOW_SPAN];
            }

            /** The spans do for the reason that {@link Exponential}'s does. */
            @Override
            public boolean keepsSign(int parameter) {
                return parameter != PLATEAU;
            }
        };
    }

    @Override
    List<List<double[]>> grid(GridAxis x) {
        List<List<double[]>> families = new ArrayList<>();
        for (double rates : RATE_RATIOS) {
            List<double[]> family = new ArrayList<>();
            for (double slow : SLOW_RATES) {
                for (double spans : SPAN_RATIOS) {
                    family.add(new double[] {spans, rates * slow / x.width(), slow / x.width()});
                }
            }
            families.add(family);
        }
        return families;
    }

    @Override
    double[] complete(double[] nonlinear, double offset, double amplitude) {
        return new double[] {offset, amplitude * nonlinear[0], nonlinear[1], amplitude, nonlinear[2]};
    }

    @Override
    public double[] canonical(double[] b) {
        return b[FAST_RATE] >= b[SLOW_RATE]
                ? b
                : new double[] {b[PLATEAU], b[SLOW_SPAN], b[SLOW_RATE], b[FAST_SPAN], b[FAST_RATE]};
    }

    @Override
    public boolean isPositive(int parameter) {
        return parameter == FAST_RATE || parameter == SLOW_RATE;
    }
}
