package lts.model.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a {@link Section} meets readings, and inverts its prediction band (Fieller 1954). Brackets come from a grid and
 * are bisected all together, as a model is evaluated a table at a time.
 *
 * <p>A solution among the standards is preferred. Beyond them the curve is followed only until it turns or ends, so that the
 * far branch of a parabola or a hyperbola plays no part.
 */
final class CalibrationCurve {
    /** Number of even steps across the standards. A feature that is narrower may be missed. */
    private static final int STEPS = 1024;

    /** Further steps grow or shrink geometrically, by this many to a doubling, as dilution series and far ends need. */
    private static final int PER_DOUBLING = 4;

    /** They reach 10^12 times the standards' width, and as small a share of it. */
    private static final int DOUBLINGS = 40;

    /** Enough to reach the last bit of a double. */
    private static final int BISECTIONS = 56;

    /** A bracket holds a step or a pole if bisection leaves more than this share of the rise across it. */
    private static final double JUMP = 1e-3;

    /** A rise below this share of the reading is rounding. */
    private static final double ROUNDING = 1e-9;

    /** Two values of x, of which only {@code inside} meets some condition; {@code from} and {@code to} are places on the grid. */
    private static final class Bracket {
        final Unknown unknown;
        final int from;
        final int to;
        double inside;
        double outside;

        Bracket(Unknown unknown, int from, int to, double inside, double outside) {
            this.unknown = unknown;
            this.from = from;
            this.to = to;
            this.inside = inside;
            this.outside = outside;
        }
    }

    private final Section section;
    private final double level;
    private final double[] grid;
    private final Section.Band band;
    private final boolean hasFloor;

    /** The places of the least and the greatest standard, and of the two ends to which the curve is followed. */
    private final int least;

    private final int greatest;
    private final int first;
    private final int last;

    CalibrationCurve(Section section, @Nullable Standards standards, double level) {
        this.section = section;
        this.level = level;
        this.grid = grid(standards);
        this.band = section.band(grid, level);
        this.hasFloor = standards != null && standards.notNegative();
        this.least = standards == null ? 0 : Arrays.binarySearch(grid, standards.least() + 0.0);
        this.greatest = standards == null ? grid.length - 1 : Arrays.binarySearch(grid, standards.greatest() + 0.0);
        this.first = followed(least, -1);
        this.last = followed(greatest, 1);
    }

    private static double[] grid(@Nullable Standards standards) {
        double low = standards == null ? 0 : standards.least();
        double high = standards == null ? 1 : standards.greatest();
        double width = high - low;
        DoubleStream even = IntStream.range(0, STEPS).mapToDouble(k -> low + width * k / STEPS);
        DoubleStream geometric = IntStream.rangeClosed(-DOUBLINGS * PER_DOUBLING, DOUBLINGS * PER_DOUBLING)
                .mapToDouble(k -> StrictMath.pow(2, (double) k / PER_DOUBLING))
                .flatMap(ratio -> DoubleStream.of(
                        low - width * ratio,
                        low + width * ratio,
                        high + width * ratio,
                        low > 0 && ratio < 1 ? low * ratio : low));
        return DoubleStream.concat(DoubleStream.concat(even, geometric), DoubleStream.of(0, high))
                .map(x -> x + 0.0)
                .filter(x -> Double.isFinite(x) && (x >= 0 || standards == null || !standards.notNegative()))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns the last place in one direction before the curve turns or ends. */
    private int followed(int from, int step) {
        double[] values = band.values();
        double direction = 0;
        int reached = from;
        for (int at = from + step; at >= 0 && at < grid.length && !Double.isNaN(values[at]); at += step) {
            double rise = values[at] - values[reached];
            if (Math.abs(rise) > ROUNDING * Math.abs(values[at])) {
                if (rise * direction < 0) {
                    return reached;
                }
                direction = Math.signum(rise);
                reached = at;
            } else if (at + step < 0 || at + step == grid.length || Double.isNaN(values[at + step])) {
                reached = at;
            }
        }
        return reached;
    }

    /** Fills in the estimates, intervals and remarks of some unknowns. */
    void solve(Collection<Unknown> unknowns) {
        Map<Unknown, List<Bracket>> roots = roots(unknowns);
        List<Bracket> ends = new ArrayList<>();
        for (Unknown unknown : unknowns) {
            List<Bracket> all = roots.getOrDefault(unknown, List.of());
            List<Bracket> among = all.stream().filter(this::isAmongStandards).toList();
            List<Bracket> found = among.isEmpty() ? all : among;
            if (found.size() == 1) {
                unknown.estimate = found.get(0).inside;
                unknown.remark = among.isEmpty() ? Unknown.Remark.EXTRAPOLATED : Unknown.Remark.NONE;
                if (hasBand(found.get(0))) {
                    bracketInterval(found.get(0), ends);
                }
            } else {
                unknown.remark = found.isEmpty() ? whyNone(unknown.mean()) : Unknown.Remark.AMBIGUOUS;
            }
        }
        bisect(ends, x -> {
            Section.Band near = section.band(x, level);
            return k -> near.holds(k, ends.get(k).unknown.mean(), ends.get(k).unknown.readings);
        });
        for (Bracket end : ends) {
            if (end.to < end.from) {
                end.unknown.lower = end.inside;
            } else {
                end.unknown.upper = end.inside;
            }
        }
    }

    /** A solution that only rounding puts beyond the outermost standard is among them. */
    private boolean isAmongStandards(Bracket root) {
        double slack = ROUNDING * (grid[greatest] - grid[least]);
        return root.inside >= grid[least] - Math.min(slack, ROUNDING * Math.abs(grid[least]))
                && root.inside <= grid[greatest] + slack;
    }

    private boolean hasBand(Bracket root) {
        return !Double.isNaN(band.ofReading()[root.from]) || !Double.isNaN(band.ofReading()[root.to]);
    }

    private Unknown.Remark whyNone(double reading) {
        DoubleSummaryStatistics range = Arrays.stream(band.values(), first, last + 1)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getCount() == 0) {
            return Unknown.Remark.NO_CURVE;
        }
        return reading >= range.getMax()
                ? Unknown.Remark.ABOVE
                : reading <= range.getMin() ? Unknown.Remark.BELOW : Unknown.Remark.GAP;
    }

