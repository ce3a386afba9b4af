package lts.scale.family;

import lts.linalg.kernel.Polynomial;
import lts.search.residuals.Rho;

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

    /** Returns the member that reaches 1 at c. */
    public final Rho member(double c) {
        return Rho.of(shape, c);
    }

    @Override
    public final double rho(double u) {
        return shape.at(u);
    }

    @Override
    public final double psi(double u) {
        return u < 1 ? u * member(1).weight().at(u) : 0;
    }

    @Override
    public final double psiPrime(double u) {
        return member(1).curvature().at(u);
    }
}
