package lts.scale.steps;

import java.util.List;
import lts.api.Parameter;
import lts.api.Settings;
import lts.scale.rho.Rho;
import lts.scale.rho.Tuning;

/**
 * One of S, tau and MM with its constants, for any number of rows.
 *
 * @param second for tau its second function, and for MM that of the M-step; for S the same as the first
 * @param consistency for tau, b&#8322;
 * @param discountsP whether the M-scale divides by n &minus; p, as robustbase does, or by n, as the papers do
 */
public record Estimator(Kind kind, Rho first, double breakdown, Rho second, double consistency, boolean discountsP) {
    /** The estimators. */
    public enum Kind {
        S,
        TAU,
        MM
    }

    private enum Divisor {
        N_P,
        N
    }

    private static final Parameter<Double> BREAKDOWN =
            Parameter.number("breakdown", 0.5, 0.01, 0.5, "breakdown point of the M-scale");
    private static final Parameter<Double> EFFICIENCY =
            Parameter.number("efficiency", 0.95, 0.3, 0.999, "efficiency at the normal");

    private static Parameter<Rho.Family> family(Kind kind) {
        return Parameter.choice(
                "rho", kind == Kind.TAU ? Rho.Family.OPTIMAL : Rho.Family.BISQUARE, "shape of the rho functions");
    }

    private static Parameter<Divisor> divisor(Kind kind) {
        return Parameter.choice(
                "divisor", kind == Kind.TAU ? Divisor.N : Divisor.N_P, "divisor in the M-scale's equation");
    }

    /** Returns the parameters that {@link #of} reads. */
    public static List<Parameter<?>> parameters(Kind kind) {
        return kind == Kind.S
                ? List.of(family(kind), BREAKDOWN, divisor(kind))
                : List.of(family(kind), BREAKDOWN, EFFICIENCY, divisor(kind));
    }

    /** Solves for the constants. The defaults are the published ones, digit for digit, so that results can be compared. */
    public static Estimator of(Kind kind, Settings settings) {
        Rho.Family family = settings.get(family(kind));
        double breakdown = settings.get(BREAKDOWN);
        double efficiency = settings.get(EFFICIENCY);
        boolean bisquare = family == Rho.Family.BISQUARE;
        boolean discountsP = settings.get(divisor(kind)) == Divisor.N_P;
        Rho first = breakdown == 0.5
                ? family.reaching(bisquare ? 1.54764 : 3 * 0.4046)
                : Tuning.forBreakdown(family, breakdown);
        if (kind == Kind.TAU) {
            boolean published = !bisquare && breakdown == 0.5 && efficiency == 0.95;
            Rho second = published ? family.reaching(3 * 1.09) : Tuning.forTauEfficiency(family, first, efficiency);
            return new Estimator(
                    kind, first, breakdown, second, published ? 0.1278 : Tuning.expected(second), discountsP);
        }
        Rho second = kind == Kind.S
                ? first
                : bisquare && efficiency == 0.95 ? family.reaching(4.685061) : Tuning.forEfficiency(family, efficiency);
        // An M-step that rejects sooner than the S-estimator would lose its breakdown point.
        return new Estimator(
                kind, first, breakdown, second.value().reach() < first.value().reach() ? first : second, 1, discountsP);
    }

    /** Returns what the search minimises on so many rows. */
    public Objective.Global objective(long rows, int p) {
        MScale scale = new MScale(first, breakdown * (double) (rows - (discountsP ? p : 0)));
        return kind == Kind.TAU ? new Objective.Tau(scale, second, consistency) : new Objective.S(scale);
    }
}
