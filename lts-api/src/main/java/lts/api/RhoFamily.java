package lts.api;

import java.util.OptionalDouble;

/**
 * The service that supplies a &rho; function to S, tau and MM. It gives one member of the family; the others are
 * &rho;(u/c), and lts solves for the c that a breakdown point or an efficiency needs. &rho; must be even, rise from
 * &rho;(0) = 0 to a finite limit, and have &psi;(u)/u falling in |u|. Its height does not matter. Implementations are
 * stateless, and the methods are called only with u &ge; 0.
 */
public interface RhoFamily {
    /** Returns the value of the parameter {@code rho} that chooses it: lower-case letters, digits and hyphens. */
    String id();

    /** Returns one line on the function. */
    String description();

    /** Returns &rho;(u). */
    double rho(double u);

    /** Returns &psi;(u) = &rho;&prime;(u). */
    double psi(double u);

    /** Returns &psi;&prime;(u). */
    double psiPrime(double u);

    /** Returns a published c for an M-scale with this breakdown point, to agree with other programs digit for digit. */
    default OptionalDouble publishedForBreakdown(double breakdown) {
        return OptionalDouble.empty();
    }

    /** Returns a published c for an M-estimator with this efficiency. */
    default OptionalDouble publishedForEfficiency(double efficiency) {
        return OptionalDouble.empty();
    }
}
