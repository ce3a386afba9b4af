package lts.linalg.kernel;

/**
 * Lower bounds on min(r&sup2;, cap&sup2;), one for each row, for r within a radius &rho; of a middle m. Each is a parabola
 * in r &minus; m that is tangent to the function at a point s on the side of the cap where m lies, and meets it once more on the
 * other side, at cap&sup2;/s or at the end of the interval. Any s gives a true bound. The best has the greatest mean over the
 * corners of a box, where r has a variance of about 2&rho;&sup2;/p. An instance belongs to one thread.
 */
public final class Parabolas {
    /** A row that can reach 0, with a radius of this many caps, gets s = 0: then its bound is never negative. */
    static final double VAST = 2;

    /** The best s comes nearer to m by about this share of the distance from m to the cap. */
    static final double APPROACH = 0.7;

    /** The least variance, as a share of &rho;&sup2;. It keeps the two points apart, and so limits the curvature. */
    private static final double LEAST_VARIANCE = 0.25;

    /** The coefficients of (r &minus; m)&sup2;, of which many are negative. */
    public final double[] curvatures;

    /** The coefficients of r &minus; m. */
    public final double[] slopes;

    /** The variance of r as a share of &rho;&sup2;, and its root. */
    final double variance;

    final double deviation;

    /** Takes the most rows, and the number of sides of a box. */
    public Parabolas(int rows, int sides) {
        this.curvatures = new double[Block.pad(rows)];
        this.slopes = new double[curvatures.length];
        this.variance = Math.max(LEAST_VARIANCE, Math.min(1, 2.0 / sides));
        this.deviation = Math.sqrt(variance);
    }
}
