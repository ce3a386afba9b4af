package lts.curves.shape;

import java.util.ArrayList;
import java.util.List;
import lts.api.Column;
import lts.api.CurveModel;

/** Growth from 0 to a limit; with a negative scale, the fall from it. */
public final class Logistic extends GridShape {
    private static final int LIMIT = 0;
    private static final int MIDPOINT = 1;
    private static final int SCALE = 2;

    /** Number of parts into which the grid's midpoint divides the values of x. */
    private static final int PARTS = 8;

    /** The width of x over its scale: from a curve that barely bends to nearly a step, rising and falling. */
    private static final List<Integer> STEEPNESS = List.of(4, 10, 25, -4, -10, -25);

    public Logistic() {
        super(
                "logistic",
                "a sigmoid between 0 and a limit, rising or falling",
                "limit / (1 + exp((midpoint - x) / scale))",
                "limit",
                "midpoint",
                "scale");
    }

    @Override
    public CurveModel model(Column x) {
        return new Model() {
            @Override
            public double value(int row, double[] b) {
                return b[LIMIT] * share((x.get(row) - b[MIDPOINT]) / b[SCALE]);
            }

            @Override
            public double value(int row, double[] b, double[] gradient) {
                double z = (x.get(row) - b[MIDPOINT]) / b[SCALE];
                double share = share(z);
                gradient[LIMIT] = share;
                gradient[MIDPOINT] = -b[LIMIT] * share * (1 - share) / b[SCALE];
                gradient[SCALE] = gradient[MIDPOINT] * z;
                return b[LIMIT] * share;
            }

            @Override
            public boolean keepsSign(int parameter) {
                return parameter == SCALE;
            }
        };
    }

    static double share(double z) {
        return 1 / (1 + Math.exp(-z));
    }

    @Override
    List<List<double[]>> grid(GridAxis x) {
        return midpointsAndScales(x);
    }

    /** Returns the grid of any sigmoid in (x &minus; midpoint)/scale. */
    static List<List<double[]>> midpointsAndScales(GridAxis x) {
        List<List<double[]>> families = new ArrayList<>();
        for (int steepness : STEEPNESS) {
            List<double[]> family = new ArrayList<>();
            for (int k = 0; k <= PARTS; k++) {
                family.add(new double[] {x.at((double) k / PARTS), x.width() / steepness});
            }
            families.add(family);
        }
        return families;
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
