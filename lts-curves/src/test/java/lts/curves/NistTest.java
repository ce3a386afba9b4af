package lts.curves;

import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import lts.api.Certificate;
import lts.api.CurveProblem;
import lts.api.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class NistTest {
    private static double value(String name, double[] b, double x) {
        return switch (name) {
            case "BoxBOD", "Misra1a" -> b[0] * (1 - exp(-b[1] * x));
            case "DanWood" -> b[0] * pow(x, b[1]);
            case "Eckerle4" -> b[0] / b[1] * exp(-0.5 * pow((x - b[2]) / b[1], 2));
            case "Lanczos1" -> b[0] * exp(-b[1] * x) + b[2] * exp(-b[3] * x) + b[4] * exp(-b[5] * x);
            case "MGH09" -> b[0] * (x * x + x * b[1]) / (x * x + x * b[2] + b[3]);
            case "MGH10" -> b[0] * exp(b[1] / (x + b[2]));
            case "MGH17" -> b[0] + b[1] * exp(-x * b[3]) + b[2] * exp(-x * b[4]);
            case "Rat43" -> b[0] / pow(1 + exp(b[1] - b[2] * x), 1 / b[3]);
            case "Thurber" -> (b[0] + x * (b[1] + x * (b[2] + x * b[3]))) / (1 + x * (b[4] + x * (b[5] + x * b[6])));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/nist.txt", delimiter = '|')
    void withEveryRowKeptBothStartsReachTheCertifiedValues(
            String name, String x, String y, String far, String near, String certified, double squares) {
        for (String start : List.of(far, near)) {
            CurveProblem problem =
                    Curves.formula((b, at) -> value(name, b, at), numbers(x), numbers(y), numbers(start));
            Solution fit = Curves.SOLVER.solve(problem.withH(problem.n()), Curves.DEFAULTS);
            assertEquals(squares, fit.objective(), 1e-8 * squares + 1e-24);
            Curves.assertClose(numbers(certified), fit.coefficients(), 1e-5);
            assertEquals(Certificate.Kind.STEP_STABLE, fit.certificate().kind());
        }
    }
}
