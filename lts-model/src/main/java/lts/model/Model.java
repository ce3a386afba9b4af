package lts.model;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lts.api.BadInputException;
import lts.model.design.Encoding;
import lts.model.design.Rows;
import lts.model.formula.Formula;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a fit leaves for prediction: its formula, factor levels and coefficients, and a record of how it was made.
 * Immutable. Two models are equal if all of that is the same, bit for bit. A serialised model is checked when it is read,
 * and every later release reads it.
 */
public final class Model implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String FORMAT = "lts-model";
    private static final int VERSION = 1;

    private record Content(
            String formula,
            List<String> columns,
            Map<String, List<String>> levels,
            Map<String, Double> coefficients,
            double scale,
            Map<String, String> provenance) {}

    private final transient Content content;
    private final transient Formula parsed;

    private Model(Content content) {
        this.content = content;
        this.parsed = Formula.parse(content.formula(), content.columns());
        for (List<String> known : content.levels().values()) {
            if (known.isEmpty() || new HashSet<>(known).size() < known.size()) {
                throw new BadInputException("a factor's levels are empty, or one is repeated");
            }
        }
        List<Variable> none = new ArrayList<>(List.of(Variable.ofNumbers("")));
        Encoding.columnsRead(parsed).forEach(name -> none.add(Variable.ofNumbers(name)));
        List<String> names = new ArrayList<>(parsed.intercept() ? List.of(Encoding.INTERCEPT) : List.of());
        encode(Table.of(none), Rows.without(0, new BitSet())).forEach(regressor -> names.add(regressor.name()));
        if (!new HashSet<>(names).equals(content.coefficients().keySet())) {
            throw new BadInputException(
                    "the coefficients are not those of the formula and its levels, which are " + names);
        }
        if (!(content.scale() >= 0) || content.coefficients().values().stream().anyMatch(value -> value.isInfinite())) {
            throw new BadInputException("the scale is negative, or a coefficient is infinite");
        }
    }

    /**
     * Puts a model together from the parts that its other methods return.
     *
     * @throws BadInputException if the parts do not belong together
     */
    public static Model of(
            String formula,
            List<String> columns,
            Map<String, List<String>> levels,
            Map<String, Double> coefficients,
            double scale,
            Map<String, String> provenance) {
        Map<String, List<String>> fixed = new LinkedHashMap<>();
        levels.forEach((factor, known) -> fixed.put(factor, List.copyOf(known)));
        return new Model(new Content(
                formula,
                List.copyOf(columns),
                Collections.unmodifiableMap(fixed),
                Collections.unmodifiableMap(new LinkedHashMap<>(coefficients)),
                scale,
                Collections.unmodifiableMap(new LinkedHashMap<>(provenance))));
    }

    /**
     * Returns the model that {@link #toMap} gave, in this release or an earlier one. Null may stand for NaN, as in JSON.
     *
     * @throws BadInputException if the map is no model, is damaged, or comes from a later release
     */
    public static Model fromMap(Map<String, ?> saved) {
        if (!FORMAT.equals(saved.get("format"))) {
            throw new BadInputException("this is not a saved model; 'lts fit --save' writes one");
        }
        double version = saved.get("formatVersion") instanceof Number number ? number.doubleValue() : 0;
        if (version > VERSION) {
            throw new BadInputException("the model has format version " + Words.number(version)
                    + ", which is newer than this release's " + VERSION + "; upgrade lts to open it");
        }
        try {
            if (!(version >= 1) || version != Math.rint(version)) {
                throw Fields.malformed("formatVersion");
            }
            Fields fields = new Fields(saved);
            return of(
                    fields.text("formula"),
                    fields.texts("columns"),
                    fields.each("levels", Fields::texts),
                    fields.each("coefficients", Fields::numberOrNaN),
                    fields.number("scale"),
                    fields.each("provenance", Fields::text));
        } catch (BadInputException damage) {
            throw new BadInputException("the model is damaged: " + damage.getMessage(), damage);
        }
    }

    /** Returns the whole model as maps, lists, strings and numbers, with the fields of a model file. For any kind of store. */
    public Map<String, Object> toMap() {
        Map<String, Object> saved = new LinkedHashMap<>();
        saved.put("format", FORMAT);
        saved.put("formatVersion", VERSION);
        saved.put("formula", formula());
        saved.put("columns", columns());
        saved.put("levels", levels());
        saved.put("coefficients", coefficients());
        saved.put("scale", scale());
        saved.put("provenance", provenance());
        return saved;
    }

    private Object writeReplace() {
        return new SerialForm(toMap());
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a model is read only from its serial form");
    }

    private List<Encoding.Regressor> encode(Table table, Rows rows) {
        return Encoding.reuse(parsed, table, rows, content.levels()).regressors();
    }

    /**
     * Predicts the left side of the formula for each row, with NaN where a regressor is missing.
     *
     * @throws BadInputException if a column is absent, or a factor has a level that the fit never saw
     */
    public double[] predict(Table table) {
        Rows rows = Rows.without(table.rows(), Rows.incomplete(table, Encoding.columnsRead(parsed)));
        double[] sums = new double[rows.count()];
        Arrays.fill(sums, content.coefficients().getOrDefault(Encoding.INTERCEPT, 0.0));
        for (Encoding.Regressor regressor : encode(table, rows)) {
            double coefficient = content.coefficients().getOrDefault(regressor.name(), Double.NaN);
            for (int i = 0; i < sums.length && !Double.isNaN(coefficient); i++) {
                sums[i] += coefficient * regressor.values().get(i);
            }
        }
        return rows.spread(i -> sums[i]);
    }

    /**
     * Predicts for {@code x[row][column]}, from a model that was fitted to such an array.
     *
     * @throws BadInputException if the rows are not as wide as those that were fitted
     */
    public double[] predict(double[][] x) {
        Set<String> known = new HashSet<>(columns());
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
        return predict(width == 0 ? Table.of(Variable.ofNumbers("", new double[x.length])) : Table.ofRows(x));
    }

    /** Returns the formula as it was given. */
    public String formula() {
        return content.formula();
    }

    /** Returns the columns for which a dot in the formula stands, besides the response's. */
    public List<String> columns() {
        return content.columns();
    }

    /** Returns the levels of each factor, the reference first. */
    public Map<String, List<String>> levels() {
        return content.levels();
    }

    /** Returns the final coefficients by name, with NaN for the aliased ones. */
    public Map<String, Double> coefficients() {
        return content.coefficients();
    }

    /** Returns the residual scale. */
    public double scale() {
        return content.scale();
    }

    /** Returns how the model was made: version, estimator, solver, parameters, seed, kernel, objective, certificate. */
    public Map<String, String> provenance() {
        return content.provenance();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Model model && content.equals(model.content);
    }

    @Override
    public int hashCode() {
        return content.hashCode();
    }

    @Override
    public String toString() {
        List<String> terms = new ArrayList<>();
        coefficients().forEach((name, value) -> terms.add(name + " = " + Words.number(value)));
        return Words.printable("Model[" + Words.shortened(formula()) + ": " + Words.list(terms) + "]");
    }
}
