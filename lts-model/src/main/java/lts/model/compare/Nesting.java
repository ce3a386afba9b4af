package lts.model.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Problem;
import lts.model.design.Design;
import lts.model.design.Encoding;

/**
 * How one design lies within another on the same rows: the full coefficients are origin + basis &middot; the reduced ones.
 * It goes by the columns' values, so {@code y ~ x} lies within {@code y ~ poly(x, 2)}, and {@code y ~ offset(x)} within
 * {@code y ~ x}.
 */
final class Nesting {

    private final Design full;

    private final List<Column> columns;
    private final double[] origin;
    private final double[][] basis;

    /**
     * Relates two designs.
     *
     * @throws BadInputException if the reduced model is not a special case of the full one
     */
    Nesting(Design full, Design reduced) {
        this.full = full;
        this.columns = full.columns();
        int n = full.n();
        if (!Arrays.equals(
                full.data().observed().toArray(), reduced.data().observed().toArray())) {
            throw new BadInputException("the two formulas must have the same left side");
        }

        List<double[]> found = new ArrayList<>();
        if (reduced.hasIntercept()) {
            double[] ones = new double[n];
            Arrays.fill(ones, 1);
            found.add(full.hasIntercept() ? unit(0) : express("the intercept", ones));
        }
        reduced.regressors().forEach(regressor -> found.add(express(regressor)));
        basis = found.toArray(double[][]::new);
        double[] shift = new double[n];
        Arrays.setAll(shift, i -> reduced.data().offset(i) - full.data().offset(i));
        origin = Arrays.stream(shift).allMatch(value -> value == 0)
                ? new double[full.p()]
                : express("the difference of the offsets", shift);
        if (basis.length >= origin.length) {
            throw new BadInputException("the two formulas describe the same model, so there is nothing to test");
        }
    }

    private double[] unit(int j) {
        double[] unit = new double[full.p()];
        unit[j] = 1;
        return unit;
    }

    private double[] express(Encoding.Regressor regressor) {
        double[] values = regressor.values().toArray();
        for (int j = 0; j < columns.size(); j++) {
            if (full.regressors().get(j).name().equals(regressor.name())
                    && Arrays.equals(values, columns.get(j).toArray())) {
                return unit(j + (full.hasIntercept() ? 1 : 0));
            }
        }
        return express(regressor.name(), values);
    }

    private double[] express(String name, double[] values) {
        List<Column> extended = new ArrayList<>(columns);
        extended.add(Column.adopt(values));
        if (!full.kind().aliased(extended, full.hasIntercept()).get(columns.size())) {
            throw new BadInputException("the reduced model is not nested in the full one, whose columns cannot make "
                    + name + "; the full formula must hold all that the reduced one does");
        }
        return full.express(Column.adopt(values));
    }

    /** Returns the full coefficients that give the same fit as some reduced ones. */
    double[] embed(double[] reduced) {
        double[] embedded = origin.clone();
        for (int k = 0; k < basis.length; k++) {
            for (int j = 0; j < embedded.length; j++) {
                embedded[j] += reduced[k] * basis[k][j];
            }
        }
        return embedded;
    }

    /** Returns full coefficients less the origin. */
    double[] fromOrigin(double[] coefficients) {
        return IntStream.range(0, origin.length)
                .mapToDouble(j -> coefficients[j] - origin[j])
                .toArray();
    }

    /** Returns the linear combinations that are 0 on the basis, by elimination with pivots in the columns' own units. */
    double[][] restrictions() {
        int p = origin.length;
        Problem problem = full.problem();
        double[] sizes = new double[p];
        double[][] rows = new double[p][];
        for (int j = 0; j < p; j++) {
            rows[j] = unit(j);
            for (int i = 0; i < full.n(); i++) {
                sizes[j] = Math.max(sizes[j], Math.abs(problem.get(i, j)));
            }
        }
        List<Integer> left = new ArrayList<>(IntStream.range(0, p).boxed().toList());
        double[] values = new double[p];
        for (double[] direction : basis) {
            int pivot = left.get(0);
            for (int j : left) {
                values[j] = 0;
                for (int k = 0; k < p; k++) {
                    values[j] += rows[j][k] * direction[k];
                }
                pivot = Math.abs(values[j]) * sizes[j] > Math.abs(values[pivot]) * sizes[pivot] ? j : pivot;
            }
            left.remove(Integer.valueOf(pivot));
            for (int j : left) {
                for (int k = 0; values[j] != 0 && k < p; k++) {
                    rows[j][k] -= values[j] / values[pivot] * rows[pivot][k];
                }
            }
        }
        return left.stream().map(j -> rows[j]).toArray(double[][]::new);
    }
}
