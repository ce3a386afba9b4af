package lts.scale.family;

import java.util.Optional;
import java.util.OptionalDouble;
import lts.api.RhoFamily;

/** A family with published constants for the usual targets: a breakdown point of 50% and an efficiency of 95%. */
public abstract class BuiltInFamily implements RhoFamily {
    public static final double USUAL_BREAKDOWN = 0.5;
    public static final double USUAL_EFFICIENCY = 0.95;

    /**
     * The constants of the design-adaptive scale for the 95% efficient member (Koller and Stahel 2011): a residual of
     * leverage h has the standard deviation &tau; = (1 &minus; gh)&radic;(1 &minus; fh).
     *
     * @param kappa E wu&sup2;/E w as robustbase integrates it, on ten nodes; up to 0.8% from the exact value
     */
    public record Adaptive(double f, double g, double kappa) {}

    /** Stands for a constant that is not published, and is solved for. */
    static final double SOLVED = Double.NaN;

    private final String id;
    private final String description;
    private final double forBreakdown;
    private final double forEfficiency;
    private final Adaptive adaptive;

    BuiltInFamily(String id, String description, double forBreakdown, double forEfficiency, Adaptive adaptive) {
        this.id = id;
        this.description = description;
        this.forBreakdown = forBreakdown;
        this.forEfficiency = forEfficiency;
        this.adaptive = adaptive;
    }

    /** Returns the published constants of a family's design-adaptive scale at an efficiency, if there are any. */
    public static Optional<Adaptive> adaptive(RhoFamily family, double efficiency) {
        return family instanceof BuiltInFamily known && efficiency == USUAL_EFFICIENCY
                ? Optional.of(known.adaptive)
                : Optional.empty();
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final OptionalDouble publishedForBreakdown(double breakdown) {
        return published(breakdown == USUAL_BREAKDOWN, forBreakdown);
    }

    @Override
    public final OptionalDouble publishedForEfficiency(double efficiency) {
        return published(efficiency == USUAL_EFFICIENCY, forEfficiency);
    }

    private static OptionalDouble published(boolean usual, double c) {
        return usual && !Double.isNaN(c) ? OptionalDouble.of(c) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return id + ": " + description;
    }
}
