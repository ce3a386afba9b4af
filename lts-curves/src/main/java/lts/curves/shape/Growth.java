package lts.curves.shape;

import java.util.ArrayList;
import java.util.List;
import lts.api.Column;
import lts.api.CurveModel;

/** A limit times a share that rises from 0 to 1 with z = (x &minus; midpoint)/scale. With a negative scale the curve falls. */
abstract class Growth extends GridShape {
    private static final int LIMIT = 0;
    private static final int MIDPOINT = 1;
    private static final int SCALE = 2;

    /** Number of parts into which the grid's midpoint divides the values of x. */
    private static final int PARTS = 8;

    /** The width of x over its scale: from a curve that barely bends to nearly a step, rising and falling. */
    private static final List<Integer> STEEPNESS = List.of(4, 10, 25, -4, -10, -25);

    Growth(String id, String description, String formula) {
        super(id, description, formula, "limit", "midpoint", "scale");
    }

    abstract double share(double z);

    /** Returns the derivative of the share, given its value. */
    abstract double slope(double z, double share);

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
                gradient[MIDPOINT] = -b[LIMIT] * slope(z, share) / b[SCALE];
                gradient[SCALE] = gradient[MIDPOINT] * z;
                return b[LIMIT] * share;
            }

            @Override
            public boolean keepsSign(int parameter) {
                return parameter == SCALE;
            }
        };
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
