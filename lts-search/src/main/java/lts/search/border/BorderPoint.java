package lts.search.border;

import lts.linalg.data.Sweep;
import lts.linalg.factor.Elimination;
import lts.linalg.factor.Qr;

/**
 * The step of Klouda's border scanning (Jen&ccaron; 2.7): the coefficients at which p + 1 rows have equal absolute
 * residuals. If that value is the h-th smallest, the rows below it and any choice among the tied ones form a candidate
 * subset. Every row that ties within rounding counts, which keeps the scan exact on real data. It belongs to one thread.
 */
public final class BorderPoint {
    /** Generous, as counting too many ties only adds candidates. */
    private static final double TIE = 1e-7;

    /** A solution's errors, with room for the residuals of rows that lie a thousand times as far out. */
    private static final double ERROR = 1e-12;

    /** A solution near 0 still carries the rounding errors of the standardised rows. */
    private static final double LEAST_SIZE = 1e-5;

    private final Sweep sweep;
    private final int p;
    private final int h;
    private final Elimination equations;
    private final Completions completions;
    private final Qr base;
    private final double[] row;
    private final double[] equation;
    private final double[] solution;
    private final double[] residuals;
    private final int[] subset;
    private final int[] tied;

    private double low;
    private double high;

    public BorderPoint(Sweep sweep, int h) {
        this.sweep = sweep;
        this.p = sweep.data().columns() - 1;
        this.h = h;
        this.equations = new Elimination(p + 1);
        this.completions = new Completions(sweep.data(), sweep.kernels());
        this.base = new Qr(p, sweep.kernels());
        this.row = new double[p + 1];
        this.equation = new double[p + 2];
        this.solution = new double[p + 1];
        this.residuals = sweep.newColumn();
        this.subset = new int[h];
        this.tied = new int[sweep.data().rows()];
    }

    /** Solves for p + 1 rows, with bit k of {@code signs} as the sign of the k-th residual. False if singular. */
    public boolean solve(int[] rows, long signs) {
        equations.clear();
        for (int k = 0; k <= p; k++) {
            sweep.data().row(rows[k], equation);
            equation[p + 1] = equation[p];
            equation[p] = ((signs >>> k) & 1) == 0 ? 1 : -1;
            if (!equations.offer(equation)) {
                return false;
            }
        }
        equations.solve(solution);
        return true;
    }

    /** Returns true if the common residual is the h-th smallest. */
    public boolean isOnBorder() {
        double size = LEAST_SIZE;
        for (double value : solution) {
            size += Math.abs(value);
        }
        double tie = size * Math.max(TIE, ERROR / equations.independence());
        low = Math.abs(solution[p]) - tie;
        high = Math.abs(solution[p]) + tie;
        sweep.residuals(solution, residuals);
        int n = sweep.data().rows();
        return sweep.kernels().count(residuals, n, high) >= h
                && (low < 0 || sweep.kernels().count(residuals, n, low) <= h);
    }

    /** Visits the subsets of a border point, unless the rows below the tie are hopeless already (BSABAB). */
    public boolean visitSubsets(Completions.Visitor visitor) {
        base.clear();
        int belowCount = 0;
        int tiedCount = 0;
        for (int i = 0; i < tied.length; i++) {
            if (Math.abs(residuals[i]) <= low) {
                subset[belowCount++] = i;
                sweep.data().row(i, row);
                base.insert(row);
                if (visitor.isHopeless(base, subset, belowCount)) {
                    return true;
                }
            } else if (Math.abs(residuals[i]) <= high) {
                tied[tiedCount++] = i;
            }
        }
        return completions.visit(base, subset, belowCount, tied, tiedCount, visitor);
    }
}
