package lts.model;

import static lts.model.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import lts.model.design.CurveFormula;
import lts.model.formula.Program;
import lts.model.table.Table;
import lts.model.table.Variable;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas in parameters, and their gradients. */
class CurveFormulaTest {
    private static final List<String> ABC = List.of("a", "b", "c");
    private static final Table TABLE = Table.of(
            Variable.ofNumbers("x", 0, 0.5, 2, Double.NaN),
            Variable.ofNumbers("y", 1, Double.NaN, 3, 4),
            Variable.ofWords("g", "u", "v", "u", "v"));

    private static final String[] LEAVES =
            "(#*a);(#*b);(#*c);(#*a);(#*b);(#*c);x;x;2;(#*pi);mean(x);(g == 'u')".split(";", -1);
    private static final String[] FORMS =
            ("(@ + @);(@ - @ - @);(@ * @);(@ / @);(@)^(@);(@)**2;(-@);((@) %% (@));((@) %/% (@));"
                            + "log(@);log(@, @);log2(@);log10(@);log1p(@);sqrt(@);exp(@);abs(@);sin(@);cos(@);tan(@);atan(@);tanh(@);"
                            + "floor(@);pmin(@, @);pmax(@, @, @);ifelse(@ > @, @, @);I(@)")
                    .split(";", -1);

    private static Program.Workspace at(String right, double... point) {
        Program.Workspace workspace =
                CurveFormula.of("y ~ " + right, ABC, TABLE).workspace();
        workspace.at(point);
        return workspace;
    }

    private static double difference(Program.Workspace workspace, double[] point, int j, double step) {
        double[] moved = point.clone();
        moved[j] += step;
        workspace.at(moved);
        double there = workspace.value(2);
        workspace.at(point);
        return (there - workspace.value(2)) / step;
    }

    @Property(seed = "1", tries = 3000)
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void derivativesAgreeWithDifferences(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        // Each leaf has its own factor, as parts that cancel exactly would put the point on a singularity.
        String right = "a + b + c + "
                + Pattern.compile("#")
                        .matcher(FormulaTermsTest.grown(random, 3, LEAVES, FORMS))
                        .replaceAll(mark -> Double.toString(random.nextDouble(0.5, 1.5)));
        double[] point = random.doubles(3, -1, 3).toArray();
        Program.Workspace workspace = at(right, point);
        double[] gradient = new double[3];
        double value = workspace.value(2, gradient);
        assertEquals(workspace.value(2), value);
        for (int j = 0; j < 3; j++) {
            double forward = difference(workspace, point, j, 1e-6);
            double backward = difference(workspace, point, j, -1e-6);
            double tolerance = 1e-4 * (1 + Math.abs(forward));
            boolean smooth = Math.abs(value) < 1e3 && Math.abs(forward - backward) < tolerance;
            Statistics.collect(smooth);
            if (smooth) {
                assertEquals((forward + backward) / 2, gradient[j], tolerance, right + " at " + Arrays.toString(point));
            }
        }
        Statistics.coverage(share -> share.check(true).percentage(percent -> percent > 60));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a + c * x^b; 2; 1; 0; 0",
                "a + (x / c)^b; 2; 1; 0; 0",
                "a / (1 + (c / x)^b); 0; 0; 0; 0",
                "a / (1 + (c / x)^-b); 2; 1; 0; 0",
                "a / (1 + exp(b * (log(x) - log(c)))); 2; 1; 0; 0",
                "a / (1 + exp(2000 * b - c * x)); 0; 0; 0; 0",
                "a * sqrt(b * x) + c; 3; 0; 0; 1",
                "(x - a)^2 + b * c; 5.5; 4; 3; 0.5",
                "(x + a - 2)^1 + (c - 3)^0 + (b - 0.5)^2; 1; 1; 0; 0",
                "ifelse(x > 0, a * log(b * x), c); 3; 0; 0; 1"
            })
    void theGradientAtZeroIsItsLimit(String right, double value, double a, double b, double c) {
        double[] gradient = new double[3];
        assertEquals(value, at(right, 2, 0.5, 3).value(0, gradient), 1e-15);
        assertArrayEquals(new double[] {a, b, c}, gradient, 1e-15);
    }

    @Test
    void aFittedFormulaKeepsWhatItLearnt() {
        String text = "log(y)~a*exp(-b*(x-max(x)))+c";
        CurveFormula fitted = CurveFormula.of(text, ABC, TABLE);
        assertEquals("log(y) ~ a * exp(-b * (x - max(x))) + c", fitted.text());
        assertEquals(Set.of("x"), fitted.regressors());
        assertEquals("{1, 3}", fitted.incomplete().toString());
        Program.Workspace again = CurveFormula.reuse(
                        text, ABC, fitted.columns(), fitted.learnt(), Table.of(Variable.ofNumbers("x", 4)))
                .workspace();
        again.at(new double[] {2, 0.5, 3});
        assertEquals(2 / Math.E + 3, again.value(0), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "y ~ a * exp(-rate * x); a; 'rate' is neither a column nor a parameter with a start",
                "y ~ a * x; a k; does not use the parameter 'k'",
                "y ~ a * x; a x; 'x' is both a column and a parameter",
                "y ~ a * x; a a; twice",
                "y - a ~ a * x; a; holds a parameter",
                "y ~ mean(a * x); a; not a parameter",
                "y ~ a * ns(x); a; part of arithmetic",
                "y ~ a * g; a; not a number",
                "z ~ a * x; a; unknown column 'z'",
                "a * x; a; needs a response"
            })
    void aWrongFormulaIsExplained(String text, String parameters, String expected) {
        assertRefused(expected, () -> CurveFormula.of(text, List.of(parameters.split(" ")), TABLE));
    }
}
