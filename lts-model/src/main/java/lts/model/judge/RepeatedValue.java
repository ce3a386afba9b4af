package lts.model.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.api.Notice;
import lts.api.Remedy;
import lts.linalg.data.Sampling;
import lts.model.design.Design;
import lts.model.design.Observations;
import lts.model.design.UsedRows;
import lts.model.finish.Finished;
import lts.model.request.Choice;
import lts.model.table.Variable;
import lts.model.text.Words;

/** Says that the fit rests on one repeated response, or that a far value of a column repeats as a code for "missing" does. */
final class RepeatedValue implements Check {
    /** Minimum number of rows for a repeated value. */
    private static final int FEWEST_REPEATS = 3;

    /** Minimum number of distinct other values; with fewer the column is a rating scale. */
    private static final int FEWEST_VALUES = 12;

    /** The number of other rows from which their range is estimated. */
    private static final int SAMPLE = 400;

    /** A trimmed fit has to keep this much more than the repeated rows, or it still rests on them. */
    private static final double MARGIN = 0.15;

    /** Up to this share of other responses are slips in a constant, which the fit is right to leave out. */
    private static final double SLIPS = 0.1;

    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        Design design = evidence.design;
        List<Notice> notices = new ArrayList<>();
        if (!fit.isAuto()) {
            Observations.commonValue(design.data().observed(), fit.accepted())
                    .ifPresent(value -> addResponse(fit, value, notices));
        }
        Set<String> columns = new LinkedHashSet<>();
        design.formula().response().collectColumns(columns);
        design.axes().forEach(axis -> columns.addAll(axis.columns()));
        for (String column : columns) {
            Variable variable = design.table().get(column);
            if (!variable.isDate()) {
                addCodes(variable, design.rows(), notices);
            }
        }
        return notices;
    }

    private static void addResponse(Finished fit, double value, List<Notice> notices) {
        Design design = fit.design();
        int[] rows = IntStream.range(0, design.n())
                .filter(i -> design.data().observed().get(i) == value)
                .toArray();
        long othersKept = IntStream.range(0, design.n())
                .filter(i -> fit.accepted()[i] > 0 && design.data().observed().get(i) != value)
                .count();
        if (2 * othersKept >= design.n() - rows.length
                || design.n() - rows.length <= SLIPS * design.n()
                || fit.solved().coverage().h() == design.n()) {
            return;
        }
        String response = design.formula().response().label();
        List<Remedy> remedies = new ArrayList<>(
                fit.byAuto().isEmpty() || !(fit.outlierTest().get().scale() > 0)
                        ? List.of()
                        : List.of(Remedy.of("estimator", "auto")));
        String alpha = Words.number(Math.min(
                1, Math.ceil(20 * Math.max(0.9, (double) rows.length / design.n() + MARGIN)) / 20));
        if (!fit.solved().trimsNothing()) {
            remedies.add(Remedy.of("alpha", alpha));
        } else if (remedies.isEmpty()
                && fit.byAuto().isPresent()
                && design.kind().robustEstimator().equals("lts")
                && !design.request().has(Choice.SOLVER)) {
            remedies.add(Remedy.of("estimator", "auto").and("alpha", alpha));
        }
        notices.add(Notice.finding(
                        "repeated-value",
                        response + " is " + Words.value(value, design.explainsDates()) + " in "
                                + Words.grouped(rows.length) + " of the " + Words.grouped(design.n())
                                + " rows, and the fit rests on those, so it says little of the others")
                .withRows(design.rows().inTable(rows))
                .withColumns(List.of(response))
                .withRemedies(remedies));
    }

    private static void addCodes(Variable variable, UsedRows rows, List<Notice> notices) {
        Column numbers = variable.numbers();
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        int atLeast = 0;
        int atMost = 0;
        for (int i = 0; i < rows.count(); i++) {
            double value = numbers.get(rows.inTable(i));
            if (value <= least) {
                atLeast = value < least ? 1 : atLeast + 1;
                least = value;
            }
            if (value >= most) {
                atMost = value > most ? 1 : atMost + 1;
                most = value;
            }
        }
        addCode(variable, rows, least, atLeast, notices);
        addCode(variable, rows, most, atMost, notices);
    }

    /** A code lies further from the nearest other value than the middle nine tenths of those span. */
    private static void addCode(Variable variable, UsedRows rows, double code, int repeats, List<Notice> notices) {
        if (repeats < FEWEST_REPEATS || 2 * repeats > rows.count()) {
            return;
        }
        Column numbers = variable.numbers();
        double[] others = Arrays.stream(Sampling.fixed(rows.count(), Math.min(rows.count(), SAMPLE)))
                .mapToDouble(i -> Math.abs(numbers.get(rows.inTable(i)) - code))
                .filter(distance -> distance > 0)
                .sorted()
                .toArray();
        if (Arrays.stream(others).distinct().count() < FEWEST_VALUES) {
            return;
        }
        double span = others[others.length - 1 - others.length / 20] - others[others.length / 20];
        int[] near = others[0] > span
                ? IntStream.range(0, rows.count())
                        .map(rows::inTable)
                        .filter(row -> Math.abs(numbers.get(row) - code) <= span)
                        .toArray()
                : new int[0];
        if (near.length == repeats) {
            String text = Variable.spell(code);
            notices.add(Notice.finding(
                            "repeated-value",
                            variable.name() + " is " + text + " in " + Words.grouped(repeats)
                                    + " rows, far from all its other values, as a code for a missing value would be")
                    .withRows(near)
                    .withColumns(List.of(variable.name()))
                    .withRemedies(List.of(Remedy.of("missing", text))));
        }
    }
}
