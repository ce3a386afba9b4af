package lts.scale;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import lts.api.Problem;

/** The estimators' objectives straight from their definitions, by bisection. */
final class Definitions {
    private Definitions() {}

    static double bisquare(double u) {
        return 1 - Math.pow(1 - Math.min(1, u * u), 3);
    }

    static double optimal(double t) {
        double s = t * t;
        return s <= 4
                ? s / 6.5
                : s <= 9
                        ? (1.792 - 0.972 * s + 0.432 * s * s - 0.052 * Math.pow(s, 3) + 0.002 * Math.pow(s, 4)) / 3.25
                        : 1;
    }

    static double mScale(double[] residuals, DoubleUnaryOperator rho, double target) {
        double low = 1e-30;
        double high = 1e30;
        for (int step = 0; step < 64; step++) {
            double middle = Math.sqrt(low * high);
            boolean small = Arrays.stream(residuals)
                            .map(r -> rho.applyAsDouble(r / middle))
                            .sum()
                    > target;
            low = small ? middle : low;
            high = small ? high : middle;
        }
        return low;
    }

    static double s(Problem problem, double[] coefficients) {
        return mScale(problem.residuals(coefficients), u -> bisquare(u / 1.54764), (problem.n() - problem.p()) / 2.0);
    }

    static double tau(Problem problem, double[] coefficients) {
        double[] residuals = problem.residuals(coefficients);
        double scale = mScale(residuals, u -> optimal(u / 0.4046), problem.n() / 2.0);
        return scale
                * Math.sqrt(Arrays.stream(residuals)
                                .map(r -> optimal(r / scale / 1.09))
                                .average()
                                .orElseThrow()
                        / 0.1278);
    }
}
