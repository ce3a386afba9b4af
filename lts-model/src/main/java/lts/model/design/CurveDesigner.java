package lts.model.design;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.CurveProblem;
import lts.api.CurveShape;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.request.Choice;
import lts.model.request.CurveChoice;
import lts.model.request.Request;
import lts.model.table.Table;
import lts.model.text.Words;

/** The stage that turns a table and a curve into a {@link Design}. */
public final class CurveDesigner {
    private CurveDesigner() {}

    public static Design design(Table table, String given, Request request) {
        CurveChoice choice = request.get(Choice.CURVE).orElseThrow();
        CurveShape shape = choice.shape() == null ? null : choice.shape().apply(request.solvers());
        List<String> parameters = List.copyOf(shape == null ? choice.start().keySet() : shape.parameters());
        String text = Words.composed(given);
        Selection selection = Selection.of(table, request);
        CurveFormula written = shape == null && choice.function() == null
                ? CurveFormula.of(text, parameters, selection.table())
                : null;
        List<String> columns = written == null ? Designer.dot(table, request) : List.copyOf(written.columns());
        Formula formula = written == null ? UsedColumns.parse(text, table, columns) : written.variables();
        if (!formula.offsets().isEmpty() || !formula.intercept()) {
            throw new BadInputException("a curve's regressors have no offset, and no intercept to remove");
        }
        Observations data = Observations.of(table, selection, formula, request, new BitSet());
        if (data.rows().count() <= parameters.size()) {
            throw new BadInputException("too few rows: " + Words.count(parameters.size(), "parameter")
                    + " need more than " + parameters.size() + " rows, but only "
                    + data.rows().count() + " can be used" + selection.phrase());
        }
        Encoding encoding = Encoding.discover(formula, selection.table(), data.selected());
        Optional.ofNullable(data.weights()).ifPresent(encoding::learn);
        Optional.ofNullable(written).ifPresent(own -> encoding.learn(own.learnt()));
        List<Encoding.Regressor> regressors = encoding.regressors();

        CurveForm form;
        CurveProblem problem;
        if (shape == null) {
            form = choice.function() == null
                    ? new CurveForm.Written(text, parameters, columns)
                    : new CurveForm.Coded(choice.function(), parameters);
            problem = CurveProblem.of(
                    form.model(formula, selection.table(), data.selected(), encoding.coding()),
                    data.workingResponse(),
                    choice.start().values().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray());
        } else {
            form = new CurveForm.Shaped(shape.id(), shape.formula(), parameters);
            Column x = soleRegressor(formula, regressors, encoding, data);
            long values = IntStream.range(0, x.size())
                    .mapToDouble(x::get)
                    .distinct()
                    .limit(parameters.size())
                    .count();
            if (values < parameters.size()) {
                throw new BadInputException(
                        "the shape '" + shape.id() + "' needs " + parameters.size() + " different values of "
                                + formula.rightText() + ", but there " + (values == 1 ? "is " : "are ") + values);
            }
            problem = CurveProblem.of(shape, x, data.workingResponse());
        }
        return new Design(
                request,
                text,
                List.copyOf(columns),
                formula,
                data,
                encoding.coding(),
                encoding.factors(),
                encoding.axes(),
                parameters,
                List.of(),
                regressors,
                new Nonlinear(
                        written == null ? formula.text() : written.text(),
                        form,
                        weighted(problem, data),
                        shape != null
                                && formula.variables().get(formula.used()[0]) instanceof Expression.Name
                                && refusesNegatives(shape)),
                List.copyOf(Designer.noticesOfInput(request, formula, data, encoding)));
    }

    /** Returns the problem of a design that was made here. */
    public static CurveProblem problem(Design design) {
        return ((Nonlinear) design.kind()).curve();
    }

    private static boolean refusesNegatives(CurveShape shape) {
        try {
            shape.model(Column.of(-1.0));
            return false;
        } catch (BadInputException meaningless) {
            return true;
        }
    }

    private static Column soleRegressor(
            Formula formula, List<Encoding.Regressor> regressors, Encoding encoding, Observations data) {
        // A column of words gets the message that names its first.
        encoding.factors().stream()
                .filter(factor -> UsedColumns.exists(data.table(), factor.label()))
                .forEach(factor -> Kinds.numbers(data.selection().table(), factor.label()));
        if (regressors.size() != 1 || !regressors.get(0).measured()) {
            throw new BadInputException("a shape takes one numeric regressor, as in '"
                    + formula.response().label() + " ~ x', but the formula has "
                    + Words.shortened(formula.rightText()));
        }
        return regressors.get(0).values();
    }

    private static CurveProblem weighted(CurveProblem problem, Observations data) {
        Column roots = data.rootWeights();
        return roots == null ? problem : problem.withWeights(data.weighted(roots));
    }
}
