package lts.curves.shape;

import java.util.ArrayList;
import java.util.List;
import lts.api.Column;
import lts.api.CurveModel;

/** A Gaussian peak on a level base; with a negative height, a dip. */
public final class Peak extends GridShape {
    private static final int BASE = 0;
    private static final int HEIGHT = 1;
    private static final int CENTRE = 2;
    private static final int WIDTH = 3;

    /** Numbers of parts k: the grid's width is that of x over k, and its centre divides the values into k parts. */
    private static final List<Integer> PARTS = List.of(4, 8, 16, 32, 64);

    public Peak() {
        super(
                "peak",
                "a Gaussian peak or dip on a level base",
                "base + height * exp(-0.5 * ((x - centre) / width)^2)",
                "base",
                "height",
                "centre",
                "width");
    }

    @Override
    public CurveModel model(Column x) {
        return new Model() {
            @Override
            public double value(int row, double[] b) {
                double z = (x.get(row) - b[CENTRE]) / b[WIDTH];
                return b[BASE] + b[HEIGHT] * Math.exp(-0.5 * z * z);
            }

            @Override
            public double value(int row, double[] b, double[] gradient) {
                double z = (x.get(row) - b[CENTRE]) / b[WIDTH];
                gradient[BASE] = 1;
                gradient[HEIGHT] = Math.exp(-0.5 * z * z);
                gradient[CENTRE] = b[HEIGHT] * gradient[HEIGHT] * z / b[WIDTH];
                gradient[WIDTH] = gradient[CENTRE] * z;
                return b[BASE] + b[HEIGHT] * gradient[HEIGHT];
            }
        };
    }

    /** A peak that is narrower than the gaps in x would be a single outlier. */
    @Override
    List<List<double[]>> grid(GridAxis x) {
        List<List<double[]>> families = new ArrayList<>();
        for (int parts : PARTS) {
            if (families.isEmpty() || parts <= x.size()) {
                List<double[]> family = new ArrayList<>();
                for (int k = 0; k <= parts; k++) {
                    family.add(new double[] {x.at((double) k / parts), x.width() / parts});
                }
                families.add(family);
            }
        }
        return families;
    }

    @Override
    double[] complete(double[] nonlinear, double offset, double amplitude) {
        return new double[] {offset, amplitude, nonlinear[0], nonlinear[1]};
    }

    @Override
    public double[] canonical(double[] b) {
        return new double[] {b[BASE], b[HEIGHT], b[CENTRE], Math.abs(b[WIDTH])};
    }

    @Override
    public boolean isPositive(int parameter) {
        return parameter == WIDTH;
    }
}
