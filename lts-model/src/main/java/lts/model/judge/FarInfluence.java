package lts.model.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lts.api.Notice;
import lts.model.anomaly.FarRows;
import lts.model.anomaly.OutlierIteration;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.finish.Finished;
import lts.model.statistics.Consistency;
import lts.model.statistics.LeastSquares;
import lts.model.statistics.Ranks;
import lts.model.text.Words;

/** Names rows far out in a regressor that no test can convict, and that yet decide the least-squares fit. */
final class FarInfluence implements Check {

    /** The fit without them must lower the others' sum of squares by this share. */
    private static final double MATTERS = 0.05;

    /** The number of sets that get a refit, of those whose rough gain is at least this share of what is needed. */
    private static final int REFITS = 4;

    private static final double PROMISING = 0.03;

    /** Of two sets the larger is named if it gains this much more for each further row, as Akaike's criterion would ask. */
    private static final double FOR_EACH_ROW = 2;

    /** The outermost fitted rows on one side of a regressor, and the gain if only its slope were refitted without them. */
    private record Far(FarRows.Bulk bulk, int side, int[] rows, double rough) {}

    /** The fit without them, and how many variances it takes off the others' sum of squares. */
    private record Without(Far far, double[] coefficients, double gain) {}

    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        OutlierTest test = evidence.outlierTest;
        if (!fit.isAuto()) {
            return List.of();
        }
        FarRows farRows = test.tested().far();
        int kept = test.design().n() - test.anomalies().cardinality();
        IntToDoubleFunction needed = rows ->
                Math.max(Consistency.quantile(Math.min(rows, test.design().p()), 1 - LEVEL), MATTERS * kept);
        double mass = Arrays.stream(test.sample())
                        .mapToDouble(i -> test.weights()[i]
                                * Math.pow(test.design().data().rootWeight(i), 2))
                        .average()
                        .orElse(1)
                * kept;
        BitSet fitted = (BitSet) farRows.rows().clone();
        fitted.andNot(test.anomalies());
        int[] all = fitted.stream().toArray();
        double cutoff = farRows.cutoff();
        List<Far> sets = new ArrayList<>();
        for (FarRows.Bulk bulk : farRows.bulks()) {
            for (int side : new int[] {1, -1}) {
                int[] outward = Ranks.ascending(bulk.beyond(all, side * cutoff), i -> -side * bulk.distance(i));
                sets.addAll(outermost(test, bulk, side, outward, cutoff, mass));
            }
        }
        sets.removeIf(far ->
                !(far.rough > PROMISING * needed.applyAsDouble(1)) || test.degreesOfFreedom() <= 2 * far.rows.length);
        return sets.stream()
                .sorted(Comparator.comparingDouble(far -> -far.rough))
                .limit(REFITS)
                .map(far -> without(fit, far))
                .filter(without -> without.gain > needed.applyAsDouble(without.far.rows.length))
                .max(Comparator.comparingDouble(without -> without.gain - FOR_EACH_ROW * without.far.rows.length))
                .map(without -> notice(fit, without))
                .stream()
                .toList();
    }

    /** Returns the outermost rows with the greatest rough gain, those with the greatest for each row, and those beyond the widest gap. */
    private static List<Far> outermost(
            OutlierTest test, FarRows.Bulk bulk, int side, int[] rows, double cutoff, double mass) {
        double[] gains = new double[rows.length + 1];
        double score = 0;
        int most = 0;
        int fewest = 0;
        int apart = 0;
        double widest = 1;
        for (int count = 1; count <= rows.length; count++) {
            int i = rows[count - 1];
            score += test.weights()[i]
                    * test.residuals()[i]
                    / test.scale()
                    * bulk.distance(i)
                    * test.design().data().rootWeight(i);
            gains[count] =
                    count < rows.length && bulk.distance(rows[count]) == bulk.distance(i) ? 0 : score * score / mass;
            double gap =
                    Math.abs(bulk.distance(i)) / (count < rows.length ? Math.abs(bulk.distance(rows[count])) : cutoff);
            apart = gap > widest ? count : apart;
            widest = Math.max(widest, gap);
            most = gains[count] > gains[most] ? count : most;
            fewest = gains[count] * Math.max(1, fewest) > gains[fewest] * count ? count : fewest;
        }
        return IntStream.of(most, fewest, apart)
                .distinct()
                .mapToObj(count -> new Far(
                        bulk, side, Arrays.stream(rows, 0, count).sorted().toArray(), gains[count]))
                .toList();
    }

    private static Without without(Finished fit, Far far) {
        OutlierTest test = OutlierIteration.excluding(fit.outlierTest().get(), fit.rows(), far.rows);
        double gain = 0;
        for (int i = 0; i < fit.design().n() && test.scale() > 0; i++) {
            if (test.weights()[i] > 0 && fit.weights()[i] > 0) {
                gain += test.weights()[i]
                        * (Math.pow(fit.residuals()[i] / test.scale(), 2)
                                - Math.pow(test.residuals()[i] / test.scale(), 2));
            }
        }
        return new Without(far, test.coefficients(), gain);
    }

    private static Notice notice(Finished fit, Without without) {
        Design design = fit.design();
        Far far = without.far;
        Axis axis = far.bulk.axis();
        LeastSquares rows = fit.outlierTest().get().rows();
        double[][] covariance = rows.covariance(
                        fit.outlierTest().get().fitLeverages().factor(), 1)
                .matrix();
        int j = IntStream.range(design.hasIntercept() ? 1 : 0, design.p())
                .boxed()
                .max(Comparator.comparingDouble(
                        k -> Math.abs(without.coefficients[k] - fit.coefficients()[k]) / Math.sqrt(covariance[k][k])))
                .orElseThrow();
        double side = far.side;
        double nearest = Arrays.stream(far.rows)
                .mapToDouble(i -> side * axis.values().get(i))
                .min()
                .orElseThrow();
        double inner = IntStream.range(0, design.n())
                .mapToDouble(i -> side * axis.values().get(i))
                .filter(value -> value < nearest)
                .max()
                .orElseThrow();
        Stretch beyond = side > 0
                ? new Stretch(
                        axis.label(),
                        Conditions.between(inner, nearest),
                        Double.POSITIVE_INFINITY,
                        design.holdsDates(axis))
                : new Stretch(
                        axis.label(),
                        Double.NEGATIVE_INFINITY,
                        Conditions.between(-nearest, -inner),
                        design.holdsDates(axis));
        int[] named = Arrays.stream(far.rows).map(design.rows()::inTable).toArray();
        boolean one = named.length == 1;
        return Notice.finding(
                        "far-rows",
                        Words.counted(named, design.table()::rowName) + " far out in " + axis.label()
                                + (one ? " decides" : " decide") + " the fit: the coefficient of "
                                + design.estimated().get(j) + " is "
                                + Words.number(fit.coefficients()[j], 3) + " with " + (one ? "it" : "them") + " and "
                                + Words.number(without.coefficients[j], 3) + " without")
                .withRows(named)
                .withColumns(List.of(axis.label()))
                .withRemedies(List.of(Conditions.where(design, beyond.opposite())));
    }
}