    /** Returns the solutions for each unknown that has any. */
    private Map<Unknown, List<Bracket>> roots(Collection<Unknown> unknowns) {
        double[] values = band.values();
        List<Bracket> crossings = new ArrayList<>();
        for (Unknown unknown : unknowns) {
            double reading = unknown.mean();
            for (int at = first, before = -1; at <= last; at++) {
                if (Double.isNaN(values[at])) {
                    before = -1;
                } else if (values[at] != reading) {
                    if (before >= 0 && (values[before] < reading) != (values[at] < reading)) {
                        crossings.add(new Bracket(unknown, before, at, grid[before], grid[at]));
                    }
                    before = at;
                }
            }
        }
        bisect(crossings, x -> {
            double[] near = section.values(x);
            return k -> {
                double reading = crossings.get(k).unknown.mean();
                return values[crossings.get(k).from] < reading ? near[k] <= reading : near[k] >= reading;
            };
        });
        double[] inside = section.values(
                crossings.stream().mapToDouble(each -> each.inside).toArray());
        double[] outside = section.values(
                crossings.stream().mapToDouble(each -> each.outside).toArray());
        Map<Unknown, List<Bracket>> roots = new HashMap<>();
        for (int k = 0; k < inside.length; k++) {
            Bracket root = crossings.get(k);
            if (Math.abs(inside[k] - outside[k])
                    <= JUMP * Math.abs(values[root.from] - values[root.to])
                            + ROUNDING * Math.abs(root.unknown.mean())) {
                roots.computeIfAbsent(root.unknown, key -> new ArrayList<>()).add(root);
            }
        }
        return roots;
    }

    /**
     * The interval spans every x among the standards whose band holds the reading, and goes on while the band does. Further
     * out any band widens until it holds everything. That counts only if one end is open, as when a slope is in doubt. An
     * interval that reaches the dose 0 says no such thing.
     */
    private void bracketInterval(Bracket root, List<Bracket> ends) {
        Unknown unknown = root.unknown;
        int below = outside(root, -1, least);
        int above = outside(root, 1, greatest);
        if ((below < first && !hasFloor) || above > last) {
            below = outside(root, -1, first);
            above = outside(root, 1, last);
        }
        unknown.lower = Double.NEGATIVE_INFINITY;
        unknown.upper = Double.POSITIVE_INFINITY;
        if (below >= first) {
            ends.add(new Bracket(unknown, below + 1, below, Math.min(grid[below + 1], unknown.estimate), grid[below]));
        }
        if (above <= last) {
            ends.add(new Bracket(unknown, above - 1, above, Math.max(grid[above - 1], unknown.estimate), grid[above]));
        }
    }

    /** Returns the first place outside the interval on one side, having looked for islands up to a limit. An unknown band may hold anything. */
    private int outside(Bracket root, int step, int limit) {
        double reading = root.unknown.mean();
        int at = step < 0 ? root.from : root.to;
        for (int far = at; (limit - far) * step >= 0; far += step) {
            at = band.holds(far, reading, root.unknown.readings) ? far + step : at;
        }
        while (at >= first
                && at <= last
                && (Double.isNaN(band.ofReading()[at]) || band.holds(at, reading, root.unknown.readings))) {
            at += step;
        }
        return at;
    }

    /** Narrows brackets, given a test of which of their middles are inside. */
    private static void bisect(List<Bracket> brackets, Function<double[], IntPredicate> test) {
        for (int round = 0; round < BISECTIONS && !brackets.isEmpty(); round++) {
            double[] middles = brackets.stream()
                    .mapToDouble(each -> 0.5 * each.inside + 0.5 * each.outside)
                    .toArray();
            IntPredicate isInside = test.apply(middles);
            for (int k = 0; k < middles.length; k++) {
                if (isInside.test(k)) {
                    brackets.get(k).inside = middles[k];
                } else {
                    brackets.get(k).outside = middles[k];
                }
            }
        }
    }
}
