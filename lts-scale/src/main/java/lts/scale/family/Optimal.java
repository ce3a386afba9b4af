package lts.scale.family;

import lts.linalg.kernel.Polynomial;

/**
 * The polynomial approximation to Yohai and Zamar's optimal function, as in fast-tau (Salibian-Barrera, Willems and Zamar
 * 2008). It is published in t = 3u: t&sup2;/2 up to t = 2, a quartic in t&sup2; up to t = 3, and then 3.25.
 */
public final class Optimal extends PolynomialFamily {
    private static final double FOR_BREAKDOWN = 3 * 0.4046;
    private static final Adaptive ADAPTIVE = new Adaptive(0.94735878, 0.09444537, 0.9361829);
    private static final double HEIGHT = 3.25;
    private static final Polynomial SHAPE = Polynomial.zero(1)
            .withCore(4.0 / 9, 0, 4.5)
            .withShoulder(1.792, -0.972 * 9, 0.432 * 81, -0.052 * 729, 0.002 * 6561)
            .withTail(HEIGHT)
            .times(1 / HEIGHT);

    /** The published c of the second function of tau, at the usual breakdown point and efficiency. */
    public static final double FOR_TAU = 3 * 1.09;

    /** The published mean of that function at the normal. */
    public static final double TAU_CONSISTENCY = 0.1278;

    public Optimal() {
        super("optimal", "Yohai and Zamar's optimal function, as a polynomial", FOR_BREAKDOWN, SOLVED, ADAPTIVE, SHAPE);
    }
}
