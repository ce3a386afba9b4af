package lts.model.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import lts.api.Column;
import lts.model.design.Encoding;
import lts.model.design.UsedRows;
import lts.model.formula.Formula;
import lts.model.table.Table;

/** Predicts by X&beta;, the offsets and any absorbed effects. */
final class LinearPredictor implements Predictor {
    private final Equation equation;
    private final Table table;
    private final UsedRows rows;
    private final Encoding encoding;
    private final List<Encoding.Regressor> regressors;
    private final boolean intercept;

    LinearPredictor(Equation equation, Formula formula, Table table) {
        this.equation = equation;
        this.table = table;
        this.rows = equation.coding()
                .rows(
                        formula,
                        table,
                        table.rows() == 0
                                ? List.of()
                                : equation.effects().byColumn().keySet());
        this.encoding = Encoding.reuse(formula, table, rows, equation.coding());
        this.regressors = encoding.regressors();
        this.intercept = formula.intercept() && equation.effects().isEmpty();
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>(intercept ? List.of(Encoding.INTERCEPT) : List.of());
        regressors.forEach(regressor -> names.add(regressor.name()));
        return names;
    }

    @Override
    public UsedRows rows() {
        return rows;
    }

    @Override
    public double[] values() {
        double[] sums = encoding.offset();
        equation.effects().addTo(sums, table, rows);
        double constant = equation.coefficients().getOrDefault(Encoding.INTERCEPT, 0.0);
        Arrays.setAll(sums, i -> sums[i] + constant);
        for (Encoding.Regressor regressor : regressors) {
            double coefficient = equation.coefficients().getOrDefault(regressor.name(), Double.NaN);
            for (int i = 0; i < sums.length && !Double.isNaN(coefficient); i++) {
                sums[i] += coefficient * regressor.values().get(i);
            }
        }
        Undetermined undetermined = equation.undetermined();
        IntPredicate open = undetermined == null ? i -> false : undetermined.moves(regressors, table, rows);
        return rows.spread(i -> open.test(i) ? Double.NaN : sums[i]);
    }

    /** They follow the formula's order, as the covariance does; a store may shuffle the map of coefficients. */
    @Override
    public IntFunction<double[]> gradients() {
        List<Column> columns = regressors.stream()
                .filter(regressor -> equation.isEstimated(regressor.name()))
                .map(Encoding.Regressor::values)
                .toList();
        int constant = intercept && equation.isEstimated(Encoding.INTERCEPT) ? 1 : 0;
        double[] x = new double[constant + columns.size()];
        return i -> {
            Arrays.setAll(x, j -> j < constant ? 1 : columns.get(j - constant).get(i));
            return x;
        };
    }
}
