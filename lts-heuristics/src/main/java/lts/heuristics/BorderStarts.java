package lts.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import lts.linalg.factor.Qr;
import lts.search.border.BorderPoint;
import lts.search.border.Completions;
import lts.search.regression.DenseRows;
import lts.search.step.Candidate;
import lts.search.trimming.TrimmedSteps;

/**
 * Border scanning on random rows: the thesis's P-BSA. Rows that give no better border point stand for their own
 * least-squares fit.
 */
final class BorderStarts implements Function<SplittableRandom, Candidate>, Completions.Visitor {
    /** Beyond five coefficients the sign patterns are sampled. */
    private static final int MOST_PATTERNS = 32;

    /** Many tied rows could make one border point's subsets endless. */
    private static final int MOST_NODES = 2000;

    private final Function<SplittableRandom, Candidate> subsets;
    private final TrimmedSteps steps;
    private final BorderPoint border;
    private Candidate best = Candidate.at(new double[0]);
    private int nodes;

    /** Takes a source of fits to p + 1 rows. */
    BorderStarts(DenseRows rows, Function<SplittableRandom, Candidate> subsets) {
        this.subsets = subsets;
        this.steps = new TrimmedSteps(rows);
        this.border = new BorderPoint(rows.sweep, rows.h());
    }

    @Override
    public Candidate apply(SplittableRandom random) {
        best = steps.improve(subsets.apply(random), 0, Double.POSITIVE_INFINITY);
        int[] rows = best.rows();
        int p = rows.length - 1;
        boolean all = Math.pow(2, p) <= MOST_PATTERNS;
        nodes = 0;
        for (long pattern = 0; pattern < (all ? 1L << p : MOST_PATTERNS); pattern++) {
            if (border.solve(rows, all ? pattern : random.nextLong()) && border.isOnBorder()) {
                border.visitSubsets(this);
            }
        }
        return best;
    }

    @Override
    public boolean isHopeless(Qr factor, int[] rows, int count) {
        return factor.rss() >= best.cost();
    }

    @Override
    public void accept(Qr factor, int[] subset) {
        if (factor.hasFullRank()) {
            int[] rows = subset.clone();
            Arrays.sort(rows);
            best = Candidate.at(factor.leastSquares(), factor.rss()).withRows(rows);
        }
    }

    @Override
    public boolean proceed() {
        return nodes++ < MOST_NODES;
    }
}
