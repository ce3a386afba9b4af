package lts.search.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import lts.linalg.data.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * The nested extension for large n: starts are tried on small disjoint groups, compared on the groups' union (the base),
 * and only the best climb through ever larger samples to all the rows. Each sample lies inside the next.
 *
 * @param groups where starts are tried; just the base if there is no nesting
 * @param ladder the samples above the base, smallest first, ending with all the rows; empty if the base is all the rows
 */
record Nesting(List<Landscape> groups, Landscape base, List<Landscape> ladder) {
    private static final int GROWTH = 8;

    static Nesting of(Landscape whole, Plan plan, long seed) {
        int count = plan.groupRows() == 0 ? 0 : Math.min(plan.groups(), whole.rows() / plan.groupRows());
        if (count < 2 || !whole.canSample()) {
            return new Nesting(List.of(whole), whole, List.of());
        }
        int baseRows = plan.groups() * plan.groupRows();
        SplittableRandom random = Seeds.stream(seed, Seeds.Use.SAMPLES, 0);
        List<Landscape> ladder = new ArrayList<>();
        Landscape level = whole;
        int[] rows = null;
        while (level.rows() > baseRows) {
            ladder.add(0, level);
            int size = level.rows() / GROWTH >= 2 * baseRows ? level.rows() / GROWTH : baseRows;
            rows = draw(rows, level.rows(), size, random);
            level = whole.sample(rows);
        }
        List<Landscape> groups = new ArrayList<>();
        for (int[] group : deal(rows, level.rows(), count, random)) {
            groups.add(whole.sample(group));
        }
        return new Nesting(groups, level, ladder);
    }

    /** Samples from the given rows, or from all. */
    private static int[] draw(int @Nullable [] rows, int available, int size, SplittableRandom random) {
        int[] sample = Sampling.spread(available, size, random);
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
