package lts.curves.shape;

import java.util.Arrays;
import java.util.List;
import lts.api.Column;
import lts.api.CurveModel;

/**
 * The logistic curve of five parameters, bottom + (top &minus; bottom)/(1 + (c/x)^hill)^asymmetry. In place of c it has the
 * dose at half height: c^hill = (2^(1/asymmetry) &minus; 1) ec50^hill.
 */
public final class AsymmetricDoseResponse extends GridShape {
    private static final int BOTTOM = 0;
    private static final int TOP = 1;
    private static final int EC50 = 2;
    private static final int HILL = 3;
    private static final int ASYMMETRY = 4;
    private static final double LN_2 = Math.log(2);

    public AsymmetricDoseResponse() {
        super(
                "dose-response-5",
                "a sigmoid in the logarithm of a dose that bends more sharply at one end",
                "bottom + (top - bottom) / (1 + (2^(1 / asymmetry) - 1) * (ec50 / x)^hill)^asymmetry",
                "bottom",
                "top",
                "ec50",
                "hill",
                "asymmetry");
    }

    @Override
    public CurveModel model(Column x) {
        double[] logs = Arrays.stream(notNegative(x)).map(Math::log).toArray();
        return new Model() {
            @Override
            public double value(int row, double[] b) {
                double power = power(logs[row] - Math.log(b[EC50]), b);
                return b[BOTTOM] + (b[TOP] - b[BOTTOM]) * Math.exp(-b[ASYMMETRY] * Math.log1p(power));
            }

            @Override
            public double value(int row, double[] b, double[] gradient) {
                double distance = logs[row] - Math.log(b[EC50]);
                double power = power(distance, b);
                double log = Math.log1p(power);
                double share = Math.exp(-b[ASYMMETRY] * log);
                double height = (b[TOP] - b[BOTTOM]) * share;
                // Minus the derivative in the logarithm of the power.
                double slope = height * b[ASYMMETRY] / (1 + 1 / power);
                double inverse = LN_2 / b[ASYMMETRY];
                gradient[BOTTOM] = 1 - share;
                gradient[TOP] = share;
                gradient[EC50] = -slope * b[HILL] / b[EC50];
                gradient[HILL] = Double.isInfinite(distance) ? 0 : slope * distance;
                gradient[ASYMMETRY] =
                        share == 0 ? 0 : -slope * inverse / b[ASYMMETRY] / Math.expm1(-inverse) - height * log;
                return b[BOTTOM] + height;
            }
        };
    }

    /** Returns (c/x)^hill, given ln(x/ec50). */
    private static double power(double distance, double[] b) {
        return Math.expm1(LN_2 / b[ASYMMETRY]) * (b[HILL] == 0 ? 1 : Math.exp(-b[HILL] * distance));
    }

    @Override
    List<List<double[]>> grid(GridAxis x) {
        return DoseResponse.ec50sAndHills(x);
    }

    /** The starts are symmetric. Only such a curve can be turned so that its top is above its bottom. */
    @Override
    double[] complete(double[] nonlinear, double offset, double amplitude) {
        return amplitude >= 0
                ? new double[] {offset, offset + amplitude, nonlinear[0], nonlinear[1], 1}
                : new double[] {offset + amplitude, offset, nonlinear[0], -nonlinear[1], 1};
    }

    @Override
    public boolean isPositive(int parameter) {
        return parameter == EC50 || parameter == ASYMMETRY;
    }

    @Override
    public boolean hasLogarithmicAxis() {
        return true;
    }
}
