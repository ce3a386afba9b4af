package lts.model.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.model.design.Computed;
import lts.model.design.Encoding;
import lts.model.design.UsedColumns;
import lts.model.statistics.Student;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Sorts a table of readings into samples and the curves that serve them, and solves each for a model's one numeric regressor. */
public final class Inverse {
    private final Terms terms;
    private final Equation any;
    private final @Nullable Grouping grouping;
    private final Table table;
    private final String regressor;
    private final List<Notice> warnings = new ArrayList<>();

    /** The prior weights, if the table has their columns; and those columns. */
    private final @Nullable String weights;

    private final Set<String> ofWeights = new LinkedHashSet<>();

    private boolean lacksWeights;

    /**
     * Takes a model's only equation or, with its groups, any of them.
     *
     * @throws BadInputException if the model cannot be inverted, or the table lacks a column
     */
    public Inverse(Terms terms, Equation any, @Nullable Grouping grouping, Table table) {
        this.terms = terms;
        this.any = any;
        this.grouping = grouping;
        this.table = table;
        Set<String> measured = new TreeSet<>(any.coding().measured(terms.parsed()));

        if (measured.size() != 1) {
            throw new BadInputException("a model can be inverted only if it has one numeric regressor, but this has "
                    + (measured.isEmpty() ? "none" : Words.list(measured)));
        }
        this.regressor = measured.iterator().next();
        Set<String> read = new LinkedHashSet<>();
        terms.parsed().response().collectColumns(read);
        if (read.contains(regressor)) {
            throw new BadInputException("the model cannot be inverted, as its response "
                    + terms.parsed().response().label() + " holds the unknown " + regressor);
        }
        UsedColumns.check(table, read);
        warnings.addAll(UsedColumns.warnings(table, read, read, 0));
        this.weights = availableWeights();
        warnOfModel();
    }

    private Collection<Equation> equations() {
        return grouping == null ? List.of(any) : grouping.equations().values();
    }

    private @Nullable String availableWeights() {
        String wanted = equations().stream()
                .map(Equation::precision)
                .filter(Objects::nonNull)
                .map(SavedCovariance::weights)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (wanted == null) {
            return null;
        }
        List<Variable> columns = new ArrayList<>(table.variables());
        columns.removeIf(each -> each.name().equals(regressor));
        columns.add(Variable.ofNumbers(regressor, new double[table.rows()]));
        if (!Computed.isAvailable(wanted, Table.of(columns))) {
            warnings.add(Notice.warning(
                    "no-weights",
                    "the table lacks a column for the weights '" + wanted
                            + "', which the intervals need; add it, or fit with weights that are arithmetic in "
                            + regressor));
            lacksWeights = true;
            return null;
        }
        ofWeights.addAll(Computed.of(wanted, Table.of(columns)).columns());
        return wanted;
    }

    private void warnOfModel() {
        warnings.addAll(PredictionWarnings.ofFit(equations(), grouping));
        if (equations().stream().anyMatch(each -> each.standards() == null)) {
            warnings.add(
                    Notice.warning(
                            "old-model",
                            "the model does not record the range of its standards, so estimates beyond them are not marked; fit and save it again"));
        }
    }

    public String regressor() {
        return regressor;
    }

    public boolean isDate() {
        return terms.heldDates(regressor);
    }

    /** Returns what the user should know about the model and the table. */
    public List<Notice> notices() {
        return List.copyOf(warnings);
    }

    /** Returns each row's unknown. Rows of one group and one level of each factor share theirs if they have the same sample. */
    public Unknown[] solve(double level, @Nullable String sample) {
        Student.quantile(level, 0);
        Variable samples = sample == null ? null : table.get(sample);
        Unknown[] unknowns = new Unknown[table.rows()];
        Arrays.fill(unknowns, new Unknown(Unknown.Remark.NO_CURVE));
        if (grouping == null) {
            solve(any, IntStream.range(0, table.rows()).toArray(), level, samples, unknowns);
        } else {
            Map<String, Equation> equations = grouping.equations();
            grouping.members(table)
                    .forEach((group, rows) ->
                            solve(Objects.requireNonNull(equations.get(group)), rows, level, samples, unknowns));
        }
        for (int row = 0; lacksWeights && row < unknowns.length; row++) {
            // A weight of 1 would be a guess: inverse variances can have any size.
            unknowns[row].lower = Double.NaN;
            unknowns[row].upper = Double.NaN;
        }
        return unknowns;
    }

    private void solve(Equation equation, int[] rows, double level, @Nullable Variable samples, Unknown[] unknowns) {
        List<String> factors = others(equation.columnsRead(terms.parsed()));
        Set<String> read = new LinkedHashSet<>(factors);
        read.addAll(ofWeights);
        SavedSpread spread = equation.spread();
        if (spread != null) {
            spread.formulas(terms.parsed()).forEach(formula -> read.addAll(Encoding.columnsRead(formula)));
        }
        List<String> held = others(read);
        UsedColumns.check(table, held);
        IntToDoubleFunction readings = equation.coding().values(terms.parsed().response(), table);
        Map<List<String>, Integer> firstOfSample = new HashMap<>();
        Map<List<String>, List<Integer>> sections = new LinkedHashMap<>();
        for (int row : rows) {
            int first = row;
            if (samples != null && !samples.isMissing(row)) {
                List<String> key = new ArrayList<>(cells(factors, row));
                key.add(samples.text(row));
                first = firstOfSample.computeIfAbsent(key, absent -> row);
            }
            if (first == row) {
                unknowns[row] = new Unknown(Unknown.Remark.NO_READING);
                sections.computeIfAbsent(cells(held, row), key -> new ArrayList<>())
                        .add(row);
            } else if (!cells(held, row).equals(cells(held, first))) {
                throw new BadInputException("rows " + table.rowName(first) + " and " + table.rowName(row)
                        + " are replicates, but differ in a column that sets their variance: "
                        + Words.list(held.stream()
                                .filter(name -> !factors.contains(name))
                                .toList()));
            }
            unknowns[row] = unknowns[first];
            double reading = readings.applyAsDouble(row);
            if (!Double.isNaN(reading)) {
                unknowns[row].sum += reading;
                unknowns[row].readings++;
            }
        }
        for (List<Integer> members : sections.values()) {
            members.forEach(member -> unknowns[member].link(terms.family()));
            Table row = table.select(members.get(0));
            Section section = new Section(
                    terms, equation, regressor, held.stream().map(row::get).toList(), weights);
            new CalibrationCurve(section, equation.standards(), level)
                    .solve(members.stream()
                            .map(member -> unknowns[member])
                            .filter(unknown -> unknown.readings > 0)
                            .toList());
        }
    }

    /** Returns those of some columns that are neither the regressor nor the response. */
    private List<String> others(Set<String> columns) {
        return columns.stream()
                .filter(name ->
                        !name.equals(regressor) && !terms.plainResponse().equals(Optional.of(name)))
                .toList();
    }

    private List<String> cells(List<String> columns, int row) {
        return columns.stream().map(name -> table.get(name).text(row)).toList();
    }
}
