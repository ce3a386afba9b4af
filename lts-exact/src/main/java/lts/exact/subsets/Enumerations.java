package lts.exact.subsets;

import java.util.stream.IntStream;
import lts.exact.proof.Coordinates;
import lts.exact.proof.Proof;
import lts.exact.proof.SubsetBounds;
import lts.exact.proof.Work;
import lts.linalg.data.Dataset;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.factor.Qr;
import lts.linalg.factor.Rank;
import lts.linalg.kernel.Kernels;
import lts.search.border.BorderPoint;
import lts.search.border.Completions;

/** The two searches that walk through subsets in a fixed order: all of them, or those at the borders. */
public final class Enumerations implements Completions.Visitor {
    /** {@link BorderPoint} allows for the rounding errors of rows up to this far out. */
    private static final double LARGEST_ENTRY = 1e3;

    /** An enumeration has no rounds: it refutes at once all that would make the incumbent less than optimal. */
    private static final double SHARE = 1 - Proof.CLOSED;

    private final Proof proof;
    private final Dataset data;
    private final SubsetBounds bounds;
    private final int n;
    private final int p;
    private final int h;
    private final boolean prunes;

    private Enumerations(Proof proof, Coordinates coordinates, boolean prunes) {
        this.proof = proof;
        this.data = Dataset.copyOf(coordinates.source());
        this.bounds = new SubsetBounds(coordinates, proof.incumbent);
        this.n = data.rows();
        this.p = data.columns() - 1;
        this.h = proof.regression.problem.h();
        this.prunes = prunes;
    }

    /** Fits every h-subset. */
    public static void allSubsets(Proof proof) {
        proof.begin("subsets");
        if (proof.search(coordinates -> new Enumerations(proof, coordinates, false).visitAll())) {
            proof.establish(SHARE);
        }
    }

    private boolean visitAll() {
        return new Completions(data, Kernels.scalar())
                .visit(
                        new Qr(p, Kernels.scalar()),
                        new int[h],
                        0,
                        IntStream.range(0, n).toArray(),
                        n,
                        this);
    }

    /**
     * Klouda's border scanning. The (coefficients, threshold) at which a subset is the best form a polyhedron, and at each
     * of its vertices p + 1 rows lie on the threshold; so trying all rows and signs meets every subset that is ever best.
     * If rounding may have hidden a vertex, branch and bound settles the proof.
     */
    public static void borders(Proof proof, boolean prunes) {
        proof.begin("row sets");
        if (proof.search(coordinates -> coordinates.isWithin(LARGEST_ENTRY)
                ? new Enumerations(proof, coordinates, prunes).scanBorders()
                : BranchAndBound.refute(proof, true, SHARE))) {
            proof.establish(SHARE);
        }
    }

    private boolean scanBorders() {
        BorderPoint border = new BorderPoint(new Sweep(data, proof.regression.kernels(), Workers.ALONE), h);
        int[] rows = IntStream.rangeClosed(0, p).toArray();
        boolean doubtful = false;
        do {
            // Turning all the signs gives the same point, so the last stays positive.
            for (long signs = 0; signs < 1L << Math.min(p, 62); signs++) {
                if (!proof.proceed(signs == 0 ? 1 : 0, Work.border(n, p))) {
                    return false;
                }
                if (!border.solve(rows, signs)) {
                    doubtful = doubtful || !isSingular(rows, signs);
                } else if (border.isOnBorder() && !border.visitSubsets(this)) {
                    return false;
                }
            }
        } while (advance(rows, n));
        return !doubtful || BranchAndBound.refute(proof, true, SHARE);
    }

    private boolean isSingular(int[] rows, long signs) {
        Rank rank = new Rank(p + 1);
        double[] equation = new double[p + 1];
        for (int k = 0; k <= p; k++) {
            proof.regression.source.row(rows[k], equation)[p] = ((signs >>> k) & 1) == 0 ? 1 : -1;
            rank.add(equation);
        }
        return !rank.isFull();
    }

    private static boolean advance(int[] rows, int n) {
        for (int k = rows.length - 1; k >= 0; k--) {
            if (rows[k] < n - rows.length + k) {
                rows[k]++;
                for (int later = k + 1; later < rows.length; later++) {
                    rows[later] = rows[later - 1] + 1;
                }
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isHopeless(Qr factor, int[] rows, int count) {
        return prunes && bounds.reaches(factor, rows, count, SHARE);
    }

    @Override
    public void accept(Qr factor, int[] subset) {
        bounds.decide(factor, subset, SHARE, false);
    }

    @Override
    public boolean proceed() {
        return proof.proceed(1, Work.insertion(p));
    }
}
