package lts.model.saved;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lts.api.BadInputException;
import lts.model.design.CurveForm;
import lts.model.design.CurveFormula;
import lts.model.design.Curved;
import lts.model.design.Design;
import lts.model.design.Encoding;
import lts.model.formula.Formula;
import lts.model.table.Table;
import lts.model.table.Variable;
import org.jspecify.annotations.Nullable;

/**
 * What the groups of a model share.
 *
 * @param formula as it was given
 * @param parsed its terms or, for a curve, the variables that it reads
 * @param curve null for a linear model
 */
public record Terms(
        String formula,
        List<String> columns,
        List<String> dates,
        Formula parsed,
        @Nullable CurveForm curve) {
    public static Terms of(String formula, List<String> columns, List<String> dates, @Nullable CurveForm curve) {
        Formula parsed = curve instanceof CurveForm.Written
                ? CurveFormula.variables(formula, curve.parameters(), columns)
                : Formula.parse(formula, columns);
        return new Terms(formula, List.copyOf(columns), List.copyOf(dates), parsed, curve);
    }

    public static Terms of(Design design) {
        return of(
                design.text(),
                design.dot(),
                design.data().dates(),
                design.curve().map(Curved::form).orElse(null));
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
        }
        return of(formula, columns, fields.has("dates") ? fields.texts("dates") : List.of(), form);
    }

    public Map<String, Object> write() {
        if (curve instanceof CurveForm.Coded) {
            throw new BadInputException(
                    "a curve that is a Java function cannot be saved; write it as a formula or a shape");
        }
        Map<String, Object> saved = new LinkedHashMap<>();
        saved.put("formula", formula);
        saved.put("columns", columns);
        saved.put("dates", dates);
        if (curve != null) {
            Map<String, Object> own = new TreeMap<>(Map.of("parameters", curve.parameters()));
            if (curve instanceof CurveForm.Shaped shape) {
                own.put("shape", shape.id());
                own.put("formula", shape.arithmetic());
            }
            saved.put("curve", own);
        }
        return saved;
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
