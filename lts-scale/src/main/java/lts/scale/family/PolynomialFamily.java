package lts.scale.family;

import lts.linalg.kernel.Polynomial;

/** A family whose members, and all their derivatives, are {@link Polynomial}s. The member with c = 1 reaches 1 at u = 1. */
public abstract class PolynomialFamily extends BuiltInFamily {
    private final Polynomial shape;

    PolynomialFamily(
            String id,
            String description,
            double forBreakdown,
            double forEfficiency,
            Adaptive adaptive,
            Polynomial shape) {
        super(id, description, forBreakdown, forEfficiency, adaptive);
        this.shape = shape;
    }

    /** Returns &rho; of the member that reaches 1 at c. */
    public final Polynomial value(double c) {
        return shape.reaching(c);
    }

    /** Returns its &rho;&prime;(u)/u, which is 2/c&sup2; times the derivative in s. */
    public final Polynomial weight(double c) {
        return Polynomial.zero(c)
                .withCore(shape.knot(), shape.a1(), 0)
                .withShoulder(shape.c1(), 2 * shape.c2(), 3 * shape.c3(), 4 * shape.c4(), 0)
                .times(2 / (c * c));
    }

    /** Returns its u&rho;&prime;(u), in which s<sup>k</sup> gains the factor 2k. */
    public final Polynomial moment(double c) {
        return Polynomial.zero(c)
                .withCore(shape.knot(), 0, shape.a1())
                .withShoulder(0, shape.c1(), 2 * shape.c2(), 3 * shape.c3(), 4 * shape.c4())
                .times(2);
    }

    /** Returns its &rho;&Prime;(u), in which s<sup>k</sup> becomes 2k(2k &minus; 1)s<sup>k&minus;1</sup>/c&sup2;. */
    public final Polynomial curvature(double c) {
        return Polynomial.zero(c)
                .withCore(shape.knot(), shape.a1(), 0)
                .withShoulder(shape.c1(), 6 * shape.c2(), 15 * shape.c3(), 28 * shape.c4(), 0)
                .times(2 / (c * c));
    }

    @Override
    public final double rho(double u) {
        return shape.at(u);
    }

    @Override
    public final double psi(double u) {
        return u < 1 ? u * weight(1).at(u) : 0;
    }

    @Override
    public final double psiPrime(double u) {
        return curvature(1).at(u);
    }
}
