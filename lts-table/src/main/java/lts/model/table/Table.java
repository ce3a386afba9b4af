package lts.model.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Notice;
import lts.model.text.Notices;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Named columns of equal length. Immutable. Methods count rows from 0, and messages for people count them from 1.
 *
 * <p>A column with an empty name holds row names, as R writes them; a formula's dot leaves it out.
 */
public final class Table {
    private static final int SHOWN = 10;

    /** The number of rows of an array that stay in the first cache while their columns are copied one by one. */
    private static final int TRANSPOSED = 64;

    /** Where the rows come from; {@code rows} is null if they are all of the source's, in order. A source with an index does not number them. */
    private record Source(@Nullable String name, int @Nullable [] rows, List<String> index) {}

    private final Map<String, Variable> byName = new LinkedHashMap<>();
    private final List<Variable> variables;
    private final List<Notice> notices;
    private final Source source;

    /** The name of the column that labels the rows, or null. */
    private final @Nullable String labels;

    /** Made on first need. Two threads may both make it, which does no harm. */
    private volatile @Nullable Map<String, List<Variable>> byLooseName;

    private Table(List<Variable> variables) {
        this(variables, List.of(), new Source(null, null, List.of()), hasRowNames(variables) ? "" : null);
    }

    private Table(List<Variable> variables, List<Notice> notices, Source source, @Nullable String labels) {
        this.notices = List.copyOf(notices);
        this.variables = List.copyOf(variables);
        this.source = source;
        this.labels = labels;
        if (variables.isEmpty()) {
            throw new BadInputException("a table needs at least one column");
        }
        for (Variable variable : variables) {
            if (byName.put(variable.name(), variable) != null) {
                throw new BadInputException("two columns are named '" + variable.name() + "'; rename one");
            }
            if (variable.size() != variables.get(0).size()) {
                throw new BadInputException("column '" + variable.name() + "' has " + variable.size() + " rows but '"
                        + variables.get(0).name() + "' has " + variables.get(0).size());
            }
        }
    }

