package lts.api;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A solver's description of itself. Immutable. */
public final class SolverInfo {
    private final String id;
    private final String estimator;
    private final String description;
    private final List<Parameter<?>> parameters;
    private final Certificate.Kind certifies;
    private final int priority;
    private final boolean penalised;

    private SolverInfo(
            String id,
            String estimator,
            String description,
            List<Parameter<?>> parameters,
            Certificate.Kind certifies,
            int priority,
            boolean penalised) {
        this.penalised = penalised;
        this.id = id;
        this.estimator = estimator;
        this.description = Objects.requireNonNull(description);
        this.parameters = parameters;
        this.certifies = Objects.requireNonNull(certifies);
        this.priority = priority;
    }

    /**
     * Describes a solver that has no parameters and certifies nothing.
     *
     * @param id lower-case letters, digits and hyphens; unique among the installed solvers
     * @param estimator {@code lts}, {@code s}, {@code tau}, {@code mm}, or a new id of the same form
     * @param description one line
     */
    public static SolverInfo of(String id, String estimator, String description) {
        return new SolverInfo(checkId(id), checkId(estimator), description, List.of(), Certificate.Kind.NONE, 0, false);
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
        List<Parameter<?>> all = new ArrayList<>(parameters);
        all.addAll(more);
        SolverInfo info = new SolverInfo(id, estimator, description, List.copyOf(all), certifies, priority, penalised);
        if (info.parameterNames().size() < all.size()) {
            throw new IllegalArgumentException("solver '" + id + "' declares a parameter twice");
        }
        return info;
    }

    /** Returns this description with the strongest kind of certificate that the solver aims at. */
    public SolverInfo withCertifies(Certificate.Kind kind) {
        return new SolverInfo(id, estimator, description, parameters, kind, priority, penalised);
    }

    /** Returns this description with a priority for {@link Solvers#defaultFor}: 0 unless set, 100 for the defaults. */
    public SolverInfo withPriority(int value) {
        return new SolverInfo(id, estimator, description, parameters, certifies, value, penalised);
    }

    /**
     * Returns this description with the declaration that the estimator has a penalty. It then gets a {@linkplain
     * Problem#penalised problem} that may have more coefficients than rows, no column is dropped as aliased, its
     * coefficients are not refitted, and the conformance suite expects no equivariance.
     */
    public SolverInfo withPenalty() {
        return new SolverInfo(id, estimator, description, parameters, certifies, priority, true);
    }

    /** Tells whether the estimator has a penalty. */
    public boolean isPenalised() {
        return penalised;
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
        for (Parameter<?> parameter : parameters) {
            if (settings.parameters().containsKey(parameter.name())) {
                settings.get(parameter);
            }
        }
    }

    Set<String> parameterNames() {
        Set<String> names = new LinkedHashSet<>();
        for (Parameter<?> parameter : parameters) {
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
        return parameters;
    }

    /** Returns the strongest kind of certificate that it aims at. An exact fit is optimal whoever finds it. */
    public Certificate.Kind certifies() {
        return certifies;
    }

    /** Returns its rank among the solvers of its estimator; the highest is the default. */
    public int priority() {
        return priority;
    }

    @Override
    public String toString() {
        return id + " (" + estimator + "): " + description;
    }
}
