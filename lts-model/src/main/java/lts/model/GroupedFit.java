package lts.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import lts.api.BadInputException;
import lts.api.Message;
import lts.api.Notice;
import lts.linalg.data.Workers;
import lts.model.pipeline.GroupFitter;
import lts.model.saved.Equation;
import lts.model.saved.Grouping;
import lts.model.saved.SavedCovariance;
import lts.model.table.SummaryWriter;
import lts.model.table.Table;
import lts.model.text.Notices;
import lts.model.text.Words;

/**
 * One formula fitted to each group of a table's rows. Immutable. Groups are named and ordered as the levels of a factor are.
 *
 * <p>A group's fit is that of a table of its rows alone, and counts them from 0; {@link #rows} leads back to the whole table.
 * Summaries and files give each row its number in the whole table.
 */
public final class GroupedFit {
    /** Number of groups whose summaries are worded side by side, and held until they are written. */
    private static final int DRAFTED = 256;

    private final Table table;
    private final String column;
    private final Map<String, int[]> members;
    private final Map<String, Fit> fits;
    private final Map<String, Message> failures;
    private final List<Notice> ofTheGrouping;
    private final Workers workers;

    GroupedFit(GroupFitter.Groups<Fit> groups) {
        this.table = groups.table();
        this.column = groups.column();
        this.members = groups.members();
        this.fits = groups.fits();
        this.failures = groups.failures();
        this.ofTheGrouping = groups.warnings();
        this.workers = new Workers(groups.threads());
    }

    /** Returns the whole table. */
    public Table table() {
        return table;
    }

    /** Returns the name of the column that splits the rows. */
    public String column() {
        return column;
    }

    /** Returns the names of all the groups, fitted or not. */
    public List<String> groups() {
        return List.copyOf(members.keySet());
    }

    /** Returns the fits by group. There is at least one. */
    public Map<String, Fit> fits() {
        return fits;
    }

    /** Returns the groups that could not be fitted, each with the reason. */
    public Map<String, String> failures() {
        Map<String, String> texts = new LinkedHashMap<>();
        failures.forEach((group, reason) -> texts.put(group, reason.text()));
        return Collections.unmodifiableMap(texts);
    }

    /** Returns the same, for a front end to spell. */
    public Map<String, Message> failureMessages() {
        return failures;
    }

    /**
     * Returns a group's rows in the whole table, ascending.
     *
     * @throws BadInputException if there is no such group
     */
    public int[] rows(String group) {
        int[] rows = members.get(group);
        if (rows == null) {
            throw BadInputException.unknown("group", group, members.keySet());
        }
        return rows.clone();
    }

    /** Returns the rows of the whole table that are outliers in their group, ascending. */
    public int[] outliers() {
        return inWhole(Fit::outliers);
    }

    /** Returns those that are anomalies in their group, ascending. The false discovery rate holds within each group. */
    public int[] anomalies() {
        return inWhole(fit -> fit.anomalies().rows());
    }

    private int[] inWhole(Function<Fit, int[]> some) {
        return fits.entrySet().stream()
                .flatMapToInt(group -> {
                    int[] rows = rows(group.getKey());
                    return Arrays.stream(some.apply(group.getValue())).map(i -> rows[i]);
                })
                .sorted()
                .toArray();
    }

    /** Returns one model, which predicts each row by its group's coefficients and can be saved. */
    public Model model() {
        Map<String, Equation> equations = new LinkedHashMap<>();
        long entries = fits.values().stream()
                .mapToLong(fit -> SavedCovariance.entries(fit.p()))
                .sum();
        fits.forEach((group, fit) -> equations.put(group, Equation.of(fit.state(), entries)));
        return Model.fitted(first().design(), null, new Grouping(column, equations, List.copyOf(failures.keySet())));
    }

    Fit first() {
        return fits.values().iterator().next();
    }

    /** Returns the failures and the fits' warnings, each once, with the groups that have it unless all do. */
    public List<String> warnings() {
        return Notices.warnings(notices());
    }

    /** Returns the same with codes, of which a failure has {@code not-fitted}. Each group's fit has the rows and the doubts. */
    public List<Notice> notices() {
        Map<String, Notice> first = new LinkedHashMap<>();
        Map<String, Set<String>> concerned = new HashMap<>();
        BiConsumer<String, Notice> note = (group, notice) -> {
            first.putIfAbsent(notice.text(), notice.withRows());
            concerned
                    .computeIfAbsent(notice.text(), key -> new LinkedHashSet<>())
                    .add(group);
        };
        fits.forEach((group, fit) ->
                fit.notices().stream().filter(Notice::isWarning).forEach(notice -> note.accept(group, notice)));
        failures.forEach((group, reason) -> note.accept(
                group, Notice.of(Notice.Kind.WARNING, "not-fitted", reason).withPrefix("not fitted: ")));
        Set<String> ofTheTable = new HashSet<>(table.warnings());
        List<Notice> notices = new ArrayList<>(ofTheGrouping);
        first.forEach((text, notice) -> {
            Set<String> groups = Objects.requireNonNull(concerned.get(text));
            boolean general = ofTheTable.contains(text) || (groups.size() > 1 && groups.equals(fits.keySet()));
            notices.add(
                    general
                            ? notice
                            : notice.withPrefix(
                                    (groups.size() == 1 ? "group " : "groups ") + Words.list(groups) + ": "));
        });
        return List.copyOf(notices);
    }

    /** Writes what the command line prints: each group's summary, and then the {@link #compare comparison}. */
    public void summarise(SummaryWriter out) {
        List<String> groups = groups();
        Object spelling = new Object();
        for (int from = 0; from < groups.size(); from += DRAFTED) {
            List<String> some = groups.subList(from, Math.min(groups.size(), from + DRAFTED));
            List<SummaryDraft> drafts =
                    some.stream().map(group -> new SummaryDraft(out, spelling)).toList();
            workers.run(some.size(), (worker, i) -> summarise(some.get(i), drafts.get(i)));
            drafts.forEach(SummaryDraft::write);
        }
        compare(out);
    }

    private void summarise(String group, SummaryWriter out) {
        out.section(column + " = " + group);
        out.line("=== " + column + " = " + group + " ===");
        Fit fit = fits.get(group);
        if (fit == null) {
            out.line("Not fitted: " + failures.get(group));
        } else {
            fit.summarise(out);
        }
    }

    /** Writes one table with a row for each group: its size, anomalies, scale and coefficients. */
    public void compare(SummaryWriter out) {
        GroupComparison.write(this, out);
    }

    /** Returns the comparison and the warnings, for people to read. It runs no MCD. */
    @Override
    public String toString() {
        return Notices.after(SummaryWriter.plainText(this::compare), notices());
    }
}