    /** Row names that only count from 1 would say everything twice. */
    private static boolean hasRowNames(List<Variable> variables) {
        for (Variable variable : variables) {
            for (int row = 0; variable.name().isEmpty() && row < variable.size(); row++) {
                if (variable.numbers().get(row) != row + 1) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns a table of the given columns. */
    public static Table of(Variable... variables) {
        return new Table(List.of(variables));
    }

    /** Returns a table of the given columns. */
    public static Table of(List<Variable> variables) {
        return new Table(variables);
    }

    /**
     * Returns a table with a row for each record, and a column for each component. Numbers stay numbers, the dates and times
     * of {@code java.time} become days, and truths TRUE and FALSE; other values are words. Null and an empty optional are
     * missing.
     *
     * @throws BadInputException if there are no records, they are of several classes, or their module does not open them
     */
    public static Table ofRecords(List<? extends Record> records) {
        return new Table(Records.columns(records));
    }

    /** Returns a table with a copy of {@code x[row][column]}, whose columns are named x1, x2 and so on. */
    public static Table ofRows(double[][] x) {
        if (x.length == 0) {
            throw new BadInputException("x has no rows");
        }
        double[][] columns = new double[x[0].length][x.length];
        for (int from = 0; from < x.length; from += TRANSPOSED) {
            transpose(x, from, from + Math.min(TRANSPOSED, x.length - from), columns);
        }
        List<Variable> variables = new ArrayList<>();
        for (double[] column : columns) {
            variables.add(Variable.ofNumbers("x" + (variables.size() + 1), Column.adopt(column)));
        }
        return new Table(variables);
    }

    private static void transpose(double[][] x, int from, int to, double[][] columns) {
        for (int i = from; i < to; i++) {
            if (x[i].length != columns.length) {
                throw new BadInputException(
                        "x[" + i + "] has " + x[i].length + " values but x[0] has " + columns.length);
            }
        }
        for (int j = 0; j < columns.length; j++) {
            double[] column = columns[j];
            for (int i = from; i < to; i++) {
                column[i] = x[i][j];
            }
        }
    }

    /** Returns this table with one more column. */
    public Table with(Variable variable) {
        List<Variable> more = new ArrayList<>(variables);
        more.add(variable);
        return new Table(more, notices, source, labels == null && hasRowNames(more) ? "" : labels);
    }

    /** Returns this table with notes on how it was read, which every fit to it repeats. */
    public Table withWarnings(List<String> notes) {
        return withNotices(
                notes.stream().map(note -> Notice.warning("input", note)).toList());
    }

    /** Does the same with notices, in place of any warnings. */
    public Table withNotices(List<Notice> notes) {
        return new Table(variables, notes, source, labels);
    }

    /** Returns this table with the name of its file or other source, with which a report opens. */
    public Table withSource(String name) {
        return new Table(variables, notices, new Source(name, source.rows, source.index), labels);
    }

    /**
     * Returns this table with its rows named by a column, in place of any row names. Summaries and reports then name the
     * outliers. A formula's dot leaves the column out, and so does a choice of all columns that hold numbers.
     *
     * @throws BadInputException if there is no such column
     */
    public Table withLabels(String column) {
        return new Table(
                variables,
                notices,
                new Source(source.name, source.rows, List.of()),
                get(column).name());
    }

    /**
     * Returns this table {@linkplain #withLabels labelled} by a column that also takes the place of the rows' numbers in
     * messages and summaries, as a data frame's index or a database's key would.
     *
     * @param parts any columns of which the index is made; a dot leaves them out too
     * @throws BadInputException if there is no such column
     */
    public Table withIndex(String column, String... parts) {
        List<String> index = Stream.concat(Stream.of(column), Stream.of(parts))
                .map(name -> get(name).name())
                .toList();
        return new Table(variables, notices, new Source(source.name, source.rows, index), index.get(0));
    }

    /** Tells whether the labels are an {@linkplain #withIndex index}. */
    public boolean hasIndex() {
        return !source.index.isEmpty();
    }

    /**
     * Returns this table {@linkplain #withLabels labelled} by its column of unique names, if it has exactly one such column
     * and no labels yet; otherwise this table.
     */
    public Table withGuessedLabels() {
        Variable found = null;
        for (int j = 0; labels == null && j < variables.size(); j++) {
            if (variables.get(j).holdsUniqueNames()) {
                if (found != null) {
                    return this;
                }
                found = variables.get(j);
            }
        }
        return found == null ? this : new Table(variables, notices, source, found.name());
    }

    /**
     * Returns a table of some rows. In messages and reports they keep the numbers that they have here.
     *
     * @throws BadInputException if there is no such row
     */
    public Table select(int... rows) {
        int[] original = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            if (rows[i] < 0 || rows[i] >= rows()) {
                throw new BadInputException("there is no row " + rows[i] + " among " + rows() + ", counted from 0");
            }
            original[i] = sourceRow(rows[i]);
        }
        List<Variable> selected =
                variables.stream().map(variable -> variable.select(rows)).toList();
        return new Table(selected, notices, new Source(source.name, original, source.index), labels);
    }

    /** Returns the name of the table's source, if it is known. */
    public Optional<String> source() {
        return Optional.ofNullable(source.name);
    }

    /** Returns the column that names the rows: the one that was chosen, or else row names other than 1, 2, 3 and so on. */
    public Optional<Variable> labels() {
        return Optional.ofNullable(labels).map(byName::get);
    }

    /** Tells whether a column is the labels or a part of the index, and so no measurement. */
    public boolean namesRows(String column) {
        return column.equals(labels) || source.index.contains(column);
    }

    /** Returns the place that a row had before any {@link #select}, counted from 0. */
    public int sourceRow(int row) {
        return source.rows == null ? row : source.rows[row];
    }

    /** Returns a row as messages name it: its number in the source, counted from 1, and any label in brackets; or its index. */
    public String rowName(int row) {
        String label = labels().map(column -> column.text(row)).orElse("");
        if (hasIndex()) {
            return label.isEmpty() ? "NA" : Words.shortened(label);
        }
        return (sourceRow(row) + 1) + (label.isEmpty() ? "" : " (" + Words.shortened(label) + ")");
    }

    /** Returns what the user should know about how the table was read. */
    public List<String> warnings() {
        return Notices.warnings(notices);
    }

    /** Returns the same as notices. A reader's have the code {@code input}. */
    public List<Notice> notices() {
        return notices;
    }

    /** Returns the number of rows. */
    public int rows() {
        return variables.get(0).size();
    }

    /** Returns the columns in order. */
    public List<Variable> variables() {
        return variables;
    }

    /** Returns the columns' names in order, without that of the row labels. */
    public List<String> names() {
        List<String> names = new ArrayList<>(byName.keySet());
        names.remove("");
        return Collections.unmodifiableList(names);
    }

    /**
     * Returns the column with a name or, failing that, the only one whose name differs in nothing but the case of its letters,
     * a leading {@code #}, or line breaks and other control characters, which may be given as messages print them.
     *
     * @throws BadInputException if there is none
     */
    public Variable get(String name) {
        Variable variable = byName.get(name);
        if (variable != null) {
            return variable;
        }
        Map<String, List<Variable>> known = byLooseName;
        if (known == null) {
            known = variables.stream().collect(Collectors.groupingBy(each -> loose(each.name())));
            byLooseName = known;
        }
        List<Variable> alike = known.getOrDefault(loose(name), List.of());
        if (alike.size() != 1 || loose(name).isEmpty()) {
            throw unknown(name);
        }
        return alike.get(0);
    }

    /** A reader tells columns of one heading apart by their places, as in {@code note...3}. */
    private BadInputException unknown(String name) {
        List<String> repeats = names().stream()
                .filter(each -> each.matches(".+\\.{3}\\d+")
                        && loose(each.substring(0, each.lastIndexOf("..."))).equals(loose(name)))
                .toList();
        return repeats.size() < 2
                ? BadInputException.unknown("column", name, names())
                : new BadInputException(repeats.size() + " columns are headed '" + name
                        + "'; say which by its place, as one of " + Words.list(repeats));
    }

    private static String loose(String name) {
        return Words.printable(
                        Words.composed(name.startsWith("#") ? name.substring(1).strip() : name))
                .toLowerCase(Locale.ROOT);
    }

    /** Returns the size, and the first rows of the first columns. */
    @Override
    public String toString() {
        List<Variable> shown = variables.subList(0, Math.min(SHOWN, variables.size()));
        List<List<String>> cells = new ArrayList<>();
        cells.add(shown.stream().map(Variable::name).toList());
        IntStream.range(0, Math.min(SHOWN, rows()))
                .forEach(row -> cells.add(
                        shown.stream().map(variable -> variable.shown(row)).toList()));
        return SummaryWriter.plainText(out -> {
                    out.line("Table of " + Words.count(rows(), "row") + " and "
                            + Words.count(variables.size(), "column"));
                    out.table("r", cells);
                })
                .stripTrailing();
    }
}
