package lts.curves.shape;

import java.util.ArrayList;
import java.util.List;
import lts.api.Column;
import lts.api.CurveModel;

/** The rate of an enzyme's reaction, or any amount that saturates. */
public final class MichaelisMenten extends GridShape {
    private static final int VMAX = 0;
    private static final int KM = 1;

    /** Number of parts into which the grid's km divides the concentrations. */
    private static final int PARTS = 6;

    /** Factor by which km also lies beyond each end. */
    private static final double BEYOND = 5;

    public MichaelisMenten() {
        super(
                "michaelis-menten",
                "a rate that saturates as a concentration grows",
                "vmax * x / (km + x)",
                "vmax",
                "km");
    }

    @Override
    public CurveModel model(Column column) {
        double[] x = notNegative(column);
        return new Model() {
            @Override
            public double value(int row, double[] b) {
                return b[VMAX] * share(x[row], b[KM]);
            }

            @Override
            public double value(int row, double[] b, double[] gradient) {
                gradient[VMAX] = share(x[row], b[KM]);
                gradient[KM] = -b[VMAX] * gradient[VMAX] / (b[KM] + x[row]);
                return b[VMAX] * gradient[VMAX];
            }
        };
    }

    private static double share(double x, double km) {
        return km > 0 ? x / (km + x) : Double.NaN;
    }

    @Override
    List<List<double[]>> grid(GridAxis x) {
        GridAxis logs = x.logarithms();
        List<double[]> family = new ArrayList<>();
        for (int k = 0; k <= PARTS; k++) {
            family.add(new double[] {Math.exp(logs.at((double) k / PARTS))});
        }
        family.add(new double[] {Math.exp(logs.at(0)) / BEYOND});
        family.add(new double[] {Math.exp(logs.at(1)) * BEYOND});
        return List.of(family);
    }

    @Override
    double[] complete(double[] nonlinear, double offset, double amplitude) {
        return new double[] {amplitude, nonlinear[0]};
    }

    @Override
    boolean hasOffset() {
        return false;
    }

    @Override
    public boolean isPositive(int parameter) {
        return parameter == KM;
    }
}
