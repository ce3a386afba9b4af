package lts.model.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import lts.api.Column;
import lts.linalg.data.ColumnPasses;
import lts.model.design.Axis;
import lts.model.design.Design;
import lts.model.design.Factor;
import lts.model.formula.Expression;
import lts.model.statistics.Ranks;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** The levels and stretches in which some marked rows may gather. */
final class Regions {
    /** The number of rows that are searched for a stretch, if they hold enough of the marked ones. */
    private static final int SAMPLE = 600;

    /** A stretch that leaves less than this share of itself beyond it reaches to the end. */
    private static final double NEARLY = 0.1;

    /**
     * Some rows.
     *
     * @param marked the number of marked rows among the {@code size} that were examined, out of {@code examined}
     * @param tries the number of regions like it that could have been found
     */
    record Region(String column, Supplier<Members> members, int marked, int size, int examined, double tries) {
        /** Returns the chance, after Bonferroni, of as many marked rows if each row were marked at a rate. */
        double chance(double rate) {
            return rate < 1 ? tries * BinomialDistribution.of(size, rate).survivalProbability(marked - 1) : 1;
        }
    }

    /**
     * The rows of a region.
     *
     * @param words how they are called after "rows"
     * @param conditions the filters for them and for the others; none if they cannot be written
     */
    record Members(String words, List<String> conditions, IntPredicate holds) {
        long count(ColumnPasses passes, int n) {
            return (long) passes.sum(n, (kernels, from, size) -> {
                int count = 0;
                for (int i = from; i < from + size; i++) {
                    count += holds.test(i) ? 1 : 0;
                }
                return count;
            });
        }
    }

    private final Evidence evidence;
    private final Design design;
    private final double[] kept;

    /** The marked rows are those with a 0. */
    Regions(Evidence evidence, double[] kept) {
        this.evidence = evidence;
        this.design = evidence.design;
        this.kept = kept;
    }

    /** Returns the levels of some factors that have a marked row. */
    List<Region> levels(List<Factor> factors) {
        List<Region> regions = new ArrayList<>();
        for (Factor factor : factors) {
            int[][] counts = RejectedLevels.count(factor, kept);
            boolean numeric = !design.factors().contains(factor);
            Optional<Expression> variable = design.formula().variables().stream()
                    .filter(each -> each.label().equals(factor.label()))
                    .findFirst();
            for (int level = 0; level < counts[0].length; level++) {
                int own = level;
                String name = factor.levels().get(level);
                if (counts[1][level] > counts[0][level]) {
                    regions.add(new Region(
                            factor.label(),
                            () -> new Members(
                                    "of level '" + name + "' of " + factor.label(),
                                    variable.map(each -> List.of(
                                                    Conditions.level(each, name, numeric, true),
                                                    Conditions.level(each, name, numeric, false)))
                                            .orElse(List.of()),
                                    i -> factor.codes()[i] == own),
                            counts[1][level] - counts[0][level],
                            counts[1][level],
                            design.n(),
                            counts[0].length));
                }
            }
        }
        return regions;
    }

    /** Returns for each variable, and for time, the stretch in which the marked rows most exceed a share of the rows. */
    List<Region> stretches(double share, boolean wholeSample) {
        int[] all = evidence.outlierTest.sample();
        int[] sample = wholeSample || all.length <= SAMPLE ? all : Arrays.copyOf(all, SAMPLE);
        List<Region> regions = new ArrayList<>();
        for (Axis axis : design.axes()) {
            stretch(axis.label(), axis.values(), design.holdsDates(axis), sample, share)
                    .ifPresent(regions::add);
        }
        evidence.order
                .get()
                .filter(order ->
                        design.axes().stream().noneMatch(axis -> axis.label().equals(order.label())))
                .flatMap(order -> stretch(
                        new Expression.Name(order.label()).label(),
                        order.times(),
                        design.table().get(order.label()).isDate(),
                        sample,
                        share))
                .ifPresent(regions::add);
        return regions;
    }

    /** Kadane's scan. */
    private Optional<Region> stretch(String label, Column values, boolean dates, int[] sample, double share) {
        int[] order = Ranks.ascending(sample, values::get);
        double lead = 0;
        double sum = 0;
        int from = 0;
        int to = 0;
        for (int k = 0, start = 0; k < order.length; ) {
            start = sum <= 0 ? k : start;
            sum = Math.max(0, sum);
            for (double value = values.get(order[k]); k < order.length && values.get(order[k]) == value; k++) {
                sum += kept[order[k]] == 0 ? 1 - share : -share;
            }
            if (sum > lead) {
                lead = sum;
                from = start;
                to = k;
            }
        }
        int size = to - from;
        if (size == 0 || size == order.length) {
            return Optional.empty();
        }
        int first = from;
        boolean atAnEnd = from == 0 || to == order.length;
        return Optional.of(new Region(
                label,
                () -> members(label, values, dates, order, first, first + size),
                (int) Math.round(lead + share * size),
                size,
                order.length,
                (atAnEnd ? 2.0 : order.length) * (design.axes().size() + 1)));
    }

    private static Members members(String label, Column values, boolean dates, int[] order, int from, int to) {
        double[] all = Arrays.stream(order).mapToDouble(values::get).toArray();
        int size = to - from;
        double low = from <= NEARLY * size && from < all.length - to
                ? Double.NEGATIVE_INFINITY
                : from == 0 ? all[0] : Conditions.between(all[from - 1], all[from]);
        double high = all.length - to <= NEARLY * size && !Double.isInfinite(low)
                ? Double.POSITIVE_INFINITY
                : Conditions.between(all[to - 1], all[to]);
        Stretch stretch = new Stretch(label, low, high, dates);
        return new Members(
                stretch.words(), List.of(stretch.condition(), stretch.opposite()), i -> stretch.holds(values.get(i)));
    }
}
