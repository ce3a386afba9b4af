package lts.search.engine;

import java.util.ArrayList;
import java.util.List;
import lts.linalg.data.Sampling;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.Selection;

/**
 * Chooses which minima of a sample deserve the next larger one. Most minima differ only by the sample's noise, so the best
 * few stand for them all. A rival that calls other rows outliers goes on too, unless it is clearly worse.
 */
final class Promotion {
    private static final int CELLS_FOR_NEIGHBOURS = 120_000;
    private static final int MOST_RIVALS = 3;
    private static final int MOST_COMPARED = 30;

    /** In median misfits. For normal errors this is 2.7 standard deviations. */
    private static final double GROSS = 4;

    /** Rivals disagree sharply about more than this share of the rows. */
    private static final double DISPUTED = 0.03;

    /** A cost that exceeds the best by this many times 1/&radic;rows is not explained by sampling. */
    private static final double MARGIN = 15;

    private Promotion() {}

    /** Takes the minima on a team's rows, best first. */
    static List<Candidate> choose(List<Candidate> ranked, Team team, Landscape next) {
        long affordable = CELLS_FOR_NEIGHBOURS / ((long) next.rows() * (next.dimension() + 1));
        int few = (int) Math.max(1, Math.min(affordable, Math.min(ranked.size(), MOST_COMPARED)));
        List<Candidate> chosen = new ArrayList<>(ranked.subList(0, few));
        int n = team.landscape.rows();
        double best = ranked.get(Double.isInfinite(ranked.get(0).cost()) && ranked.size() > 1 ? 1 : 0)
                .cost();
        double limit = best + Math.abs(best) * MARGIN / Math.sqrt(n);
        List<byte[]> verdicts = new ArrayList<>();
        for (int i = 0; few < ranked.size() && i < Math.min(ranked.size(), MOST_COMPARED); i++) {
            if (!(ranked.get(i).cost() <= limit) || verdicts.size() > MOST_RIVALS) {
                break;
            }
            byte[] verdict = verdict(team.walker(0).misfits(ranked.get(i)), n);
            if (verdicts.stream().allMatch(other -> disagree(verdict, other))) {
                verdicts.add(verdict);
                if (i >= few) {
                    chosen.add(ranked.get(i));
                }
            }
        }
        return chosen;
    }

    /** Marks up to some thousand rows as fitted well (1), as gross outliers (2), or as neither. */
    private static byte[] verdict(double[] misfits, int n) {
        int[] rows = Sampling.fixed(n, Math.min(n, 1000));
        double[] sample = new double[rows.length];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = Math.abs(misfits[rows[i]]);
        }
        double median = new Selection(Kernels.scalar()).kth(sample, sample.length, (sample.length + 1) / 2);
        byte[] verdict = new byte[sample.length];
        for (int i = 0; i < sample.length; i++) {
            verdict[i] = (byte) ((sample[i] <= median ? 1 : 0) | (sample[i] > GROSS * median ? 2 : 0));
        }
        return verdict;
    }

    private static boolean disagree(byte[] a, byte[] b) {
        int disputed = 0;
        for (int i = 0; i < a.length; i++) {
            disputed += (a[i] | b[i]) == 3 ? 1 : 0;
        }
        return disputed > DISPUTED * a.length;
    }
}
