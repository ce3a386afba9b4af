package lts.scale.steps;

import java.util.List;
import java.util.OptionalDouble;
import lts.api.Parameter;
import lts.api.RhoFamily;
import lts.api.Settings;
import lts.scale.family.Bisquare;
import lts.scale.family.BuiltInFamily;
import lts.scale.family.Lqq;
import lts.scale.family.Optimal;
import lts.scale.rho.Adaptation;
import lts.scale.rho.Shape;
import lts.scale.rho.Tuning;
import lts.search.residuals.MScale;
import lts.search.residuals.Rho;
import org.jspecify.annotations.Nullable;

/**
 * One of S, tau, MM and SMDM with its constants, for any number of rows.
 *
 * @param second for tau its second function, and for MM and SMDM that of the M-step; for S the same as the first
 * @param consistency for tau, b&#8322;
 * @param discountsP whether the M-scale divides by n &minus; p, as robustbase does, or by n, as the papers do
 * @param adaptation for SMDM, the constants of its D step
 */
public record Estimator(
        Kind kind,
        Rho first,
        double breakdown,
        Rho second,
        double consistency,
        boolean discountsP,
        @Nullable Adaptation adaptation) {
    /** The estimators. */
    public enum Kind {
        S,
        TAU,
        MM,
        SMDM;

        /** Returns true if the estimator goes on from its S start by an M-step. */
        public boolean hasMStep() {
            return this == MM || this == SMDM;
        }
    }

    private enum Divisor {
        N_P,
        N
    }

    private static final Parameter<Double> BREAKDOWN =
            Parameter.number("breakdown", 0.5, 0.01, 0.5, "breakdown point of the M-scale");
    private static final Parameter<Double> EFFICIENCY =
            Parameter.number("efficiency", 0.95, 0.3, 0.999, "efficiency at the normal");

    private static RhoFamily defaultFamily(Kind kind) {
        return kind == Kind.TAU ? new Optimal() : kind == Kind.SMDM ? new Lqq() : new Bisquare();
    }

    private static Parameter<String> family(Kind kind) {
        return Parameter.ids(
                "rho",
                defaultFamily(kind).id(),
                "bisquare|optimal|lqq|hampel|welsh|ggw, or a plugin's",
                "family of the rho functions");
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
        // The default needs no discovery, which takes longer than a small fit.
        RhoFamily family = settings.parameters().containsKey(family(kind).name())
                ? settings.solvers().rhoFamily(settings.get(family(kind)))
                : defaultFamily(kind);
        Shape shape = new Shape(family);
        double breakdown = settings.get(BREAKDOWN);
        double efficiency = settings.get(EFFICIENCY);
        boolean discountsP = settings.get(divisor(kind)) == Divisor.N_P;
        OptionalDouble c1 = family.publishedForBreakdown(breakdown);
        Rho first = c1.isPresent() ? shape.member(c1.getAsDouble()) : Tuning.forBreakdown(shape, breakdown);
        if (kind == Kind.S) {
            return new Estimator(kind, first, breakdown, first, 1, discountsP, null);
        }
        if (kind == Kind.TAU) {
            boolean published =
                    family instanceof Optimal && c1.isPresent() && efficiency == BuiltInFamily.USUAL_EFFICIENCY;
            Rho second = published ? shape.member(Optimal.FOR_TAU) : Tuning.forTauEfficiency(shape, first, efficiency);
            return new Estimator(
                    kind,
                    first,
                    breakdown,
                    second,
                    published ? Optimal.TAU_CONSISTENCY : Tuning.expected(second),
                    discountsP,
                    null);
        }
        OptionalDouble c2 = family.publishedForEfficiency(efficiency);
        Rho second = c2.isPresent() ? shape.member(c2.getAsDouble()) : Tuning.forEfficiency(shape, efficiency);
        // An M-step that rejects sooner than the S-estimator would lose its breakdown point.
        Rho kept = second.c() < first.c() ? first : second;
        return new Estimator(
                kind,
                first,
                breakdown,
                kept,
                1,
                discountsP,
                kind != Kind.SMDM
                        ? null
                        : second.c() < first.c() ? Adaptation.solve(kept) : Adaptation.of(family, efficiency, kept));
    }

    /** Returns what the search minimises for a problem of this size. */
    public Objective.Global objective(long rows, int p) {
        MScale scale = new MScale(first, breakdown * (double) (rows - (discountsP ? p : 0)));
        return kind == Kind.TAU ? new Objective.Tau(scale, second, consistency) : new Objective.S(scale);
    }
}
