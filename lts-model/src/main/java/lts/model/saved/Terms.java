package lts.model.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Message;
import lts.api.Remedy;
import lts.api.ResponseFamily;
import lts.model.design.CurveForm;
import lts.model.design.CurveFormula;
import lts.model.design.Design;
import lts.model.design.Encoding;
import lts.model.family.Family;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What the groups of a model share.
 *
 * @param formula as it was given
 * @param dates the columns that held dates; null if that was not recorded
 * @param parsed its terms or, for a curve, the variables that it reads
 * @param curve null for a linear model
 */
public record Terms(
        String formula,
        List<String> columns,
        @Nullable List<String> dates,
        Formula parsed,
        @Nullable CurveForm curve,
        Family family) {
    public static Terms of(
            String formula,
            List<String> columns,
            @Nullable List<String> dates,
            @Nullable CurveForm curve,
            Family family) {
        Formula parsed = single(curve) instanceof CurveForm.Written written
                ? CurveFormula.variables(formula, written.parameters(), columns)
                : Formula.parse(formula, columns);
        if (curve instanceof CurveForm.Each each) {
            parsed = CurveForm.Each.withLevels(parsed, each.column());
        }
        return new Terms(
                formula, List.copyOf(columns), dates == null ? null : List.copyOf(dates), parsed, curve, family);
    }

    private static @Nullable CurveForm single(@Nullable CurveForm curve) {
        return curve instanceof CurveForm.Each each ? each.curve() : curve;
    }

    /** Returns the earliest version of the format whose readers understand these terms. */
    public int version() {
        return curve instanceof CurveForm.Each || family.support().isPresent() ? 4 : 3;
    }

    public static Terms of(Design design) {
        return of(
                design.text(),
                design.dot(),
                design.data().dates(),
                design.kind().predictor().orElse(null),
                design.family());
    }

    public static Terms read(Fields fields) {
        String formula = fields.text("formula");
        List<String> columns = fields.texts("columns");
        CurveForm form = null;
        if (fields.has("curve")) {
            Fields curve = fields.object("curve");
            form = curve.has("shape")
                    ? new CurveForm.Shaped(curve.text("shape"), curve.text("formula"), curve.texts("parameters"))
                    : new CurveForm.Written(formula, curve.texts("parameters"), columns);
            if (curve.has("each")) {
                form = new CurveForm.Each(form, curve.text("each"), curve.texts("shared"));
            }
        }
        return of(
                formula,
                columns,
                fields.has("dates") ? fields.texts("dates") : null,
                form,
                fields.has("family") ? family(fields) : Family.GAUSSIAN);
    }

    private static Family family(Fields fields) {
        String support = fields.text("support");
        return Arrays.stream(ResponseFamily.Support.values())
                .filter(each -> each.name().equalsIgnoreCase(support) && !fields.has("curve"))
                .findFirst()
                .map(each -> Family.saved(fields.text("family"), each))
                .orElseThrow(() -> Fields.malformed("support"));
    }

    public Map<String, Object> write() {
        if (single(curve) instanceof CurveForm.Coded) {
            throw new BadInputException(
                    "a curve that is a Java function cannot be saved; write it as a formula or a shape");
        }
        Map<String, Object> saved = new LinkedHashMap<>();
        saved.put("formula", formula);
        saved.put("columns", columns);
        if (dates != null) {
            saved.put("dates", dates);
        }
        family.support().ifPresent(support -> {
            saved.put("family", family.id());
            saved.put("support", support.name().toLowerCase(Locale.ROOT));
        });
        if (curve != null) {
            Map<String, Object> own = new TreeMap<>(Map.of("parameters", curve.parameters()));
            if (curve instanceof CurveForm.Each each) {
                own.put("each", each.column());
                own.put("shared", each.shared());
            }
            if (single(curve) instanceof CurveForm.Shaped shape) {
                own.put("shape", shape.id());
                own.put("formula", shape.arithmetic());
            }
            saved.put("curve", own);
        }
        return saved;
    }

    /** Returns the lower and the upper ends of intervals for the mean or a new value, from margins on the link's scale. */
    public double[][] ends(
            double[] predictors, double[] margins, double[] dispersions, boolean newValue, double level) {
        double[][] ends = new double[2][predictors.length];
        for (int side = 0; side < 2; side++) {
            int sign = 2 * side - 1;
            Arrays.setAll(
                    ends[side],
                    i -> newValue
                            ? family().predictionEnd(predictors[i], sign * margins[i], level, dispersions[i])
                            : family().mean(predictors[i] + sign * margins[i]));
        }
        return ends;
    }

    /** Tells whether a column is known to have held dates. */
    public boolean heldDates(String column) {
        return dates != null && dates.contains(column);
    }

    /** Refuses dates in one of some columns where the fit had numbers, and the reverse: 20230102 is not the 20,230,102nd day. */
    public void checkDates(Table table, Set<String> measured) {
        for (String name : dates == null ? Set.<String>of() : measured) {
            Variable column = table.get(name);
            // A time of day is below 1, and means the same whether or not it counts as a date.
            if (column.isDate() != heldDates(name)
                    && column.doubt().isEmpty()
                    && IntStream.range(0, column.size())
                            .anyMatch(row -> column.numbers().get(row) >= 1)) {
                throw otherKind(column);
            }
        }
    }

    private static BadInputException otherKind(Variable column) {
        String name = "column '" + column.name() + "' holds ";
        Message message = column.isDate()
                ? Message.of(name + "dates, but held plain numbers when the model was fitted")
                        .advising("; read both tables alike, as with the same ")
                        .option("date-order")
                : Message.of(name + "plain numbers, but held dates when the model was fitted")
                        .advising("; write them as dates, or give ")
                        .remedy(Remedy.of("date-order", "ymd"))
                        .and(" if they look like 20230102");
        return new BadInputException("dates-and-numbers", message, column.name());
    }

    /** Returns the response's name, if it is a column that the right side does not read. */
    Optional<String> plainResponse() {
        return parsed.response() instanceof Expression.Name response
                        && !Encoding.columnsRead(parsed).contains(response.name())
                ? Optional.of(response.name())
                : Optional.empty();
    }

    /** Weights such as 1/y&sup2; are taken at the prediction, since a new value's interval cannot rest on that value. */
    public Table withResponse(Table table, double[] predictions) {
        return plainResponse()
                .map(name -> {
                    List<Variable> variables = new ArrayList<>(table.variables());
                    variables.removeIf(each -> each.name().equals(name));
                    variables.add(Variable.ofNumbers(name, predictions));
                    return Table.of(variables);
                })
                .orElse(table);
    }

    /** Returns the table of an array, which must be as wide as the one that was fitted. */
    public Table table(double[][] x) {
        Set<String> known = new HashSet<>(columns);
        known.addAll(Encoding.columnsRead(parsed));
        int width = 0;
        while (known.contains("x" + (width + 1))) {
            width++;
        }
        for (int i = 0; i < x.length; i++) {
            if (x[i].length != width) {
                throw new BadInputException("x[" + i + "] has " + Words.count(x[i].length, "value")
                        + ", but the model was fitted to " + Words.count(width, "column")
                        + (width == 0 ? " named x1, x2 and so on; predict from a table" : ""));
            }
        }
        return width == 0 ? Table.of(Variable.ofNumbers("", new double[x.length])) : Table.ofRows(x);
    }

    /** Returns an equation of these terms on a table. */
    public Predictor on(Equation equation, Table table) {
        return curve == null
                ? new LinearPredictor(equation, parsed, table)
                : new CurvePredictor(equation, parsed, curve, table);
    }

    /** Refuses an equation whose coefficients are not those of these terms. */
    public void check(Equation equation) {
        List<Variable> none = new ArrayList<>(List.of(Variable.ofNumbers("")));
        Encoding.columnsRead(parsed).stream()
                .filter(name -> !name.isEmpty())
                .forEach(name -> none.add(Variable.ofNumbers(name)));
        equation.check(on(equation, Table.of(none)).names());
    }
}
