package lts.exact.subsets;

import java.util.stream.IntStream;
import lts.exact.proof.Proof;
import lts.heuristics.border.BorderPoint;
import lts.heuristics.border.Completions;
import lts.linalg.data.Dataset;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;

/** The two searches that walk through subsets in a fixed order: all of them, or those at the borders. */
public final class Enumerations implements Completions.Visitor {
    /** Elimination judges rank relative to a row's largest entry, which a border system must not be misled by. */
    private static final double LARGEST_ENTRY = 1e6;

    private final Proof proof;
    private final Dataset data;
    private final int p;
    private final boolean prunes;

    private Enumerations(Proof proof, boolean prunes) {
        this.proof = proof;
        this.data = proof.regression.data;
        this.p = data.columns() - 1;
        this.prunes = prunes;
    }

    /** Fits every h-subset. */
    public static void allSubsets(Proof proof) {
        Enumerations search = new Enumerations(proof, false);
        int n = search.data.rows();
        proof.begin("subsets");
        if (new Completions(search.data, Kernels.scalar())
                .visit(
                        new Qr(search.p, Kernels.scalar()),
                        IntStream.range(0, n).toArray(),
                        n,
                        proof.regression.problem.h(),
                        search)) {
            proof.establish(1);
        }
    }

    /**
     * Klouda's border scanning. The (coefficients, threshold) at which a subset is the best form a polyhedron, and at each
     * of its vertices p + 1 rows lie on the threshold; so trying all rows and signs meets every subset that is ever best.
     */
    public static void borders(Proof proof, boolean prunes) {
        proof.begin("row sets");
        new Enumerations(proof, prunes).scanBorders();
    }

    private void scanBorders() {
        int n = data.rows();
        BorderPoint border = new BorderPoint(
                new Sweep(data, proof.regression.kernels(), Workers.ALONE), proof.regression.problem.h());
        int[] rows = IntStream.rangeClosed(0, p).toArray();
        do {
            // Turning all the signs gives the same point, so the last stays positive.
            for (long signs = 0; signs < 1L << Math.min(p, 62); signs++) {
                if (!proof.proceed(signs == 0 ? 1 : 0, n + 10L * p * p)
                        || (border.solve(rows, signs) && border.isOnBorder() && !border.visitSubsets(this))) {
                    return;
                }
            }
        } while (advance(rows, n));
        if (hasExtremeRegressors()) {
            proof.giveUp(
                    "some regressors are so extreme that border points may have been lost to rounding; use bab or cells");
        } else {
            proof.establish(1 - Proof.CLOSED);
        }
    }

    private boolean hasExtremeRegressors() {
        double[] row = new double[p + 1];
        for (int i = 0; i < data.rows(); i++) {
            data.row(i, row);
            if (Kernels.scalar().count(row, p, LARGEST_ENTRY) < p) {
                return true;
            }
        }
        return false;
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
    public double cutoff() {
        return prunes ? proof.incumbent.cost() * (1 - Proof.CLOSED) : Double.POSITIVE_INFINITY;
    }

    @Override
    public void accept(Qr factor, int[] added) {
        proof.incumbent.offer(factor);
    }

    @Override
    public boolean proceed() {
        return proof.proceed(1, 2L * p + 4);
    }
}
