package lts.model.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lts.model.anomaly.VarianceFunction;
import lts.model.design.Basis;
import lts.model.design.Coding;
import lts.model.design.Design;
import lts.model.design.Encoding;
import lts.model.design.UsedRows;
import lts.model.formula.Formula;
import lts.model.statistics.PiecewiseLinear;
import lts.model.table.Table;

/**
 * How the spread of a new row's error differs from the typical one: its logarithm is a sum of broken lines.
 *
 * @param coding what the variables of those lines learnt from the data
 */
public record SavedSpread(Coding coding, List<Part> parts) {
    /**
     * A broken line in one variable.
     *
     * @param terms the right side of a formula that makes the variable; empty for the prediction
     * @param column the variable's name among that formula's columns
     */
    public record Part(String terms, String column, PiecewiseLinear line) {
        Formula formula(Formula model) {
            return Formula.parse(model.response().label() + " ~ " + terms, List.of());
        }
    }

    static SavedSpread of(VarianceFunction spread, Design design) {
        List<Part> parts = spread.terms().stream()
                .flatMap(term -> term.byColumn().stream())
                .map(term -> new Part(term.terms(), term.column(), term.line()))
                .toList();
        Map<String, List<String>> levels = new LinkedHashMap<>();
        Map<String, Basis> bases = new LinkedHashMap<>();
        Map<String, List<Double>> learnt = new LinkedHashMap<>();
        for (Part part : parts.stream().filter(each -> !each.terms.isEmpty()).toList()) {
            Coding own = design.encode(part.formula(design.formula())).coding();
            levels.putAll(own.levels());
            bases.putAll(own.bases());
            learnt.putAll(own.learnt());
        }
        return new SavedSpread(new Coding(levels, bases, learnt), parts);
    }

    static SavedSpread read(Fields fields) {
        List<Part> parts = new ArrayList<>();
        for (Fields part : fields.objects("parts")) {
            double[][] points = part.rows("points");
            boolean sound = points.length > 1;
            for (int k = 0; k < points.length && sound; k++) {
                sound = points[k].length == 2
                        && Double.isFinite(points[k][0] + points[k][1])
                        && (k == 0 || points[k][0] > points[k - 1][0]);
            }
            if (!sound) {
                throw Fields.malformed("points");
            }
            parts.add(new Part(
                    part.text("terms"),
                    part.text("column"),
                    new PiecewiseLinear(
                            Arrays.stream(points).mapToDouble(point -> point[0]).toArray(),
                            Arrays.stream(points).mapToDouble(point -> point[1]).toArray(),
                            part.text("beyond").equals("straight"))));
        }
        return new SavedSpread(Equation.readCoding(fields), parts);
    }

    Map<String, Object> write() {
        Map<String, Object> saved = Equation.write(coding);
        saved.put(
                "parts",
                parts.stream()
                        .map(part -> new TreeMap<>(Map.of(
                                "terms",
                                part.terms,
                                "column",
                                part.column,
                                "beyond",
                                part.line.straight() ? "straight" : "level",
                                "points",
                                IntStream.range(0, part.line.knots().length)
                                        .mapToObj(k -> List.of(
                                                part.line.knots()[k], part.line.heights()[k]))
                                        .toList())))
                        .toList());
        return saved;
    }

    /** Returns the formulas that make its variables. */
    List<Formula> formulas(Formula model) {
        return parts.stream()
                .filter(part -> !part.terms.isEmpty())
                .map(part -> part.formula(model))
                .toList();
    }

    /** Returns each of a table's rows' multiple of the typical spread, given its prediction; NaN if it lacks a variable. */
    double[] at(Formula model, Table table, double[] predictions) {
        double[] logs = new double[table.rows()];
        for (Part part : parts) {
            double[] values = predictions;
            if (!part.terms.isEmpty()) {
                Formula formula = part.formula(model);
                UsedRows rows = coding.rows(formula, table, List.of());
                values = rows.spread(Encoding.reuse(formula, table, rows, coding).regressors().stream()
                        .filter(regressor -> regressor.name().equals(part.column))
                        .findFirst()
                        .orElseThrow(() -> Fields.malformed("spread"))
                        .values()::get);
            }
            for (int row = 0; row < logs.length; row++) {
                logs[row] += part.line.at(values[row]);
            }
        }
        return Arrays.stream(logs).map(VarianceFunction::ofLog).toArray();
    }
}
