package lts.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** A solver's description of itself. Immutable. */
public final class SolverInfo {
    /** Filled before it is handed to the constructor, and never changed afterwards. */
    private static final class Claims {
        List<Parameter<?>> parameters = List.of();
        Certificate.Kind certifies = Certificate.Kind.NONE;
        int priority;
        Set<Trait> traits = Set.of();
        double alpha = 0.5;
    }

    /** With a penalty a quarter of the rows are trimmed (Alfons, Croux and Gelper 2013). */
    private static final double PENALISED_ALPHA = 0.75;

    private final String id;
    private final String estimator;
    private final String description;
    private final Claims claims;

    private SolverInfo(String id, String estimator, String description, Claims claims) {
        this.id = id;
        this.estimator = estimator;
        this.description = Objects.requireNonNull(description);
        this.claims = claims;
    }

    private SolverInfo with(Consumer<Claims> change) {
        Claims next = new Claims();
        next.parameters = claims.parameters;
        next.certifies = claims.certifies;
        next.priority = claims.priority;
        next.traits = claims.traits;
        next.alpha = claims.alpha;
        change.accept(next);
        return new SolverInfo(id, estimator, description, next);
    }

    /**
     * Describes a solver that has no parameters and certifies nothing.
     *
     * @param id lower-case letters, digits and hyphens; unique among the installed solvers
     * @param estimator {@code lts}, {@code s}, {@code tau}, {@code mm}, or a new id of the same form
     * @param description one line
     */
    public static SolverInfo of(String id, String estimator, String description) {
        Claims claims = new Claims();
        claims.traits = Trait.presumed(estimator);
        return new SolverInfo(checkId(id), checkId(estimator), description, claims);
    }

    private static String checkId(String id) {
        boolean valid = !id.isEmpty() && id.charAt(0) != '-';
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            valid &= (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-';
        }
        if (!valid) {
            throw new IllegalArgumentException("'" + id + "' is not an id: use lower-case letters, digits and hyphens");
        }
        return id;
    }

    /** Returns this description with more parameters. */
    public SolverInfo withParameters(List<? extends Parameter<?>> more) {
        List<Parameter<?>> all = new ArrayList<>(claims.parameters);
        all.addAll(more);
        SolverInfo info = with(next -> next.parameters = List.copyOf(all));
        if (info.parameterNames().size() < all.size()) {
            throw new IllegalArgumentException("solver '" + id + "' declares a parameter twice");
        }
        return info;
    }

    /** Returns this description with the strongest kind of certificate that the solver aims at. */
    public SolverInfo withCertifies(Certificate.Kind kind) {
        return with(next -> next.certifies = Objects.requireNonNull(kind));
    }

    /** Returns this description with a priority for {@link Solvers#defaultFor}: 0 unless set, 100 for the defaults. */
    public SolverInfo withPriority(int value) {
        return with(next -> next.priority = value);
    }

    /**
     * Returns this description with just these traits. One that declares none has those that its estimator's id implies, is
     * equivariant and refitted, and is asked to do whatever a user wants.
     */
    public SolverInfo withTraits(Collection<Trait> traits) {
        return with(next -> next.traits = traits.isEmpty() ? Set.of() : EnumSet.copyOf(traits));
    }

    /** Returns this description with the share of the rows, from 0.5 to 1, that is kept unless the user sets one; 0.5 at first. */
    public SolverInfo withAlpha(double alpha) {
        if (!(alpha >= 0.5 && alpha <= 1)) {
            throw new IllegalArgumentException("alpha must be between 0.5 and 1, not " + alpha);
        }
        return with(next -> next.alpha = alpha);
    }

    /** Returns this description with the preset for a penalty: the traits {@code WIDE} and {@code SHRINKS} alone, and &alpha; = 0.75. */
    public SolverInfo withPenalty() {
        return withTraits(List.of(Trait.WIDE, Trait.SHRINKS)).withAlpha(PENALISED_ALPHA);
    }

    /** Returns true if the estimator has a penalty, which is the trait {@link Trait#SHRINKS}. */
    public boolean isPenalised() {
        return has(Trait.SHRINKS);
    }

    /** Returns true if the solver has a trait. */
    public boolean has(Trait trait) {
        return claims.traits.contains(trait);
    }

    /** Returns its traits. */
    public Set<Trait> traits() {
        return Collections.unmodifiableSet(claims.traits);
    }

    /** Returns the share of the rows that is kept unless the user sets one. */
    public double alpha() {
        return claims.alpha;
    }

    /**
     * Checks that every parameter in the settings is one of this solver's, and within its range.
     *
     * @throws BadInputException if not
     */
    public void check(Settings settings) {
        for (String name : settings.parameters().keySet()) {
            if (!parameterNames().contains(name)) {
                throw BadInputException.unknown(id + " parameter", name, parameterNames());
            }
        }
        for (Parameter<?> parameter : claims.parameters) {
            if (settings.parameters().containsKey(parameter.name())) {
                settings.get(parameter);
            }
        }
    }

    Set<String> parameterNames() {
        Set<String> names = new LinkedHashSet<>();
        for (Parameter<?> parameter : claims.parameters) {
            names.add(parameter.name());
        }
        return names;
    }

    /** Returns the id by which users choose the solver. */
    public String id() {
        return id;
    }

    /** Returns the id of the estimator that it computes. */
    public String estimator() {
        return estimator;
    }

    /** Returns one line on what it does. */
    public String description() {
        return description;
    }

    /** Returns its parameters. */
    public List<Parameter<?>> parameters() {
        return claims.parameters;
    }

    /** Returns the strongest kind of certificate that it aims at. An exact fit is optimal whoever finds it. */
    public Certificate.Kind certifies() {
        return claims.certifies;
    }

    /** Returns its rank among the solvers of its estimator; the highest is the default. */
    public int priority() {
        return claims.priority;
    }

    @Override
    public String toString() {
        return id + " (" + estimator + "): " + description;
    }
}
