package lts.curves.shape;

import java.util.ArrayList;
import java.util.List;
import lts.api.Column;
import lts.api.CurveModel;

/** Hill's curve of four parameters. Its top is above its bottom, so a falling curve has a negative hill. */
public final class DoseResponse extends GridShape {
    private static final int BOTTOM = 0;
    private static final int TOP = 1;
    private static final int EC50 = 2;
    private static final int HILL = 3;

    /** Number of parts into which the grid's ec50 divides the doses. */
    private static final int PARTS = 8;

    /** Its hill times the width of the doses' logarithms: from a curve that barely bends to nearly a step. */
    private static final List<Integer> STEEPNESS = List.of(4, 10, 25);

    public DoseResponse() {
        super(
                "dose-response",
                "a sigmoid in the logarithm of a dose, rising or falling",
                "bottom + (top - bottom) / (1 + (ec50 / x)^hill)",
                "bottom",
                "top",
                "ec50",
                "hill");
    }

    @Override
    public CurveModel model(Column x) {
        double[] logs = notNegative(x);
        for (int i = 0; i < logs.length; i++) {
            logs[i] = Math.log(logs[i]);
        }
        return new Model() {
            @Override
            public double value(int row, double[] b) {
                return b[BOTTOM] + (b[TOP] - b[BOTTOM]) * share(logs[row] - Math.log(b[EC50]), b[HILL]);
            }

            @Override
            public double value(int row, double[] b, double[] gradient) {
                double distance = logs[row] - Math.log(b[EC50]);
                double share = share(distance, b[HILL]);
                double slope = (b[TOP] - b[BOTTOM]) * share * (1 - share);
                gradient[BOTTOM] = 1 - share;
                gradient[TOP] = share;
                gradient[EC50] = -slope * b[HILL] / b[EC50];
                gradient[HILL] = Double.isInfinite(distance) ? 0 : slope * distance;
                return b[BOTTOM] + (b[TOP] - b[BOTTOM]) * share;
            }
        };
    }

    /** At the dose 0 the distance is infinite, and the formula's power is still 1 if hill is 0. */
    private static double share(double distance, double hill) {
        return hill == 0 ? 0.5 : 1 / (1 + Math.exp(-hill * distance));
    }

    @Override
    List<List<double[]>> grid(GridAxis x) {
        return ec50sAndHills(x);
    }

    /** Returns the grid of any sigmoid in the logarithm of a dose. */
    static List<List<double[]>> ec50sAndHills(GridAxis x) {
        GridAxis logs = x.logarithms();
        List<List<double[]>> families = new ArrayList<>();
        for (int steepness : STEEPNESS) {
            List<double[]> family = new ArrayList<>();
            for (int k = 0; k <= PARTS; k++) {
                family.add(new double[] {Math.exp(logs.at((double) k / PARTS)), steepness / logs.width()});
            }
            families.add(family);
        }
        return families;
    }

    @Override
    double[] complete(double[] nonlinear, double offset, double amplitude) {
        return new double[] {offset, offset + amplitude, nonlinear[0], nonlinear[1]};
    }

    @Override
    public double[] canonical(double[] b) {
        return b[TOP] >= b[BOTTOM] ? b : new double[] {b[TOP], b[BOTTOM], b[EC50], -b[HILL]};
    }

    @Override
    public boolean isPositive(int parameter) {
        return parameter == EC50;
    }

    @Override
    public boolean hasLogarithmicAxis() {
        return true;
    }
}
