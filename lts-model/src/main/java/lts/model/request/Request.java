package lts.model.request;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import lts.api.BadInputException;
import lts.api.CurveShape;
import lts.api.Settings;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.api.Solvers;
import lts.model.family.Family;
import org.jspecify.annotations.Nullable;

/** The choices that were made for a fit, with the solvers to choose from and their settings. Immutable. */
public record Request(Solvers solvers, Settings settings, Map<Choice<?>, Object> choices) {
    /** The estimator that is no solver's, but a refit after any. */
    public static final String AUTO = "auto";

    private static final String CLEAN_START = "clean-start";

    /** Returns this request with a choice made or, for null, withdrawn. */
    public <T> Request with(Choice<T> choice, @Nullable T value) {
        Map<Choice<?>, Object> next = new LinkedHashMap<>(choices);
        next.compute(choice, (key, old) -> value);
        return new Request(solvers, settings, Collections.unmodifiableMap(next));
    }

    public Request with(Settings next) {
        return new Request(solvers, next, choices);
    }

    @SuppressWarnings("unchecked") // Only with() adds a value.
    public <T> Optional<T> get(Choice<T> choice) {
        return Optional.ofNullable((T) choices.get(choice));
    }

    public boolean has(Choice<?> choice) {
        return choices.containsKey(choice);
    }

    /** Returns the settings with the providers in which a solver looks up its starts and its &rho;. */
    public Settings forSolver() {
        return settings.withSolversIfAbsent(solvers);
    }

    /** Returns this request with a solver told that a clean start is enough, if it can be, unless its parameters were set. */
    public Request fromCleanStart(SolverInfo solver) {
        return settings.parameters().isEmpty()
                        && solver.parameters().stream()
                                .anyMatch(own -> own.name().equals(CLEAN_START))
                ? with(settings.with(CLEAN_START, true))
                : this;
    }

    /** Tells whether the estimator is {@link #AUTO}, as a curve's is by default. A plugin that has taken that id keeps it. */
    public boolean isAuto() {
        if (has(Choice.CURVE)) {
            return get(Choice.ESTIMATOR).orElse(AUTO).equals(AUTO);
        }
        return AUTO.equals(choices.get(Choice.ESTIMATOR))
                && solvers.all().stream()
                        .noneMatch(solver -> solver.info().estimator().equals(AUTO));
    }

    /** Returns the solver that was named, or else the estimator's default. */
    public Solver solver() {
        String usual = has(Choice.ABSORBED) || (has(Choice.SELECTS) && !isAuto()) ? "mm" : "lts";
        Optional<String> wanted = isAuto() ? Optional.empty() : get(Choice.ESTIMATOR);
        Solver solver = get(Choice.SOLVER).map(solvers::get).orElseGet(() -> defaultFor(wanted.orElse(usual)));
        String computed = solver.info().estimator();
        if (!wanted.orElse(computed).equals(computed)) {
            throw new BadInputException("solver '" + solver.info().id() + "' computes the estimator '" + computed
                    + "', not '" + wanted.get() + "'; name only one of the two");
        }
        // The default goes by its heuristic's name, and adds only the proofs to that.
        return has(Choice.REGRESS) ? solvers.get(solver.info().id()) : solver;
    }

    /** Returns this request for another named shape; empty if it holds or shares parameters, which that would not have. */
    public Optional<Request> withShape(CurveShape shape) {
        return get(Choice.CURVE)
                .filter(curve -> curve.fixed().isEmpty() && curve.each() == null)
                .map(curve ->
                        with(Choice.CURVE, new CurveChoice(all -> shape, null)).with(Choice.DERIVED, null));
    }

    /** Returns the family that was named or chosen, or else the Gaussian. */
    public Family family() {
        return get(Choice.FAMILY).map(id -> Family.named(id, solvers)).orElse(Family.GAUSSIAN);
    }

    /** Returns true if the model is a generalised linear one. */
    public boolean isGeneralised() {
        return get(Choice.FAMILY).filter(id -> !id.equals(Family.GAUSSIAN.id())).isPresent();
    }

    /** Returns this request for the answer alone, which is that of {@link #AUTO}. */
    public Request regressing() {
        String estimator = get(Choice.ESTIMATOR).orElse(AUTO);
        if (!estimator.equals(AUTO)) {
            throw new BadInputException(
                    isGeneralised()
                            ? "the family " + get(Choice.FAMILY).orElseThrow() + " has only the estimator auto; for "
                                    + estimator + ", use fit and the family gaussian"
                            : "regress is the estimator auto; for " + estimator + ", use fit");
        }
        return with(Choice.ESTIMATOR, AUTO).with(Choice.REGRESS, true);
    }

    private Solver defaultFor(String estimator) {
        Set<String> known = new TreeSet<>(List.of(AUTO));
        solvers.all().forEach(solver -> known.add(solver.info().estimator()));
        if (!known.contains(estimator)) {
            throw BadInputException.unknown("estimator", estimator, known);
        }
        return solvers.defaultFor(estimator);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        choices.forEach((choice, value) -> text.append(choice.name() + "=" + value + ", "));
        return text + "settings=" + settings;
    }
}
