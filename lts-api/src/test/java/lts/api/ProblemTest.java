package lts.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private final double[][] x = {{1}, {2}, {3}, {4}, {5}};
    private final double[] y = {3, 5, 7, 9, 20};

    @Test
    void laterChangesToTheArraysDoNotReachTheProblem() {
        Problem problem = Problem.of(x, y);
        x[0][0] = 99;
        y[0] = 99;
        assertArrayEquals(new double[] {0, 0, 0, 0, 9}, problem.residuals(new double[] {1, 2}));
        assertEquals(4, problem.h());
    }

    @Test
    void impossibleProblemsAreRefused() {
        assertThrows(BadInputException.class, () -> Problem.of(x, y).withH(2));
        assertThrows(BadInputException.class, () -> Problem.of(x, y).withH(6));
        assertThrows(BadInputException.class, () -> Problem.of(new double[][] {{1}, {2}}, new double[] {1, 2}));
        y[2] = Double.NaN;
        assertThrows(BadInputException.class, () -> Problem.of(x, y));
    }

    @Test
    void onlyAPenalisedProblemMayHaveMoreCoefficientsThanRows() {
        List<Column> x = Collections.nCopies(9, Column.of(1, 2, 3, 4, 5));
        assertThrows(BadInputException.class, () -> Problem.of(x, x.get(0), true));
        Problem wide = Problem.penalised(x, x.get(0), true);
        assertEquals(
                List.of(10, 4, 3), List.of(wide.p(), wide.h(), wide.withH(3).h()));
    }

    @Test
    void valuesDescribeThemselvesBriefly() {
        assertEquals(
                "Problem[n 3, p 1, h 2]",
                Problem.of(new double[3][0], new double[3]).toString());
        assertTrue(Column.of(new double[500]).toString().endsWith("0.0, ... 500 in all]"));
        assertEquals(
                "Solution[objective 2.0, bounded, lower bound 1.0, coefficients [3.0]]",
                Solution.of(new double[] {3}, 2, Certificate.bounded(1)).toString());
    }

    @Test
    void aColumnIsFiniteOnlyWithoutNaNAndInfinity() {
        assertEquals(
                List.of(true, true, false, false),
                Stream.of(
                                Column.of(),
                                Column.of(-Double.MAX_VALUE, 0),
                                Column.of(1, Double.NaN),
                                Column.of(Double.NEGATIVE_INFINITY, 1))
                        .map(Column::isFinite)
                        .toList());
    }
}
