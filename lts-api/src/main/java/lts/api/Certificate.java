package lts.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What a solver can say about the quality of its answer. Immutable. */
public final class Certificate {
    /** The claims, from the weakest to the strongest. */
    public enum Kind {
        /** No claim. */
        NONE,
        /** The answer is a fixed point of the estimator's local step. */
        STEP_STABLE,
        /** No exchange of one kept row for one trimmed row lowers the objective. */
        SWAP_STABLE,
        /** The lower bound holds for all coefficients whose slopes lie in the stated box. */
        BOUNDED_IN_BOX,
        /** The lower bound holds for all coefficients. */
        BOUNDED,
        /** No coefficients have an objective lower by more than a relative 1e-9. */
        OPTIMAL;

        /** Returns the name used in reports, such as {@code swap-stable}. */
        public String id() {
            return Parameter.text(this);
        }
    }

    /**
     * The slopes for which a bound holds: one interval for each coefficient other than the intercept.
     *
     * @param lower the lower ends
     * @param upper the upper ends
     * @param h the coverage to which the lower bound refers
     * @param reducedH the coverage, at most h, at which the fit was compared with that bound
     */
    public record Box(List<Double> lower, List<Double> upper, int h, int reducedH) {
        /** Copies the lists. */
        public Box {
            lower = List.copyOf(lower);
            upper = List.copyOf(upper);
        }
    }

    /**
     * The evidence of a multistart search. It is statistical, and proves nothing.
     *
     * @param starts the candidates sampled: m in Flores's equation 8
     * @param refined the starts that were followed all the way to a local minimum
     * @param minima the distinct local minima that those and any other starts reached: w in equation 8
     * @param hits the starts that led to the answer
     */
    public record Multistart(long starts, long refined, int minima, long hits) {
        /** Returns Flores's (m &minus; w &minus; 1)/(m &minus; 1), which is defined for 1 &le; w &le; m &minus; 2. */
        public OptionalDouble posterior() {
            return minima >= 1 && minima <= starts - 2
                    ? OptionalDouble.of((starts - minima - 1.0) / (starts - 1))
                    : OptionalDouble.empty();
        }
    }

    private final Kind kind;
    private final double lowerBound;
    private final @Nullable Box box;
    private final @Nullable Multistart multistart;
    private final boolean stoppedEarly;
    private final @Nullable String startKind;
    private final double cleanChance;

    private Certificate(Kind kind, double lowerBound, @Nullable Box box) {
        this.kind = kind;
        this.lowerBound = lowerBound;
        this.box = box;
        this.multistart = null;
        this.stoppedEarly = false;
        this.startKind = null;
        this.cleanChance = Double.NaN;
    }

    private Certificate(
            Certificate claim,
            @Nullable Multistart multistart,
            boolean stoppedEarly,
            @Nullable String startKind,
            double cleanChance) {
        this.kind = claim.kind;
        this.lowerBound = claim.lowerBound;
        this.box = claim.box;
        this.multistart = multistart;
        this.stoppedEarly = stoppedEarly;
        this.startKind = startKind;
        this.cleanChance = cleanChance;
    }

    /** Returns a certificate without a bound: of kind none, step-stable or swap-stable. */
    public static Certificate of(Kind kind) {
        if (kind.compareTo(Kind.SWAP_STABLE) > 0) {
            throw new IllegalArgumentException("a certificate of kind " + kind.id() + " needs a lower bound");
        }
        return new Certificate(kind, Double.NaN, null);
    }

    /** Returns a proof of optimality, with the bound that was proved. */
    public static Certificate optimal(double lowerBound) {
        return new Certificate(Kind.OPTIMAL, finite(lowerBound), null);
    }

    /** Returns a bound that holds for all coefficients. */
    public static Certificate bounded(double lowerBound) {
        return new Certificate(Kind.BOUNDED, finite(lowerBound), null);
    }

    /** Returns a bound that holds only for slopes in a box. */
    public static Certificate boundedInBox(double lowerBound, Box box) {
        return new Certificate(Kind.BOUNDED_IN_BOX, finite(lowerBound), Objects.requireNonNull(box));
    }

    private static double finite(double lowerBound) {
        if (!Double.isFinite(lowerBound)) {
            throw new IllegalArgumentException("a lower bound must be finite, not " + lowerBound);
        }
        return lowerBound;
    }

    /** Returns this certificate with the evidence of a multistart search. */
    public Certificate withMultistart(Multistart evidence) {
        return new Certificate(this, evidence, stoppedEarly, startKind, cleanChance);
    }

    /** Returns this certificate with a note on whether a limit or a cancellation cut the work short. */
    public Certificate withStoppedEarly(boolean stopped) {
        return new Certificate(this, multistart, stopped, startKind, cleanChance);
    }

    /** Returns this certificate with the id of the kind of start that led to the answer. */
    public Certificate withStartKind(String id) {
        return new Certificate(this, multistart, stoppedEarly, Objects.requireNonNull(id), cleanChance);
    }

    /** Returns this certificate with the chance that some random start was free of outliers, were there very many. */
    public Certificate withCleanChance(double chance) {
        return new Certificate(this, multistart, stoppedEarly, startKind, chance);
    }

    /** Returns the kind of start that led to the answer: a {@link StartKind}'s id, {@code random}, {@code own} or {@code warm}. */
    public Optional<String> startKind() {
        return Optional.ofNullable(startKind);
    }

    /** Returns the chance that some random start was free of outliers, were 40% of the rows bad, or all that are trimmed. */
    public OptionalDouble cleanChance() {
        return Double.isNaN(cleanChance) ? OptionalDouble.empty() : OptionalDouble.of(cleanChance);
    }

    /**
     * Returns the {@linkplain Multistart#posterior posterior} that every minimum has been seen, unless a clean start was less
     * likely than not: the formula cannot tell starts that agree from starts that were all fooled.
     */
    public OptionalDouble posterior() {
        return multistart == null || cleanChance < 0.5 ? OptionalDouble.empty() : multistart.posterior();
    }

    /** Returns the claim. */
    public Kind kind() {
        return kind;
    }

    /** Returns the bound on the objective, for the kinds bounded-in-box, bounded and optimal. */
    public OptionalDouble lowerBound() {
        return Double.isNaN(lowerBound) ? OptionalDouble.empty() : OptionalDouble.of(lowerBound);
    }

    /** Returns the box, for the kind bounded-in-box. */
    public Optional<Box> box() {
        return Optional.ofNullable(box);
    }

    /** Returns the evidence of a multistart search, if there was one. */
    public Optional<Multistart> multistart() {
        return Optional.ofNullable(multistart);
    }

    /** Returns true if a limit or a cancellation cut the work short. The claim holds all the same. */
    public boolean stoppedEarly() {
        return stoppedEarly;
    }

    @Override
    public String toString() {
        return kind.id()
                + (Double.isNaN(lowerBound) ? "" : ", lower bound " + lowerBound)
                + (stoppedEarly ? ", stopped early" : "");
    }
}
