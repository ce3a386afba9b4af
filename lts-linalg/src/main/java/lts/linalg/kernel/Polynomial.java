package lts.linalg.kernel;

/**
 * A curve of three pieces in s = (u/reach)&sup2;: a core a0 + a1 s below the knot, a shoulder c0 + c1 s + ... + c4
 * s<sup>4</sup> from there to 1, and a constant tail beyond. The bisquare, the optimal function and all their derivatives
 * have this form. Build one from {@link #zero}, piece by piece.
 */
public record Polynomial(
        double reach,
        double knot,
        double a0,
        double a1,
        double c0,
        double c1,
        double c2,
        double c3,
        double c4,
        double tail)
        implements RhoCurve {
    /** Returns the curve that is 0 everywhere, and whose tail begins at the reach. */
    public static Polynomial zero(double reach) {
        return new Polynomial(reach, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    }

    /** Returns this curve with a core, for s below {@code until}. */
    public Polynomial withCore(double until, double constant, double linear) {
        return new Polynomial(reach, until, constant, linear, c0, c1, c2, c3, c4, tail);
    }

    public Polynomial withShoulder(double constant, double linear, double square, double cube, double fourth) {
        return new Polynomial(reach, knot, a0, a1, constant, linear, square, cube, fourth, tail);
    }

    public Polynomial withTail(double constant) {
        return new Polynomial(reach, knot, a0, a1, c0, c1, c2, c3, c4, constant);
    }

    /** Returns the same shape, stretched to another reach. */
    public Polynomial reaching(double other) {
        return new Polynomial(other, knot, a0, a1, c0, c1, c2, c3, c4, tail);
    }

    @Override
    public double at(double u) {
        double ratio = u / reach;
        return atSquare(ratio * ratio);
    }

    double atSquare(double s) {
        return s < knot ? a0 + a1 * s : s < 1 ? c0 + s * (c1 + s * (c2 + s * (c3 + s * c4))) : tail;
    }

    @Override
    public Polynomial times(double f) {
        return new Polynomial(reach, knot, f * a0, f * a1, f * c0, f * c1, f * c2, f * c3, f * c4, f * tail);
    }
}
