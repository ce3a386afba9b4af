package lts.search.residuals;

import java.io.Serializable;
import lts.linalg.kernel.Polynomial;
import lts.linalg.kernel.RhoCurve;

/**
 * A rho function, scaled to rise from 0 to 1, with the derivatives that the steps need.
 *
 * @param c its tuning constant, by which it is wider than its family's own member
 * @param value &rho;(u)
 * @param weight &rho;&prime;(u)/u
 * @param moment u&rho;&prime;(u)
 * @param curvature &rho;&Prime;(u)
 */
public record Rho(double c, RhoCurve value, RhoCurve weight, RhoCurve moment, RhoCurve curvature)
        implements Serializable {
    /** Tukey's 1 &minus; (1 &minus; u&sup2;)&sup3;, up to u = 1. */
    public static final Polynomial BISQUARE =
            Polynomial.zero(1).withShoulder(0, 3, -3, 1, 0).withTail(1);

    /** The bisquare's tuning constant for a breakdown point of 0.5. */
    public static final double BISQUARE_FOR_BREAKDOWN = 1.54764;

    /** The bisquare's tuning constant for an efficiency of 0.95 at the normal. */
    public static final double BISQUARE_FOR_EFFICIENCY = 4.685061;

    /**
     * Returns a polynomial in s = (u/c)&sup2; with its derivatives. In the weight s<sup>k</sup> becomes
     * 2ks<sup>k&minus;1</sup>/c&sup2;, in the moment 2ks<sup>k</sup>, and in the curvature 2k(2k &minus;
     * 1)s<sup>k&minus;1</sup>/c&sup2;.
     */
    public static Rho of(Polynomial shape, double c) {
        Polynomial slope = Polynomial.zero(c).withCore(shape.knot(), shape.a1(), 0);
        return new Rho(
                c,
                shape.reaching(c),
                slope.withShoulder(shape.c1(), 2 * shape.c2(), 3 * shape.c3(), 4 * shape.c4(), 0)
                        .times(2 / (c * c)),
                Polynomial.zero(c)
                        .withCore(shape.knot(), 0, shape.a1())
                        .withShoulder(0, shape.c1(), 2 * shape.c2(), 3 * shape.c3(), 4 * shape.c4())
                        .times(2),
                slope.withShoulder(shape.c1(), 6 * shape.c2(), 15 * shape.c3(), 28 * shape.c4(), 0)
                        .times(2 / (c * c)));
    }
}
