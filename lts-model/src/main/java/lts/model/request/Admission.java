package lts.model.request;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lts.api.BadInputException;
import lts.api.SolverInfo;
import lts.api.Trait;

/** The one table of what a request may not ask of a solver. It is consulted before any work is done. */
public enum Admission {
    FAMILY_CURVE("a curve has normal errors, and takes no family"),
    FAMILY_WEIGHTS(
            "the family %f takes no prior weights. Write trials as cbind(yes, no), and an exposure as offset(log(t)); or choose the family gaussian"),
    FAMILY_ABSORBED(
            "the family %f cannot absorb factors, as the effects of small levels would bias it. Make them terms of the formula, or choose the family gaussian"),
    FAMILY_SPREAD(
            "the family %f has its own variance function; name no terms of the spread, or choose the family gaussian"),
    FAMILY_SEARCH(
            "the family %f has one estimator and one solver, which trim no fixed share; choose no solver, h, alpha or start"),
    CURVE_ABSORBED(
            "a curve cannot absorb factors; fit it to each group, or give each level a parameter in the formula"),
    CURVE_ERRORS("for a curve, only the estimator auto has bootstrap, clustered or hac errors, and %s has none"),
    WEIGHTS("the estimator %s cannot take prior weights; leave them out"),
    ABSORBED("the estimator %s cannot absorb factors; use auto, mm or smdm"),
    BOOTSTRAP("the estimator %s has no bootstrap errors; use auto, s, tau, mm or smdm"),
    CLUSTERS("the estimator %s has no clustered errors; use auto, s, tau, mm or smdm"),
    SERIAL("the estimator %s has no hac errors; use auto or mm"),
    SERIAL_GROUPS(
            "hac errors are for one series; for rows in groups, clusters alone allow for any correlation within them"),
    SPREAD("only the estimator auto weighs the rows by their spread; use it, or name no terms of the spread"),
    SHRUNK_AUTO("auto ends with least squares, which would undo the penalty of %s; name only one of the two"),
    BOOTSTRAP_OF_LEVELS(
            "with absorbed factors the bootstrap must draw whole clusters; name a column for them, such as an absorbed one"),
    WARM_COMPARISON("a warm start suits only one model, so it cannot serve to compare several"),
    SHRUNK_COMPARISON("an estimator with a penalty selects its own terms, and has no tests; use mm"),
    SELECTION(
            "terms cannot be selected: it takes a fit that ends with an M-step, as one of mm does, or auto; the estimator %s has none"),
    ABSORBED_SELECTION("terms cannot be selected: the M-step cannot be run again with absorbed factors");

    private final String message;

    Admission(String message) {
        this.message = message;
    }

    private boolean refuses(Request request, Set<Trait> traits, String solver) {
        boolean bootstrap = request.get(Choice.ERRORS).orElse("").equals("bootstrap");
        boolean serial = request.get(Choice.ERRORS).orElse("").equals("hac");
        boolean selects = request.get(Choice.SELECTS).orElse(false);
        return switch (this) {
            case FAMILY_CURVE -> request.isGeneralised() && request.has(Choice.CURVE);
            case FAMILY_WEIGHTS -> request.isGeneralised() && request.has(Choice.WEIGHTS);
            case FAMILY_ABSORBED -> request.isGeneralised() && request.has(Choice.ABSORBED);
            case FAMILY_SPREAD -> request.isGeneralised() && request.has(Choice.SPREAD);
            case FAMILY_SEARCH ->
                request.isGeneralised()
                        && (request.has(Choice.H)
                                || request.has(Choice.ALPHA)
                                || request.settings().warmStart().isPresent()
                                || !request.get(Choice.SOLVER).orElse(solver).equals(solver));
            case CURVE_ABSORBED -> request.has(Choice.CURVE) && request.has(Choice.ABSORBED);
            case CURVE_ERRORS ->
                request.has(Choice.CURVE)
                        && (bootstrap || serial || request.has(Choice.CLUSTER))
                        && !traits.contains(Trait.LINEARISES);
            case WEIGHTS -> request.has(Choice.WEIGHTS) && !traits.contains(Trait.WEIGHTS);
            case ABSORBED -> request.has(Choice.ABSORBED) && !traits.contains(Trait.ABSORBS);
            case BOOTSTRAP -> bootstrap && !traits.contains(Trait.LINEARISES);
            case CLUSTERS -> request.has(Choice.CLUSTER) && !traits.contains(Trait.LINEARISES);
            case SERIAL -> serial && !traits.contains(Trait.LINEARISES);
            case SERIAL_GROUPS -> serial && (request.has(Choice.CLUSTER) || request.has(Choice.ABSORBED));
            case SPREAD -> request.has(Choice.SPREAD) && !request.isAuto();
            case SHRUNK_AUTO -> request.isAuto() && (traits.contains(Trait.SHRINKS) || traits.contains(Trait.WIDE));
            case BOOTSTRAP_OF_LEVELS -> bootstrap && request.has(Choice.ABSORBED) && !request.has(Choice.CLUSTER);
            case WARM_COMPARISON ->
                request.has(Choice.SELECTS) && request.settings().warmStart().isPresent();
            case SHRUNK_COMPARISON -> request.has(Choice.SELECTS) && traits.contains(Trait.SHRINKS);
            case SELECTION -> selects && !traits.contains(Trait.M_STEP);
            case ABSORBED_SELECTION -> selects && request.has(Choice.ABSORBED);
        };
    }

    /** Throws the first refusal that applies. */
    public static void check(Request request, SolverInfo solver) {
        Optional<Admission> broken = firstBroken(request, solver);
        if (broken.isPresent()) {
            throw broken.get().refusal(solver, request.get(Choice.FAMILY).orElse(""));
        }
        solver.check(request.settings());
    }

    /** Returns true if no rule refuses a request. */
    public static boolean allows(Request request, SolverInfo solver) {
        return firstBroken(request, solver).isEmpty();
    }

    private static Optional<Admission> firstBroken(Request request, SolverInfo solver) {
        Set<Trait> traits = new HashSet<>(solver.traits());
        // The refit of auto brings these, whatever it starts from.
        traits.addAll(request.isAuto() ? List.of(Trait.LINEARISES, Trait.M_STEP) : List.of());
        for (Admission rule : values()) {
            if (rule.refuses(request, traits, solver.id())) {
                return Optional.of(rule);
            }
        }
        return Optional.empty();
    }

    /** Returns this rule's error, also for a solver that declared nothing and turns out to lack what was presumed. */
    public BadInputException refusal(SolverInfo solver) {
        return refusal(solver, "");
    }

    private BadInputException refusal(SolverInfo solver, String family) {
        return new BadInputException(message.replace("%s", solver.estimator()).replace("%f", family));
    }
}
