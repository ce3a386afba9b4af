package lts.scale.rho;

import java.io.Serializable;
import lts.linalg.kernel.Curve;

/**
 * A rho function, scaled to rise from 0 to 1, with the derivatives that the steps need.
 *
 * @param value &rho;(u)
 * @param weight &rho;&prime;(u)/u
 * @param moment u&rho;&prime;(u)
 * @param curvature &rho;&Prime;(u)
 */
public record Rho(Curve value, Curve weight, Curve moment, Curve curvature) implements Serializable {
    /** The shapes. */
    public enum Family {
        /** Tukey's 1 &minus; (1 &minus; s)&sup3;. */
        BISQUARE,
        /** The polynomial approximation to Yohai and Zamar's optimal function, as in fast-tau. */
        OPTIMAL;

        /** Returns the member that is 1 from the given |u| on. */
        public Rho reaching(double reach) {
            return Rho.of(
                    this == BISQUARE
                            ? new Curve(reach, 0, 0, 0, 0, 3, -3, 1, 0, 1)
                            : new Curve(
                                            reach,
                                            4.0 / 9,
                                            0,
                                            4.5,
                                            1.792,
                                            -0.972 * 9,
                                            0.432 * 81,
                                            -0.052 * 729,
                                            0.002 * 6561,
                                            3.25)
                                    .times(1 / 3.25));
        }
    }

    private static Rho of(Curve f) {
        double reach = f.reach();
        double chain = 2 / (reach * reach);
        return new Rho(
                f,
                new Curve(reach, f.knot(), f.a1(), 0, f.c1(), 2 * f.c2(), 3 * f.c3(), 4 * f.c4(), 0, 0).times(chain),
                new Curve(reach, f.knot(), 0, f.a1(), 0, f.c1(), 2 * f.c2(), 3 * f.c3(), 4 * f.c4(), 0).times(2),
                new Curve(reach, f.knot(), f.a1(), 0, f.c1(), 6 * f.c2(), 15 * f.c3(), 28 * f.c4(), 0, 0).times(chain));
    }
}
