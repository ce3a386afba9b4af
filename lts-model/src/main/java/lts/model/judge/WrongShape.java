package lts.model.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lts.api.BadInputException;
import lts.api.CurveShape;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.anomaly.OutlierTest;
import lts.model.design.CurveDesigner;
import lts.model.design.Design;
import lts.model.finish.Finished;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.statistics.Ranks;
import lts.model.table.Table;

/** Says that another named shape fits much better. A wrong one is otherwise hidden by the variance function, or blamed on rows. */
record WrongShape(Judge.Refitter refitter) implements Check {
    /** Other shapes are fitted only if neighbours along the curve err alike, or are anomalies together, by this number of standard errors. */
    private static final double SUSPECT = 1.28;

    /** The gain in 2L, after the penalty for parameters, that is very strong evidence (Kass and Raftery 1995). */
    private static final double MUCH_BETTER = 10;

    /** A shape gets a robust fit if a brief descent gains this much. */
    private static final double PROMISING = MUCH_BETTER / 2;

    /** Shapes within this of the best are advised too, up to this number of them. */
    private static final double AS_GOOD = 6;

    private static final int MOST_ADVISED = 2;

    private record Other(CurveShape shape, double gain) {}

    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        CurveShape own = fit.shape().orElse(null);
        OutlierTest test = evidence.outlierTest;
        Design design = evidence.design;
        if (own == null || !(test.scale() > 0) || fit.rows().isOutOfTime() || !isSuspect(evidence)) {
            return List.of();
        }
        Table table = design.table()
                .select(design.rows()
                        .inTable(Arrays.stream(test.sample()).sorted().toArray()));
        Request request = Trials.onSelectedRows(design.request()).with(Choice.H, null);
        OutlierTest present = table.rows() == design.n()
                ? test
                : tried(table, design, request).orElse(null);
        ShapeScreen screen = present == null ? null : new ShapeScreen(present);
        if (present == null || screen == null || !screen.leavesRoom(MUCH_BETTER)) {
            return List.of();
        }
        List<Other> others = new ArrayList<>();
        for (CurveShape shape : design.request().solvers().shapes()) {
            if (!shape.id().equals(own.id())) {
                request.withShape(shape)
                        .filter(other -> isPromising(screen, table, design, other))
                        .flatMap(other -> tried(table, design, other))
                        .filter(other -> other.rows().isConverged()
                                && Trials.isHarmless(present.anomalies().cardinality(), other))
                        .ifPresent(other -> others.add(new Other(shape, other.gainOver(present))));
            }
        }
        double most = others.stream().mapToDouble(Other::gain).max().orElse(0);
        List<String> better = others.stream()
                .filter(other -> other.gain > Math.max(MUCH_BETTER, most - AS_GOOD))
                .sorted(Comparator.comparingDouble(other -> -other.gain))
                .limit(MOST_ADVISED)
                .map(other -> other.shape.id())
                .toList();
        return better.isEmpty()
                ? List.of()
                : List.of(Notice.finding(
                                "wrong-shape",
                                "the shape " + better.get(0) + " fits much better than " + own.id()
                                        + ", so the parameters and any anomalies may come only from the shape")
                        .withRemedies(better.stream()
                                .map(id -> Remedy.of("shape", id))
                                .toList()));
    }

    private static boolean isPromising(ShapeScreen screen, Table table, Design design, Request request) {
        try {
            return screen.reaches(CurveDesigner.design(table, design.text(), request), PROMISING);
        } catch (BadInputException unsuitable) {
            return false;
        }
    }

    private Optional<OutlierTest> tried(Table table, Design design, Request request) {
        try {
            return Optional.of(refitter.test(table, design.text(), request)).filter(test -> test.scale() > 0);
        } catch (BadInputException unsuitable) {
            return Optional.empty();
        }
    }

    private static boolean isSuspect(Evidence evidence) {
        OutlierTest test = evidence.outlierTest;
        int[] rows = Ranks.ascending(
                test.sample(), evidence.design.regressors().get(0).values()::get);
        double[] residuals = evidence.clipped(rows);
        double products = 0;
        int pairs = 0;
        for (int k = 1; k < rows.length; k++) {
            pairs += side(test, rows[k]) * side(test, rows[k - 1]) > 0 ? 1 : 0;
            double product = residuals[k] * residuals[k - 1];
            products += Double.isNaN(product) ? 0 : product;
        }
        double above = Arrays.stream(rows).filter(row -> side(test, row) > 0).count();
        double below = Arrays.stream(rows).filter(row -> side(test, row) < 0).count();
        double byChance = (above * (above - 1) + below * (below - 1)) / rows.length;
        // A variance function can take up the misfit, and leave no trace of it in the residuals.
        return !test.spread().isEqual()
                || products > SUSPECT * Math.sqrt(rows.length)
                || pairs > byChance + SUSPECT * Math.sqrt(byChance);
    }

    /** Returns the sign of an anomaly's residual, and 0 for another row. */
    private static double side(OutlierTest test, int row) {
        return test.anomalies().get(row) ? Math.signum(test.residuals()[row]) : 0;
    }
}
