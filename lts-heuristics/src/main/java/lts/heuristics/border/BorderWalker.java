package lts.heuristics.border;

import java.util.Arrays;
import java.util.SplittableRandom;
import lts.api.Certificate;
import lts.linalg.data.Sampling;
import lts.linalg.data.Workers;
import lts.linalg.factor.Qr;
import lts.search.border.BorderPoint;
import lts.search.border.Completions;
import lts.search.engine.Candidate;
import lts.search.trimming.ConcentratingWalker;
import lts.search.trimming.TrimmedLandscape;

/** Border scanning on random rows: the thesis's P-BSA. Rows that give no better border point stand for their own least-squares fit. */
public final class BorderWalker extends ConcentratingWalker implements Completions.Visitor {
    private static final int MOST_PATTERNS = 32;
    private static final int MOST_NODES = 2000;

    private final BorderPoint border;
    private Candidate best = Candidate.at(new double[0]);
    private int nodes;

    public BorderWalker(TrimmedLandscape landscape, Workers workers) {
        super(landscape, workers, false);
        this.border = new BorderPoint(fit.sweep(), landscape.h);
    }

    @Override
    public Candidate start(long number, SplittableRandom random) {
        int p = landscape.dimension();
        int[] rows = Sampling.subset(landscape.rows(), p + 1, random);
        boolean all = Math.pow(2, p) <= MOST_PATTERNS;
        best = improve(fitTo(rows), 0, Double.POSITIVE_INFINITY);
        nodes = 0;
        for (long pattern = 0; pattern < (all ? 1L << p : MOST_PATTERNS); pattern++) {
            if (border.solve(rows, all ? pattern : random.nextLong()) && border.isOnBorder()) {
                border.visitSubsets(this);
            }
        }
        return best;
    }

    @Override
    public Candidate refine(Candidate from) {
        return improve(from, 0, Double.POSITIVE_INFINITY);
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
            best = new Candidate(factor.leastSquares(), rows, factor.rss(), Certificate.Kind.NONE);
        }
    }

    @Override
    public boolean proceed() {
        return nodes++ < MOST_NODES;
    }
}
