package lts.curves;

import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.CurveModel;
import lts.api.CurveProblem;
import lts.api.CurveShape;
import lts.api.CurveSolver;
import lts.api.Settings;
import lts.api.Solvers;
import org.junit.jupiter.api.function.Executable;

/** The shapes from their definitions, and data with a known truth. */
final class Curves {
    static final Solvers INSTALLED = Solvers.installed();
    static final CurveSolver SOLVER = INSTALLED.curveSolver();
    static final Settings DEFAULTS = Settings.defaults();

    enum Kind {
        DOSE_RESPONSE("dose-response", (b, x) -> b[0] + (b[1] - b[0]) / (1 + pow(b[2] / x, b[3]))),
        DOSE_RESPONSE_5("dose-response-5", (b, x) -> {
            double c = b[2] * pow(pow(2, 1 / b[4]) - 1, 1 / b[3]);
            return b[0] + (b[1] - b[0]) / pow(1 + pow(c / x, b[3]), b[4]);
        }),
        MICHAELIS_MENTEN("michaelis-menten", (b, x) -> b[0] * x / (b[1] + x)),
        EXPONENTIAL("exponential", (b, x) -> b[0] + b[1] * exp(-b[2] * x)),
        LOGISTIC("logistic", (b, x) -> b[0] / (1 + exp((b[1] - x) / b[2]))),
        SIGMOID("sigmoid", (b, x) -> b[0] + (b[1] - b[0]) / (1 + exp((b[2] - x) / b[3]))),
        GOMPERTZ("gompertz", (b, x) -> b[0] * exp(-exp((b[1] - x) / b[2]))),
        BIEXPONENTIAL("biexponential", (b, x) -> b[0] + b[1] * exp(-b[2] * x) + b[3] * exp(-b[4] * x)),
        PEAK("peak", (b, x) -> b[0] + b[1] * exp(-0.5 * pow((x - b[2]) / b[3], 2)));

        final CurveShape shape;
        final ToDoubleBiFunction<double[], Double> definition;

        Kind(String id, ToDoubleBiFunction<double[], Double> definition) {
            this.shape = INSTALLED.shape(id);
            this.definition = definition;
        }
    }

    /** Each sixth row is an outlier, unless the sample is clean. */
    record Sample(Kind kind, double[] x, double[] y, double[] truth, double sigma) {
        CurveProblem problem() {
            return CurveProblem.of(kind.shape, Column.of(x), Column.of(y));
        }

        double at(double[] parameters, int row) {
            return kind.definition.applyAsDouble(parameters, x[row]);
        }

        /** Returns the root mean square distance of a curve from the truth, in standard deviations. */
        double distance(double[] parameters) {
            return Math.sqrt(IntStream.range(0, x.length)
                                    .mapToDouble(i -> pow(at(parameters, i) - at(truth, i), 2))
                                    .sum()
                            / x.length)
                    / sigma;
        }
    }

    private Curves() {}

    /** Draws a curve in random units, rising or falling, often far from x = 0; doses begin with 0. */
    static Sample sample(Kind kind, int n, boolean spoilt, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double unit = pow(10, random.nextDouble(-9, 9));
        double height = pow(10, random.nextDouble(-9, 9));
        double base = height * random.nextDouble(-3, 3);
        double sign = random.nextBoolean() ? 1 : -1;
        double origin = random.nextBoolean() ? 0 : random.nextDouble(-30, 30);
        double middle = random.nextDouble(0.35, 0.65);
        double rate = random.nextDouble(2, 5) * (random.nextBoolean() ? 1 : -1);
        double[] truth = switch (kind) {
            case DOSE_RESPONSE -> new double[] {base, base + height, unit * exp(8 * middle), 0.4 * rate};
            case MICHAELIS_MENTEN -> new double[] {sign * height, unit * middle / 3};
            case EXPONENTIAL ->
                new double[] {base, sign * height * exp(rate * origin + Math.min(rate, 0)), rate / unit};
            case DOSE_RESPONSE_5 ->
                new double[] {base, base + height, unit * exp(8 * middle), 0.4 * rate, exp(4 * middle - 2)};
            case SIGMOID -> new double[] {base, base + height, unit * (origin + middle), 0.3 * unit / rate};
            case BIEXPONENTIAL ->
                new double[] {
                    base,
                    sign * height * middle,
                    10 * Math.abs(rate) / unit,
                    sign * height * (1 - middle),
                    Math.abs(rate) / unit
                };
            case LOGISTIC, GOMPERTZ -> new double[] {sign * height, unit * (origin + middle), 0.3 * unit / rate};
            case PEAK -> new double[] {base, sign * height, unit * (origin + middle), 0.4 * unit / Math.abs(rate)};
        };
        // Thirty rows determine a fifth parameter only if they are precise.
        double noise = truth.length > 4 ? 0.003 : 0.03;
        Sample sample = new Sample(kind, new double[n], new double[n], truth, noise * height);
        for (int i = 0; i < n; i++) {
            double u = i / (n - 1.0);
            sample.x[i] = unit
                    * switch (kind) {
                        case DOSE_RESPONSE, DOSE_RESPONSE_5 -> i < 2 ? 0 : exp(8 * u);
                        case MICHAELIS_MENTEN, BIEXPONENTIAL -> u * u;
                        default -> origin + u;
                    };
            double error = spoilt && i % 6 == 3
                    ? (random.nextBoolean() ? 1 : -1) * pow(10, random.nextDouble(1.3, 3))
                    : random.nextGaussian();
            sample.y[i] = sample.at(truth, i) + sample.sigma * error;
        }
        return sample;
    }

    static CurveProblem formula(ToDoubleBiFunction<double[], Double> f, double[] x, double[] y, double... start) {
        List<String> names =
                IntStream.rangeClosed(1, start.length).mapToObj(j -> "b" + j).toList();
        return CurveProblem.of(CurveModel.of(names, (row, b) -> f.applyAsDouble(b, x[row])), Column.of(y), start);
    }

    static double trimmedSquares(CurveProblem problem, double[] parameters) {
        return IntStream.range(0, problem.n())
                .mapToDouble(i -> pow(problem.residual(i, parameters), 2))
                .sorted()
                .limit(problem.h())
                .sum();
    }

    static double[] ones(int n) {
        return IntStream.range(0, n).mapToDouble(i -> 1).toArray();
    }

    static void assertClose(double[] expected, double[] actual, double share) {
        for (int j = 0; j < expected.length; j++) {
            assertEquals(expected[j], actual[j], share * Math.abs(expected[j]), "parameter " + j);
        }
    }

    static void assertRefused(String words, Executable request) {
        String message = assertThrows(BadInputException.class, request).getMessage();
        assertTrue(message.contains(words), message);
    }
}
