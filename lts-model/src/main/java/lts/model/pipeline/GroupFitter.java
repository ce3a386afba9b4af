package lts.model.pipeline;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Message;
import lts.api.Notice;
import lts.api.Progress;
import lts.api.Run;
import lts.api.Settings;
import lts.linalg.data.Workers;
import lts.model.design.Factor;
import lts.model.design.Selection;
import lts.model.design.UsedRows;
import lts.model.formula.Expression;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.table.Table;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Splits a table into groups, and fits them side by side on the threads that the settings allow. For one use.
 *
 * @param <F> the type of a fit
 */
public final class GroupFitter<F> {
    /**
     * The groups in their order.
     *
     * @param <F> the type of a fit
     * @param members each group's rows in the whole table
     * @param failures why a group has no fit
     * @param warnings those of the grouping itself
     */
    public record Groups<F>(
            Table table,
            String column,
            Map<String, int[]> members,
            Map<String, F> fits,
            Map<String, Message> failures,
            List<Notice> warnings,
            int threads) {}

    private final Table table;
    private final String column;
    private final Settings settings;
    private final Request request;
    private final BiFunction<Table, Request, F> fitter;
    private final List<String> names;
    private final List<Notice> warnings;
    private final int[][] members;
    private final Map<Integer, F> fits = new ConcurrentHashMap<>();
    private final @Nullable RuntimeException[] failures;
    private final AtomicInteger done = new AtomicInteger();

    /** Hears the cancellation and reports progress. The time limit is each group's own. */
    private final Run run;

    public GroupFitter(Table table, String column, Request request, BiFunction<Table, Request, F> fitter) {
        this.table = table;
        this.column = table.get(column).name();
        this.settings = request.settings();
        this.fitter = fitter;
        Selection selection = Selection.of(table, request);
        BitSet met = new BitSet();
        IntStream.range(0, selection.table().rows())
                .forEach(row -> met.set(selection.table().sourceRow(row)));
        this.request = request.with(Choice.MET, met);
        int missing = UsedRows.incomplete(selection.table(), List.of(column)).cardinality();
        if (missing == selection.table().rows()) {
            throw new BadInputException("column '" + column + "' is empty, so there are no groups");
        }
        UsedRows rows = UsedRows.without(table.rows(), UsedRows.incomplete(table, List.of(column)));
        Factor groups = Factor.of(new Expression.Name(column), table, rows);
        int[][] all = groups.members(rows);
        // A group that the condition leaves empty was not asked for, and has not failed.
        int[] wanted = IntStream.range(0, all.length)
                .filter(group -> Arrays.stream(all[group]).map(table::sourceRow).anyMatch(met::get))
                .toArray();
        names = Arrays.stream(wanted).mapToObj(groups.levels()::get).toList();
        members = Arrays.stream(wanted).mapToObj(group -> all[group]).toArray(int[][]::new);
        warnings = new ArrayList<>(selection.warnings());
        warnings.addAll(groups.warnings());
        if (missing > 0) {
            warnings.add(Notice.warning(
                    "input",
                    "column '" + column + "' is missing in " + Words.count(missing, "row") + ", which no group has"));
        }
        failures = new RuntimeException[members.length];
        run = settings.withTimeLimit(ChronoUnit.FOREVER.getDuration()).start();
    }

    public Groups<F> fit() {
        // A group with more than one thread's share of the rows would keep the others waiting, so it gets them all.
        List<Integer> small = new ArrayList<>();
        for (int group = 0; group < members.length; group++) {
            if ((long) members[group].length * settings.threads() > table.rows()) {
                fit(group, settings.threads(), true);
            } else {
                small.add(group);
            }
        }
        int threadsEach = Math.max(1, settings.threads() / Math.max(1, small.size()));
        new Workers(settings.threads())
                .run(small.size(), (worker, index) -> fit(small.get(index), threadsEach, worker == 0));
        return collect();
    }

    private void fit(int group, int threads, boolean onCallersThread) {
        if (run.shouldStop() && done.get() > 0) {
            failures[group] = new BadInputException("the run was cancelled before its turn");
            return;
        }
        try {
            Settings own = settings.withThreads(threads)
                    .withCancellation(run::shouldStop)
                    .withListener(progress -> {});
            fits.put(group, fitter.apply(table.select(members[group]), request.with(own)));
        } catch (BadInputException | IllegalStateException failure) {
            failures[group] = failure;
        }
        int count = done.incrementAndGet();
        if (onCallersThread) {
            run.report(new Progress("groups", count, Double.NaN, Double.NaN));
        }
    }

    private Groups<F> collect() {
        Map<String, int[]> rows = new LinkedHashMap<>();
        Map<String, F> fitted = new LinkedHashMap<>();
        Map<String, Message> reasons = new LinkedHashMap<>();
        for (int group = 0; group < members.length; group++) {
            rows.put(names.get(group), members[group]);
            F fit = fits.get(group);
            if (fit != null) {
                fitted.put(names.get(group), fit);
            } else {
                reasons.put(names.get(group), reason(Objects.requireNonNull(failures[group])));
            }
        }
        if (fitted.isEmpty()) {
            RuntimeException first = Objects.requireNonNull(failures[0]);
            throw first instanceof BadInputException refusal
                    ? refusal.withPrefix("none of the " + Words.count(members.length, "group") + " of '" + column
                            + "' could be fitted; in '" + Words.shortened(names.get(0)) + "': ")
                    : first;
        }
        return new Groups<>(
                table,
                column,
                rows,
                Collections.unmodifiableMap(fitted),
                Collections.unmodifiableMap(reasons),
                warnings,
                settings.threads());
    }

    private static Message reason(RuntimeException failure) {
        return failure instanceof BadInputException refusal
                ? refusal.message()
                : Message.of(String.valueOf(failure.getMessage()));
    }
}
