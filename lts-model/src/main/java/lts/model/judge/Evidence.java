package lts.model.judge;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.model.anomaly.OutlierIteration;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Design;
import lts.model.design.Designer;
import lts.model.design.Diagnostic;
import lts.model.design.TimeOrder;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.statistics.Lazy;
import lts.model.table.Table;

/**
 * What the checks of a model look at: a sample of the rows that are no anomalies, with their residuals in spreads, clipped so
 * that outliers are not blamed on the model. For one thread.
 */
final class Evidence {
    /** Residuals are clipped at this number of standard deviations. */
    private static final double CLIP = 2.5;

    /** The number of rows on which a remedy is tried; at least ten for each coefficient. */
    private static final int TRIAL_ROWS = 1500;

    final OutlierTest outlierTest;
    final Design design;
    final int[] rows;
    final double[] residuals;
    final Supplier<Optional<TimeOrder>> order;
    final Supplier<List<Map<String, String>>> logarithms;
    final Supplier<SerialCorrelation.LagOne> lagOne = new Lazy<>(this, () -> SerialCorrelation.measure(this));
    final Supplier<Curvature.Bend> bend = new Lazy<>(this, () -> Curvature.measure(this));
    private final Map<String, Optional<Evidence>> trials = new HashMap<>();

    private final Judge.Refitter refitter;

    Evidence(OutlierTest outlierTest, Judge.Refitter refitter) {
        this.refitter = refitter;
        this.outlierTest = outlierTest;
        this.design = outlierTest.design();
        this.order = new Lazy<>(outlierTest, () -> TimeOrder.of(outlierTest.design()));
        this.logarithms = new Lazy<>(outlierTest, () -> Rewrites.logarithms(outlierTest.design()));
        this.rows = usable(outlierTest.sample());
        this.residuals = clipped(rows);
    }

    /** Returns those of some rows that say something of the model. */
    int[] usable(int[] some) {
        return Arrays.stream(some)
                .filter(i -> outlierTest.scale() > 0
                        && outlierTest.weights()[i] > 0
                        && !Double.isNaN(outlierTest.studentised()[i]))
                .toArray();
    }

    double[] clipped(int[] some) {
        // The law of a count or of a yes is skewed by its mean, and clipping would turn that into a bend.
        double clip = design.kind().has(Diagnostic.NORMAL_ERRORS) ? CLIP : Double.MAX_VALUE;
        double[] values = new double[some.length];
        for (int k = 0; k < some.length; k++) {
            values[k] = Math.max(
                    -clip,
                    Math.min(
                            clip,
                            outlierTest.residuals()[some[k]]
                                    * Math.sqrt(outlierTest.weights()[some[k]])
                                    / outlierTest.scale()));
        }
        return values;
    }

    /** Returns the evidence on another formula, by least squares on a sample; nothing if it cannot be fitted, or does harm. */
    Optional<Evidence> tried(String formula) {
        return trials.computeIfAbsent(formula, this::trial);
    }

    private Optional<Evidence> trial(String formula) {
        int size = Math.min(design.n(), Math.max(TRIAL_ROWS, 10 * design.p()));
        int[] sample = design.kind().sample(design.n(), size);
        Request plain = Trials.onSelectedRows(design.request()).with(Choice.SPREAD, null);
        try {
            Table table = design.table().select(design.rows().inTable(sample));
            if (!design.kind().has(Diagnostic.NORMAL_ERRORS)) {
                long before = Arrays.stream(sample)
                        .filter(outlierTest.anomalies()::get)
                        .count();
                return Optional.of(new Evidence(refitter.test(table, formula, plain), refitter))
                        .filter(found -> Trials.isHarmless(before, found.outlierTest));
            }
            Design other = Designer.design(table, formula, plain, false);
            BitSet outside = new BitSet();
            IntStream.range(0, other.n())
                    .forEach(i -> outside.set(
                            i, outlierTest.anomalies().get(sample[other.rows().inTable(i)])));
            int known = outside.cardinality();
            return Optional.of(new Evidence(OutlierIteration.without(other, outside), refitter))
                    .filter(found -> found.rows.length > 0 && Trials.isHarmless(known, found.outlierTest));
        } catch (BadInputException unfit) {
            return Optional.empty();
        }
    }
}
