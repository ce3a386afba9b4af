package lts.search.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import lts.linalg.data.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * The nested extension for large n: starts are tried on small disjoint groups, compared on the groups' union (the base),
 * and only the best are promoted through ever larger samples to all the rows. Each sample lies inside the next.
 *
 * @param groups where starts are tried; just the base if there is no nesting
 * @param shapes where the starts from the shape of the data are tried; inside the base
 * @param levels the samples above the base, smallest first, ending with all the rows; empty if the base is all the rows.
 *     Each is copied only when it is needed
 */
record NestedSamples(List<Landscape> groups, Landscape shapes, Landscape base, List<Supplier<Landscape>> levels) {
    /** Ratio of the sizes of successive samples, at which a few steps lead from the minimum of one to that of the next. */
    private static final int GROWTH = 8;

    /** Number of rows for each column that show the shape of the data. */
    private static final int SHAPE_ROWS_FOR_EACH = 25;

    /** Minimum number of such rows in all. */
    private static final int FEWEST_SHAPE_ROWS = 300;

    static NestedSamples of(Landscape whole, Plan plan) {
        int count = plan.groupRows() == 0 ? 0 : Math.min(plan.groups(), whole.rows() / plan.groupRows());
        if (count < 2 || (plan.starts() == 0 && plan.kinds().isEmpty()) || !whole.canSample()) {
            return new NestedSamples(List.of(whole), whole, whole, List.of());
        }
        int baseRows = plan.groups() * plan.groupRows();
        SplittableRandom random = Seeds.stream(plan.seed(), Seeds.Use.SAMPLES, 0);
        List<Supplier<Landscape>> levels = new ArrayList<>(List.of(() -> whole));
        int[] rows = null;
        for (int available = whole.rows(); available > baseRows; available = rows.length) {
            int[] drawn =
                    draw(rows, available, available / GROWTH >= 2 * baseRows ? available / GROWTH : baseRows, random);
            levels.add(0, () -> whole.sample(drawn));
            rows = drawn;
        }
        Landscape level = levels.remove(0).get();
        List<Landscape> groups = new ArrayList<>();
        for (int[] group : plan.starts() == 0 ? new int[0][] : deal(rows, level.rows(), count, random)) {
            groups.add(whole.sample(group));
        }
        int size = Math.max(FEWEST_SHAPE_ROWS, SHAPE_ROWS_FOR_EACH * whole.dimension());
        Landscape shapes = plan.kinds().isEmpty() || 2 * size > level.rows()
                ? level
                : whole.sample(draw(rows, level.rows(), size, random));
        return new NestedSamples(groups, shapes, level, levels);
    }

    /** Samples from the given rows, or from all. */
    private static int[] draw(int @Nullable [] rows, int available, int size, SplittableRandom random) {
        int[] sample = Sampling.random(available, size, random);
        for (int i = 0; rows != null && i < size; i++) {
            sample[i] = rows[sample[i]];
        }
        return sample;
    }

    /** Deals rows to the groups like cards, beginning each round at a random group. */
    private static int[][] deal(int @Nullable [] rows, int available, int count, SplittableRandom random) {
        int[][] groups = new int[count][available / count];
        for (int round = 0; round < available / count; round++) {
            int first = random.nextInt(count);
            for (int k = 0; k < count; k++) {
                int pick = round * count + k;
                groups[(first + k) % count][round] = rows == null ? pick : rows[pick];
            }
        }
        return groups;
    }
}
