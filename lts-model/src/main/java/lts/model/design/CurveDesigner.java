package lts.model.design;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.CurveModel;
import lts.api.CurveProblem;
import lts.api.CurveShape;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.request.Choice;
import lts.model.request.CurveChoice;
import lts.model.request.Request;
import lts.model.table.Table;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** The stage that turns a table and a curve into a {@link Design}. */
public final class CurveDesigner {
    private CurveDesigner() {}

    public static Design design(Table table, String given, Request request) {
        CurveChoice choice = request.get(Choice.CURVE).orElseThrow();
        CurveShape shape = choice.shape() == null ? null : choice.shape().apply(request.solvers());
        List<String> parameters = shape == null ? parameters(choice) : List.copyOf(shape.parameters());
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
        String each = choice.each() == null ? null : table.get(choice.each()).name();
        Formula variables =
                each == null ? formula : CurveForm.Each.withLevels(formula, checkedEach(each, formula, request));
        Observations data = Observations.of(table, selection, variables, request, new BitSet());
        Encoding encoding = Encoding.discover(variables, selection.table(), data.selected());
        Optional.ofNullable(data.weights()).ifPresent(encoding::learn);
        Optional.ofNullable(written).ifPresent(own -> encoding.learn(own.learnt()));
        Factor levels = each == null
                ? null
                : CurveForm.Each.levels(variables, selection.table(), data.selected(), encoding.coding());
        List<String> shared = shared(choice, parameters);
        ParameterMap map =
                new ParameterMap(parameters, levels == null ? List.of() : levels.levels(), shared, choice.fixed());
        int p = map.free().size();
        if (data.rows().count() <= p) {
            throw new BadInputException("too few rows: " + Words.count(p, "parameter") + " need more than " + p
                    + " rows, but only " + data.rows().count() + " can be used" + selection.phrase());
        }
        boolean plain = each == null && choice.fixed().isEmpty();
        IntUnaryOperator levelOfRow = levels == null ? row -> 0 : row -> levels.codes()[row];
        CurveForm form;
        CurveProblem problem;
        if (shape == null) {
            form = choice.function() == null
                    ? new CurveForm.Written(text, parameters, columns)
                    : new CurveForm.Coded(choice.function(), parameters);
            CurveModel model = form.model(formula, selection.table(), data.selected(), encoding.coding());
            double[] start = parameters.stream()
                    .mapToDouble(name -> choice.start().getOrDefault(name, Double.NaN))
                    .toArray();
            problem = CurveProblem.of(
                    plain ? model : map.model(model, levelOfRow), data.workingResponse(), map.nearest(level -> start));
        } else {
            form = new CurveForm.Shaped(shape.id(), shape.formula(), parameters);
            Encoding own = each == null ? encoding : Encoding.discover(formula, selection.table(), data.selected());
            Column x = soleRegressor(formula, own.regressors(), own, data);
            checkValues(shape, formula, x, levelOfRow, map, levels);
            problem =
                    CurveProblem.of(plain ? shape : new MappedShape(shape, map, levelOfRow), x, data.workingResponse());
        }
        return new Design(
                request,
                text,
                List.copyOf(columns),
                variables,
                data,
                encoding.coding(),
                encoding.factors(),
                encoding.axes(),
                map.free(),
                List.of(),
                encoding.regressors(),
                new Nonlinear(
                        written == null ? formula.text() : written.text(),
                        each == null ? form : new CurveForm.Each(form, each, shared),
                        weighted(problem, data),
                        shape != null
                                && formula.variables().get(formula.used()[0]) instanceof Expression.Name
                                && refusesNegatives(shape),
                        plain ? Optional.empty() : Optional.of(map)),
                List.copyOf(Designer.noticesOfInput(request, variables, data, encoding)));
    }

    /** Returns a formula's parameters: those with a start and, unless it is a function, those that are only fixed. */
    private static List<String> parameters(CurveChoice choice) {
        Stream<String> fixed = choice.fixed().keySet().stream()
                .filter(name -> choice.function() == null)
                .filter(name -> choice.each() == null
                        || choice.start().keySet().stream().noneMatch(own -> name.startsWith(own + ".")));
        return Stream.concat(choice.start().keySet().stream(), fixed).distinct().toList();
    }

    /** Returns the parameters that are shared, or fixed for all levels. */
    private static List<String> shared(CurveChoice choice, List<String> parameters) {
        for (String name : choice.shared()) {
            if (!parameters.contains(name)) {
                throw BadInputException.unknown("parameter", name, parameters);
            }
        }
        return parameters.stream()
                .filter(name -> choice.shared().contains(name) || choice.fixed().containsKey(name))
                .toList();
    }

    private static String checkedEach(String column, Formula formula, Request request) {
        if (formula.response().names().contains(column)
                || request.get(Choice.BY).filter(column::equals).isPresent()) {
            throw new BadInputException("column '" + column
                    + "' is the response or the groups, and cannot also give each of its levels a curve");
        }
        return column;
    }

    /** Refuses a curve with fewer different values of x than parameters of its own. */
    private static void checkValues(
            CurveShape shape,
            Formula formula,
            Column x,
            IntUnaryOperator levelOfRow,
            ParameterMap map,
            @Nullable Factor levels) {
        for (int level = 0; level < map.levels(); level++) {
            int own = level;
            long needed = IntStream.range(0, shape.parameters().size())
                            .filter(j -> map.place(own, j) >= 0)
                            .count()
                    - map.shared().length;
            long values = IntStream.range(0, x.size())
                    .filter(row -> levelOfRow.applyAsInt(row) == own)
                    .mapToDouble(x::get)
                    .distinct()
                    .limit(needed)
                    .count();
            if (values < needed) {
                throw new BadInputException("the shape '" + shape.id() + "' needs " + needed + " different values of "
                        + formula.rightText() + ", but there " + (values == 1 ? "is " : "are ") + values
                        + (levels == null
                                ? ""
                                : " for the level '" + levels.levels().get(level) + "'"));
            }
        }
    }

    /** Returns the design of separate curves, under a request that differs from a design's only in how it fits. */
    public static Design unshared(Design design, Request request) {
        CurveChoice choice = request.get(Choice.CURVE).orElseThrow();
        return design(
                design.table(), design.text(), request.with(Choice.CURVE, choice.withEach(choice.each(), List.of())));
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
