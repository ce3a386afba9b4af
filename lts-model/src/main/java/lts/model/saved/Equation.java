package lts.model.saved;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import lts.api.BadInputException;
import lts.model.derived.Quantity;
import lts.model.design.Basis;
import lts.model.design.Coding;
import lts.model.design.Design;
import lts.model.design.Encoding;
import lts.model.design.ParameterMap;
import lts.model.design.UsedRows;
import lts.model.formula.Formula;
import lts.model.pipeline.FitState;
import lts.model.statistics.Student;
import lts.model.table.Table;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The part of a model that one fit estimates; a model by groups has one for each. To save something more, add a component,
 * and a line each to {@link #read} and {@link #write}; a field that earlier files lack is read with {@link Fields#has}.
 *
 * @param coefficients by name, with NaN for the aliased ones
 * @param precision null if the model gives no intervals
 * @param standards null unless the model has one numeric regressor, and knows its range
 * @param undetermined null if every prediction is determined, or if the model does not know
 */
public record Equation(
        Coding coding,
        Map<String, Double> coefficients,
        Effects effects,
        double scale,
        @Nullable SavedCovariance precision,
        @Nullable Undetermined undetermined,
        @Nullable Standards standards,
        List<Quantity> derived,
        Map<String, String> provenance) {
    public Equation {
        coefficients = Collections.unmodifiableMap(new LinkedHashMap<>(coefficients));
        provenance = Collections.unmodifiableMap(new LinkedHashMap<>(provenance));
        if (!(scale >= 0) || coefficients.values().stream().anyMatch(value -> value.isInfinite())) {
            throw new BadInputException("the scale is negative, or a coefficient is infinite");
        }
    }

    /** Returns that of a fit, given the number of covariances in the whole model. */
    public static Equation of(FitState fit, long entries) {
        Design design = fit.design();
        double[] values = design.withAliased(fit.finished().coefficients());
        Map<String, Double> estimates = new LinkedHashMap<>();
        design.names().forEach(name -> estimates.put(name, values[estimates.size()]));
        SavedCovariance covariance = entries <= SavedCovariance.MOST_ENTRIES ? SavedCovariance.of(fit) : null;
        Map<String, Double> all = estimates;
        ParameterMap map = design.kind().parameterMap().orElse(null);
        if (map != null) {
            all = new LinkedHashMap<>();
            for (String name : map.names()) {
                all.put(name, estimates.getOrDefault(name, map.fixed().getOrDefault(name, Double.NaN)));
            }
            covariance = covariance == null
                    ? null
                    : covariance.at(
                            map.names().stream().mapToInt(map.free()::indexOf).toArray());
        }
        return new Equation(
                design.coding(),
                all,
                Effects.of(fit.finished()),
                fit.finished().scale(),
                covariance,
                Undetermined.of(design),
                Standards.of(design),
                Quantity.all(fit),
                Provenance.of(fit));
    }

    public static Equation read(Fields fields, int version) {
        Map<String, String> provenance = fields.each("provenance", Fields::text);
        return new Equation(
                readCoding(fields),
                fields.each("coefficients", Fields::numberOrNaN),
                Effects.read(fields),
                fields.number("scale"),
                fields.has("covariance")
                        ? SavedCovariance.read(fields, version < 3 ? provenance.get("weights") : null)
                        : null,
                fields.has("undetermined") ? Undetermined.read(fields.object("undetermined")) : null,
                fields.has("standards") ? Standards.read(fields.object("standards")) : null,
                SavedQuantities.read(fields),
                provenance);
    }

    static Coding readCoding(Fields fields) {
        return new Coding(
                fields.each("levels", Fields::texts),
                fields.has("bases") ? fields.each("bases", Equation::basis) : Map.of(),
                fields.has("learnt") ? fields.each("learnt", Fields::numbers) : Map.of());
    }

    private static Basis basis(@Nullable Object value, String field) {
        Fields fields = Fields.of(value, field);
        return new Basis(fields.numbers("centres"), fields.numbers("norms"));
    }

    static Map<String, Object> write(Coding coding) {
        Map<String, Object> bases = new LinkedHashMap<>();
        coding.bases()
                .forEach((term, basis) ->
                        bases.put(term, new TreeMap<>(Map.of("centres", basis.centres(), "norms", basis.norms()))));
        Map<String, Object> saved = new LinkedHashMap<>();
        saved.put("levels", coding.levels());
        saved.put("bases", bases);
        if (!coding.learnt().isEmpty()) {
            saved.put("learnt", coding.learnt());
        }
        return saved;
    }

    public Map<String, Object> write() {
        Map<String, Object> saved = write(coding);
        saved.put("coefficients", coefficients);
        if (!effects.isEmpty()) {
            saved.put("effects", effects.byColumn());
        }
        saved.put("scale", scale);
        if (precision != null) {
            saved.putAll(precision.write());
        }
        if (undetermined != null) {
            saved.put("undetermined", undetermined.write());
        }
        if (standards != null) {
            saved.put("standards", standards.write());
        }
        if (!derived.isEmpty()) {
            saved.put("derived", SavedQuantities.write(derived));
        }
        saved.put("provenance", provenance);
        return saved;
    }

    /** Refuses coefficients other than some. */
    void check(List<String> names) {
        if (!new HashSet<>(names).equals(coefficients.keySet())) {
            throw new BadInputException(
                    "the coefficients are not those of the formula and its levels, which are " + Words.list(names));
        }
        if (precision != null && !effects.isEmpty()) {
            throw Fields.malformed("covariance");
        }
        if (precision != null
                && precision.triangle().length
                        != names.stream().filter(this::isEstimated).count()) {
            throw new BadInputException("the covariance does not have a row for each coefficient");
        }
    }

    @Nullable
    SavedSpread spread() {
        return precision == null ? null : precision.spread();
    }

    /** Returns that of a new response's law, or NaN. */
    public double dispersion() {
        return precision == null ? Double.NaN : precision.dispersion();
    }

    boolean isEstimated(String name) {
        return !coefficients.getOrDefault(name, Double.NaN).isNaN();
    }

    /** Returns the columns that a prediction needs. */
    public Set<String> columnsRead(Formula formula) {
        Set<String> names = Encoding.columnsRead(formula);
        names.addAll(effects.byColumn().keySet());
        return names;
    }

    /** Returns the half-width of each row's interval; {@code weights} names the table's prior weights, if they count. */
    public double[] margins(Terms terms, Table table, boolean newValue, double level, @Nullable String weights) {
        Predictor predictor = terms.on(this, table);
        UsedRows rows = predictor.rows();
        SavedCovariance known = precision;
        if (known == null) {
            return rows.spread(i -> Double.NaN);
        }
        double quantile = Student.quantile(level, known.degreesOfFreedom());
        IntToDoubleFunction prior = weights == null ? row -> 1 : coding.weights(weights, table);
        IntFunction<double[]> gradients = predictor.gradients();
        SavedSpread spread = newValue ? known.spread() : null;
        double[] spreads = spread == null ? null : spread.at(terms.parsed(), table, predictor.values());
        return rows.spread(i -> {
            double weight = prior.applyAsDouble(rows.inTable(i))
                    / (spreads == null ? 1 : Math.pow(spreads[rows.inTable(i)], 2));
            return weight > 0 ? quantile * known.standardError(gradients.apply(i), newValue, weight) : Double.NaN;
        });
    }
}
