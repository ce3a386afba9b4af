package lts.model.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.Column;
import lts.api.Notice;
import lts.api.Remedy;
import lts.linalg.data.Sampling;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.design.Factor;
import lts.model.finish.Finished;
import lts.model.formula.Expression;
import lts.model.formula.Formula;
import lts.model.request.Choice;
import lts.model.text.Words;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** Says that the fit rejects most of one level, or of one stretch of a variable or of time, and so does not describe it. */
final class RejectedRegion implements Check {
    /** A stretch needs this share of the rows. Fewer are outliers with leverage, and no region. */
    private static final double LEAST_SHARE = 0.1;

    /** The number of rows that are searched for such a stretch. */
    private static final int SAMPLE = 600;

    /** A stretch that leaves less than this share of itself beyond it reaches to the end. */
    private static final double NEARLY = 0.1;

    /**
     * Some rows, most of which are rejected.
     *
     * @param words how they are called after "rows"
     * @param condition the same as a filter
     * @param lead by how many the rejected ones outnumber the others, in the rows that were examined
     */
    private record Region(String column, String words, String condition, IntPredicate holds, int lead) {}

    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        Design design = evidence.design;
        double rate = (double) fit.rows().sweep().count(fit.accepted(), design.n(), 0) / design.n();
        List<Region> levels = new ArrayList<>();
        for (Factor factor : design.categories()) {
            addLevels(factor, !design.factors().contains(factor), fit, rate, levels);
        }
        List<Region> stretches = new ArrayList<>();
        if (rate > LEAST_SHARE / 2) {
            int[] sample = Sampling.fixed(design.n(), Math.min(design.n(), SAMPLE));
            for (Axis axis : design.axes()) {
                addStretch(
                        axis.label(),
                        axis.values(),
                        axis.isColumn() && design.data().dates().containsAll(axis.columns()),
                        fit,
                        sample,
                        rate,
                        stretches);
            }
            evidence.order
                    .get()
                    .filter(order -> design.axes().stream()
                            .noneMatch(axis -> axis.label().equals(order.label())))
                    .ifPresent(order -> addStretch(
                            new Expression.Name(order.label()).label(),
                            order.times(),
                            design.table().get(order.label()).isDate(),
                            fit,
                            sample,
                            rate,
                            stretches));
        }
        return Stream.of(levels, stretches)
                .flatMap(regions -> regions.stream().max(Comparator.comparingInt(Region::lead)).stream())
                .map(region -> notice(fit, region))
                .toList();
    }

    private static boolean isRare(int rejected, int size, double rate, double tests) {
        return 2 * rejected > size
                && rate < 1
                && BinomialDistribution.of(size, rate).survivalProbability(rejected - 1) < LEVEL / tests;
    }

    private static void addLevels(Factor factor, boolean numeric, Finished fit, double rate, List<Region> regions) {
        int[][] counts = RejectedLevels.count(factor, fit.accepted());
        Formula formula = fit.design().formula();
        for (int level = 0; level < counts[0].length; level++) {
            int own = level;
            int rejected = counts[1][level] - counts[0][level];
            if (isRare(rejected, counts[1][level], rate, counts[0].length)) {
                String name = factor.levels().get(level);
                String condition = formula.variables().stream()
                        .filter(variable -> variable.label().equals(factor.label()))
                        .findFirst()
                        .map(variable -> Conditions.level(variable, name, numeric))
                        .orElse("");
                regions.add(new Region(
                        factor.label(),
                        "of level '" + name + "' of " + factor.label(),
                        condition,
                        i -> factor.codes()[i] == own,
                        rejected - counts[0][level]));
            }
        }
    }

    /** Finds the stretch in which the rejected rows outnumber the others by most, by Kadane's scan. */
    private static void addStretch(
            String label, Column values, boolean dates, Finished fit, int[] sample, double rate, List<Region> regions) {
        double[] all = new double[sample.length];
        double[] rejected = new double[sample.length];
        int count = 0;
        for (int k = 0; k < sample.length; k++) {
            all[k] = values.get(sample[k]);
            rejected[count] = all[k];
            count += fit.accepted()[sample[k]] == 0 ? 1 : 0;
        }
        Arrays.sort(all);
        Arrays.sort(rejected, 0, count);
        int lead = 0;
        int from = 0;
        int to = 0;
        for (int k = 0, r = 0, start = 0, sum = 0; k < all.length; ) {
            start = sum <= 0 ? k : start;
            sum = Math.max(0, sum);
            for (double value = all[k]; k < all.length && all[k] == value; k++) {
                boolean hit = r < count && rejected[r] == value;
                sum += hit ? 1 : -1;
                r += hit ? 1 : 0;
            }
            if (sum > lead) {
                lead = sum;
                from = start;
                to = k;
            }
        }
        int size = to - from;
        if (size < LEAST_SHARE * all.length
                || size == all.length
                || !isRare(
                        (size + lead) / 2,
                        size,
                        rate,
                        (double) all.length * fit.design().axes().size() + 1)) {
            return;
        }
        double low = from <= NEARLY * size && from < all.length - to
                ? Double.NEGATIVE_INFINITY
                : from == 0 ? all[0] : Conditions.between(all[from - 1], all[from]);
        double high = all.length - to <= NEARLY * size && !Double.isInfinite(low)
                ? Double.POSITIVE_INFINITY
                : Conditions.between(all[to - 1], all[to]);
        String condition = Conditions.range(label, low, high, dates);
        regions.add(new Region(
                label,
                "with " + condition.replace(" & ", " and "),
                condition,
                i -> values.get(i) >= low && values.get(i) < high,
                lead));
    }

    private static Notice notice(Finished fit, Region region) {
        Design design = fit.design();
        int[] rows = IntStream.range(0, design.n()).filter(region.holds).toArray();
        int[] rejected = Arrays.stream(rows).filter(i -> fit.accepted()[i] == 0).toArray();
        List<Remedy> remedies = new ArrayList<>();
        if (!region.condition.isEmpty()) {
            String before = design.request()
                    .get(Choice.WHERE)
                    .map(where -> "(" + where + ") & ")
                    .orElse("");
            if (rows.length > 2 * design.p() + design.kind().rank()) {
                remedies.add(Remedy.of("where", before + region.condition));
            }
            remedies.add(Remedy.of("where", before + "!(" + region.condition + ")"));
        }
        return Notice.finding(
                        "rejected-region",
                        "the fit sets aside " + Words.grouped(rejected.length) + " of the " + Words.grouped(rows.length)
                                + " rows " + region.words
                                + ", so it does not describe them; they may need a fit of their own")
                .withRows(design.rows().inTable(rejected))
                .withColumns(List.of(region.column))
                .withRemedies(remedies);
    }
}
