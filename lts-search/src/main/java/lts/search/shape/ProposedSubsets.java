package lts.search.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import lts.api.StartKind;
import lts.search.trimming.Subsets;

/** Collects one kind's proposals as distinct subsets. A kind may be anyone's plugin, so what it says is checked. */
public final class ProposedSubsets implements StartKind.Proposals {
    private final StandardPoints points;
    private final List<int[]> subsets = new ArrayList<>();

    private ProposedSubsets(StandardPoints points) {
        this.points = points;
    }

    /** Returns a kind's subsets, each in ascending order. */
    public static List<int[]> of(StartKind kind, StandardPoints points) {
        ProposedSubsets proposals = new ProposedSubsets(points);
        try {
            kind.propose(points, proposals);
        } catch (RuntimeException failure) {
            throw new IllegalStateException("start kind '" + kind.id() + "' failed: " + failure, failure);
        }
        return proposals.subsets;
    }

    @Override
    public void subset(int[] rows) {
        int[] sorted = Arrays.stream(rows)
                .map(row -> Objects.checkIndex(row, points.n()))
                .sorted()
                .distinct()
                .toArray();
        if (sorted.length == 0) {
            throw new IllegalArgumentException("a subset needs a row");
        }
        add(sorted);
    }

    private void add(int[] subset) {
        for (int[] earlier : subsets) {
            if (Arrays.equals(earlier, subset)) {
                return;
            }
        }
        subsets.add(subset);
    }

    @Override
    public void lowest(double[] scores) {
        nearest(scores, points.matrix.kernels.least(checked(scores), points.n()));
    }

    @Override
    public void cut(double[] scores) {
        lowest(scores);
        double[] negated = scores.clone();
        points.matrix.kernels.standardise(negated, 0, points.n(), 0, -1, Double.MAX_VALUE);
        lowest(negated);
        nearest(scores, points.median(scores));
    }

    @Override
    public void fit(double intercept, double[] slopes) {
        if (slopes.length != points.dimension() - 1) {
            throw new IllegalArgumentException(
                    "a fit needs " + (points.dimension() - 1) + " slopes, not " + slopes.length);
        }
        double[] direction = Arrays.copyOf(slopes, slopes.length + 1);
        direction[slopes.length] = -1;
        nearest(points.project(direction), -intercept);
    }

    private double[] checked(double[] scores) {
        if (scores.length < points.n()) {
            throw new IllegalArgumentException(
                    "there are " + points.n() + " rows, but only " + scores.length + " scores");
        }
        return scores;
    }

    private void nearest(double[] scores, double centre) {
        double[] offsets = scores.clone();
        points.matrix.kernels.standardise(offsets, 0, points.n(), centre, 1, Double.MAX_VALUE);
        add(Subsets.rows(points.least(offsets, points.h()), points.h()));
    }
}
