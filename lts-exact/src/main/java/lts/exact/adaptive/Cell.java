package lts.exact.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A box of slopes with the sampled elemental fits inside it. Its arrays are never changed.
 *
 * @param samples the slopes of those fits
 */
record Cell(double[] lower, double[] upper, List<double[]> samples) {
    /** Returns the box that the paper estimates: coordinate by coordinate, the shortest interval that holds a share. */
    static Cell around(List<double[]> samples, int wanted, int dimension) {
        List<double[]> inside = new ArrayList<>(samples);
        for (int j = 0; j < dimension; j++) {
            int axis = j;
            inside.sort(Comparator.comparingDouble(sample -> sample[axis]));
            int keep = (int)
                    Math.round(samples.size() * Math.pow((double) wanted / samples.size(), (j + 1.0) / dimension));
            int best = 0;
            for (int i = 1; i + keep <= inside.size(); i++) {
                best = inside.get(i + keep - 1)[j] - inside.get(i)[j]
                                < inside.get(best + keep - 1)[j] - inside.get(best)[j]
                        ? i
                        : best;
            }
            inside = new ArrayList<>(inside.subList(best, best + keep));
        }
        return enclosing(inside, dimension);
    }

    static Cell enclosing(List<double[]> samples, int dimension) {
        double[] lower = new double[dimension];
        double[] upper = new double[dimension];
        Arrays.setAll(
                lower,
                j -> samples.stream().mapToDouble(sample -> sample[j]).min().orElseThrow());
        Arrays.setAll(
                upper,
                j -> samples.stream().mapToDouble(sample -> sample[j]).max().orElseThrow());
        return new Cell(lower, upper, samples);
    }

    boolean contains(double[] slopes) {
        return IntStream.range(0, slopes.length).allMatch(j -> slopes[j] >= lower[j] && slopes[j] <= upper[j]);
    }

    private int longestSide(Slopes space) {
        int longest = 0;
        for (int j = 1; j < lower.length; j++) {
            longest =
                    (upper[j] - lower[j]) * space.weight(j) > (upper[longest] - lower[longest]) * space.weight(longest)
                            ? j
                            : longest;
        }
        return longest;
    }

    /** Returns the axis of the split: the longest side of the samples' box or, with fewer than two, of the cell. */
    private int axis(Slopes space) {
        return (samples.size() > 1 ? enclosing(samples, lower.length) : this).longestSide(space);
    }

    private List<double[]> sortedAlong(int axis) {
        return samples.stream()
                .sorted(Comparator.comparingDouble(sample -> sample[axis]))
                .toList();
    }

    /** Returns the median sample along the axis of the split, or the midpoint if there are no samples. */
    double[] representative(Slopes space) {
        if (samples.isEmpty() || lower.length == 0) {
            return IntStream.range(0, lower.length)
                    .mapToDouble(j -> lower[j] / 2 + upper[j] / 2)
                    .toArray();
        }
        return sortedAlong(axis(space)).get(samples.size() / 2);
    }

    /** Cuts through the representative, which neither child keeps. Returns nothing if the cell is as small as can be. */
    List<Cell> split(Slopes space) {
        if (lower.length == 0) {
            return List.of();
        }
        int axis = axis(space);
        double cut = representative(space)[axis];
        if (!(cut > lower[axis] && cut < upper[axis])) {
            return samples.isEmpty() ? List.of() : new Cell(lower, upper, List.of()).split(space);
        }
        List<double[]> sorted = sortedAlong(axis);
        double[] belowCut = upper.clone();
        double[] aboveCut = lower.clone();
        belowCut[axis] = cut;
        aboveCut[axis] = cut;
        int median = sorted.size() / 2;
        return List.of(
                new Cell(lower, belowCut, List.copyOf(sorted.subList(0, median))),
                new Cell(
                        aboveCut,
                        upper,
                        List.copyOf(sorted.subList(Math.min(sorted.size(), median + 1), sorted.size()))));
    }
}
