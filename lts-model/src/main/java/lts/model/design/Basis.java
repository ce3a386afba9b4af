package lts.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.model.formula.Expression;
import lts.model.text.Words;

/**
 * Polynomials that are orthonormal on some values, which are the columns of R's {@code poly}. They follow Stieltjes's
 * recurrence b<sub>k+1</sub>P<sub>k+1</sub> = (x &minus; a<sub>k</sub>)P<sub>k</sub> &minus; b<sub>k</sub>P<sub>k&minus;1</sub>
 * from P<sub>0</sub> = 1/b<sub>0</sub>.
 *
 * @param centres a<sub>0</sub> to a<sub>degree&minus;1</sub>
 * @param norms b<sub>0</sub> to b<sub>degree</sub>
 */
public record Basis(List<Double> centres, List<Double> norms) {
    /** Checks the numbers, which may come from a file. */
    public Basis {
        centres = List.copyOf(centres);
        norms = List.copyOf(norms);
        if (norms.size() != centres.size() + 1 || norms.stream().anyMatch(norm -> !(norm > 0))) {
            throw new BadInputException("a polynomial's basis needs one norm more than it has centres, all positive");
        }
    }

    /** Finds the basis. As in R, it rests on every row that has the argument, whatever else the row lacks. */
    static Basis of(Expression.Polynomial term, Scope scope) {
        UsedRows present = UsedRows.without(scope.rows(), scope.missing(term));
        IntToDoubleFunction value = term.bind(scope);
        double[] x = IntStream.range(0, present.count())
                .mapToDouble(i -> value.applyAsDouble(present.inTable(i)))
                .filter(Double::isFinite)
                .toArray();
        if (Arrays.stream(x)
                        .map(each -> each + 0.0)
                        .distinct()
                        .limit(term.degree() + 1L)
                        .count()
                <= term.degree()) {
            throw new BadInputException(
                    term.label() + " needs more than " + Words.count(term.degree(), "different value") + " of "
                            + term.argument().label() + "; lower the degree");
        }
        List<Double> centres = new ArrayList<>();
        List<Double> norms = new ArrayList<>(List.of(Math.sqrt(x.length)));
        double[] before = new double[x.length];
        double[] current = new double[x.length];
        Arrays.fill(current, 1 / norms.get(0));
        for (int k = 0; k < term.degree(); k++) {
            double[] last = current;
            // Measured from one of the values, so that a far origin costs no digits.
            double centre = x[0]
                    + IntStream.range(0, x.length)
                            .mapToDouble(i -> (x[i] - x[0]) * last[i] * last[i])
                            .sum();
            double[] next = step(x, centre, norms.get(k), last, before);
            double largest = Arrays.stream(next).map(Math::abs).max().orElse(0);
            double norm = largest
                    * Math.sqrt(Arrays.stream(next)
                            .map(v -> v / largest * (v / largest))
                            .sum());
            if (!(norm > 0 && Double.isFinite(norm))) {
                throw new BadInputException(term.label() + " cannot be computed, as the values of "
                        + term.argument().label() + " differ too much in size");
            }
            centres.add(centre);
            norms.add(norm);
            before = last;
            current = divided(next, norm);
        }
        return new Basis(centres, norms);
    }

    private static double[] step(double[] x, double centre, double norm, double[] last, double[] before) {
        double[] next = new double[x.length];
        Arrays.setAll(next, i -> (x[i] - centre) * last[i] - norm * before[i]);
        return next;
    }

    private static double[] divided(double[] values, double norm) {
        Arrays.setAll(values, i -> values[i] / norm);
        return values;
    }

    /** Returns the polynomials of degree 1 and up at any values. */
    List<double[]> at(double[] x) {
        List<double[]> columns = new ArrayList<>();
        double[] before = new double[x.length];
        double[] last = new double[x.length];
        Arrays.fill(last, 1 / norms.get(0));
        for (int k = 0; k < centres.size(); k++) {
            double[] next = divided(step(x, centres.get(k), norms.get(k), last, before), norms.get(k + 1));
            columns.add(next);
            before = last;
            last = next;
        }
        return columns;
    }
}
