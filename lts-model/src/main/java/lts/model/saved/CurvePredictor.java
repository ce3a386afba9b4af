package lts.model.saved;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import lts.api.CurveModel;
import lts.model.design.CurveForm;
import lts.model.design.UsedRows;
import lts.model.formula.Formula;
import lts.model.table.Table;

/** Predicts by a curve. Its intervals are those of its linearisation. */
final class CurvePredictor implements Predictor {
    private final UsedRows rows;
    private final CurveModel model;
    private final double[] point;

    CurvePredictor(Equation equation, Formula variables, CurveForm curve, Table table) {
        this.rows = equation.coding().rows(variables, table, List.of());
        this.model = curve.model(variables, table, rows, equation.coding());
        if (!equation.effects().isEmpty() || !model.parameters().stream().allMatch(equation::isEstimated)) {
            throw Fields.malformed("coefficients");
        }
        this.point = model.parameters().stream()
                .mapToDouble(name -> equation.coefficients().getOrDefault(name, Double.NaN))
                .toArray();
    }

    @Override
    public List<String> names() {
        return model.parameters();
    }

    @Override
    public UsedRows rows() {
        return rows;
    }

    @Override
    public double[] values() {
        return rows.spread(i -> {
            double value = model.value(i, point);
            return Double.isFinite(value) ? value : Double.NaN;
        });
    }

    @Override
    public IntFunction<double[]> gradients() {
        double[] gradient = new double[point.length];
        CurveModel numerical = CurveModel.of(model.parameters(), model::value);
        return i -> {
            model.value(i, point, gradient);
            if (!Arrays.stream(gradient).allMatch(Double::isFinite)) {
                numerical.value(i, point, gradient);
            }
            return gradient;
        };
    }
}
