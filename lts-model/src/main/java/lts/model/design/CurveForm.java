package lts.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.CurveModel;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.table.Table;
import lts.model.table.Variable;

/** How a curve is computed from a table. A fit and a prediction each bind it to their rows. */
public sealed interface CurveForm {
    List<String> parameters();

    /**
     * Returns the curve in some of a table's rows.
     *
     * @param variables the response, and as terms what the curve reads
     */
    CurveModel model(Formula variables, Table table, UsedRows rows, Coding coding);

    private static List<Column> regressors(Formula variables, Table table, UsedRows rows, Coding coding) {
        return Encoding.reuse(variables, table, rows, coding).regressors().stream()
                .map(Encoding.Regressor::values)
                .toList();
    }

    /** A formula of plain arithmetic, with the columns that it names. */
    record Written(String text, List<String> parameters, List<String> columns) implements CurveForm {
        @Override
        public CurveModel model(Formula variables, Table table, UsedRows rows, Coding coding) {
            return CurveFormula.reuse(text, parameters, columns, coding.learnt(), table)
                    .model(rows);
        }
    }

    /** A shape by its arithmetic in x, so that a saved model needs no plugin, and gives the same bits on every machine. */
    record Shaped(String id, String arithmetic, List<String> parameters) implements CurveForm {
        @Override
        public CurveModel model(Formula variables, Table table, UsedRows rows, Coding coding) {
            List<Column> x = regressors(variables, table, rows, coding);
            if (x.size() != 1) {
                throw new BadInputException("a shape takes one regressor, not " + x.size());
            }
            return CurveFormula.reuse(
                            "x ~ " + arithmetic,
                            parameters,
                            List.of("x"),
                            Map.of(),
                            Table.of(Variable.ofNumbers("x", x.get(0))))
                    .model(UsedRows.without(rows.count(), new BitSet()));
        }
    }

    /**
     * A curve for each level of a column. Its {@link #parameters} are those of one curve, and its model has those of all.
     *
     * @param shared the parameters that are the same for all levels
     */
    record Each(CurveForm curve, String column, List<String> shared) implements CurveForm {
        /** Returns a curve's variables with a column's levels as one more term. */
        public static Formula withLevels(Formula variables, String column) {
            List<Expression> all = new ArrayList<>(variables.variables());
            List<BitSet> terms = new ArrayList<>(variables.terms());
            BitSet term = new BitSet();
            term.set(all.size());
            terms.add(term);
            all.addAll(Formula.parse("I(0) ~ factor(" + new Expression.Name(column).label() + ")", List.of())
                    .rightSide());
            return new Formula(
                    variables.response(),
                    variables.intercept(),
                    all,
                    terms,
                    variables.offsets(),
                    variables.swept(),
                    variables.nests());
        }

        /** Returns the levels in some rows, given the variables {@link #withLevels}. */
        static Factor levels(Formula variables, Table table, UsedRows rows, Coding coding) {
            Expression factor = variables.variables().get(variables.variables().size() - 1);
            List<String> levels = coding.levels().get(factor.label());
            if (levels == null) {
                throw new BadInputException("the levels of " + factor.label() + " are absent");
            }
            return Factor.encode(factor, table, rows, levels);
        }

        @Override
        public List<String> parameters() {
            return curve.parameters();
        }

        @Override
        public CurveModel model(Formula variables, Table table, UsedRows rows, Coding coding) {
            Factor factor = levels(variables, table, rows, coding);
            Formula own =
                    variables.without(variables.terms().get(variables.terms().size() - 1));
            return new ParameterMap(parameters(), factor.levels(), shared, Map.of())
                    .model(curve.model(own, table, rows, coding), row -> factor.codes()[row]);
        }
    }

    /** A caller's function of the regressors and the parameters. */
    record Coded(ToDoubleBiFunction<double[], double[]> function, List<String> parameters) implements CurveForm {
        @Override
        public CurveModel model(Formula variables, Table table, UsedRows rows, Coding coding) {
            List<Column> columns = regressors(variables, table, rows, coding);
            return CurveModel.of(parameters, (row, point) -> {
                double[] x = new double[columns.size()];
                Arrays.setAll(x, j -> columns.get(j).get(row));
                try {
                    return function.applyAsDouble(x, point);
                } catch (RuntimeException failure) {
                    throw new IllegalStateException(
                            "the curve's function failed in row " + table.rowName(rows.inTable(row)) + ": " + failure,
                            failure);
                }
            });
        }
    }
}
