package lts.linalg.kernel;

import java.io.Serializable;

/**
 * A piecewise polynomial in s = (u/reach)&sup2;, which is the form of both rho functions and of all their derivatives:
 * a0 + a1 s below the knot, c0 + c1 s + ... + c4 s<sup>4</sup> from there to 1, and a constant beyond.
 */
public record Curve(
        double reach,
        double knot,
        double a0,
        double a1,
        double c0,
        double c1,
        double c2,
        double c3,
        double c4,
        double beyond)
        implements Serializable {
    /** Returns the value at u; NaN counts as beyond the reach. */
    public double at(double u) {
        double ratio = u / reach;
        return atSquare(ratio * ratio);
    }

    double atSquare(double s) {
        return s < knot ? a0 + a1 * s : s < 1 ? c0 + s * (c1 + s * (c2 + s * (c3 + s * c4))) : beyond;
    }

    public Curve times(double f) {
        return new Curve(reach, knot, f * a0, f * a1, f * c0, f * c1, f * c2, f * c3, f * c4, f * beyond);
    }
}
