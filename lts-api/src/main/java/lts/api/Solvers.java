package lts.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The installed solvers, subset minimizers, kinds of start, &rho; families, curve solvers, shapes and families of responses.
 * Immutable. A provider that fails to load is
 * left out and named in {@link #problems}; an id that two providers claim is served by neither, as a silent choice could be
 * the wrong one.
 */
public final class Solvers {
    private final Providers<Solver> solvers;
    private final Providers<SubsetMinimizer> minimizers;
    private final Providers<StartKind> startKinds;
    private final Providers<RhoFamily> rhoFamilies;
    private final Providers<CurveSolver> curveSolvers;
    private final Providers<CurveShape> shapes;
    private final Providers<ResponseFamily> families;

    // A copy is filled before it is handed out, and never changed afterwards.
    private final Set<Path> jars = new HashSet<>();
    private final List<String> problems = new ArrayList<>();

    private Solvers() {
        solvers = new Providers<>(Solver.class, "solver", Solver::info);
        minimizers = new Providers<>(SubsetMinimizer.class, "subset minimizer", SubsetMinimizer::info);
        startKinds = new Providers<>(
                StartKind.class, "start kind", kind -> SolverInfo.of(kind.id(), "start", kind.description()));
        rhoFamilies = new Providers<>(
                RhoFamily.class, "rho function", family -> SolverInfo.of(family.id(), "rho", family.description()));
        curveSolvers = new Providers<>(CurveSolver.class, "curve solver", CurveSolver::info);
        shapes = new Providers<>(
                CurveShape.class, "shape", shape -> SolverInfo.of(shape.id(), "shape", shape.description()));
        families = new Providers<>(
                ResponseFamily.class, "family", family -> SolverInfo.of(family.id(), "family", family.description()));
    }

    private Solvers(Solvers other) {
        solvers = other.solvers.copy();
        minimizers = other.minimizers.copy();
        startKinds = other.startKinds.copy();
        rhoFamilies = other.rhoFamilies.copy();
        curveSolvers = other.curveSolvers.copy();
        shapes = other.shapes.copy();
        families = other.families.copy();
        jars.addAll(other.jars);
        problems.addAll(other.problems);
    }

    private List<Providers<?>> services() {
        return List.of(solvers, minimizers, startKinds, rhoFamilies, curveSolvers, shapes, families);
    }

    /**
     * Discovers the providers on the module path and the class path: those that the class loader of lts sees, on any
     * thread, and those that the calling thread's context class loader adds.
     */
    public static Solvers installed() {
        Solvers found = new Solvers();
        for (Providers<?> service : found.services()) {
            service.load(found.problems);
        }
        return found;
    }

    /**
     * Returns these providers and those of the jars in a folder. A modular jar is loaded in a {@link ModuleLayer} of its
     * own, and a plain jar by a class loader of its own; jars without providers serve as their libraries. A plugin runs
     * with all the rights of this program. A jar that cannot be used is named in {@link #problems}.
     *
     * @throws BadInputException if the folder cannot be read
     */
    public Solvers withPlugins(Path folder) {
        Solvers more = new Solvers(this);
        List<Plugin> plugins = Plugin.in(folder, more.problems);
        for (Plugin plugin : plugins) {
            if (plugin.hasProviders() && more.jars.add(plugin.jar())) {
                plugin.load(plugins, more.services(), more.problems);
            }
        }
        if (!plugins.isEmpty() && plugins.stream().noneMatch(plugin -> plugin.hasProviders() || plugin.isDriver())) {
            more.problems.add("no jar in " + folder + " publishes a solver; declare it with 'provides lts.api.Solver'"
                    + " or in META-INF/services/lts.api.Solver");
        }
        return more;
    }

    /** Returns these providers and one more solver, which needs no service declaration. */
    public Solvers with(Solver solver) {
        Solvers more = new Solvers(this);
        more.solvers.add(solver, more.problems);
        return more;
    }

    /** Returns these providers and one more kind of start, which needs no service declaration. */
    public Solvers withStartKind(StartKind kind) {
        Solvers more = new Solvers(this);
        more.startKinds.add(kind, more.problems);
        return more;
    }

    /** Returns these providers and one more &rho; family, which needs no service declaration. */
    public Solvers withRhoFamily(RhoFamily family) {
        Solvers more = new Solvers(this);
        more.rhoFamilies.add(family, more.problems);
        return more;
    }

    /** Returns these providers and one more family of responses, which needs no service declaration. */
    public Solvers withFamily(ResponseFamily family) {
        Solvers more = new Solvers(this);
        more.families.add(family, more.problems);
        return more;
    }

    /** Returns the solvers, ordered by estimator and id. */
    public List<Solver> all() {
        return solvers.all();
    }

    /**
     * Returns the solver with an id.
     *
     * @throws BadInputException if there is none, or more than one
     */
    public Solver get(String id) {
        return solvers.get(id);
    }

    /**
     * Returns what runs when no solver is named: the estimator's heuristic of the highest priority, followed by a proof
     * wherever an installed solver finds one with little work.
     *
     * @throws BadInputException if no solver computes the estimator
     */
    public Solver defaultFor(String estimator) {
        List<Solver> ranked = new ArrayList<>();
        Set<String> known = new TreeSet<>();
        for (Solver solver : solvers.byPriority()) {
            known.add(solver.info().estimator());
            if (solver.info().estimator().equals(estimator)) {
                ranked.add(solver);
            }
        }
        if (ranked.isEmpty()) {
            throw BadInputException.unknown("estimator", estimator, known);
        }
        return new SearchThenProof(ranked);
    }

    /**
     * Returns the subset minimizer with an id.
     *
     * @throws BadInputException if there is none, or more than one
     */
    public SubsetMinimizer minimizer(String id) {
        return minimizers.get(id);
    }

    /** Returns the subset minimizers, ordered by id. */
    public List<SubsetMinimizer> minimizers() {
        return minimizers.all();
    }

    /** Returns the subset minimizer of the highest priority, if any is installed. */
    public Optional<SubsetMinimizer> defaultMinimizer() {
        List<SubsetMinimizer> ranked = minimizers.byPriority();
        return ranked.isEmpty() ? Optional.empty() : Optional.of(ranked.get(0));
    }

    /** Returns the kinds of start, ordered by id. */
    public List<StartKind> startKinds() {
        return startKinds.all();
    }

    /**
     * Returns the kind of start with an id.
     *
     * @throws BadInputException if there is none, or more than one
     */
    public StartKind startKind(String id) {
        return startKinds.get(id);
    }

    /** Returns the &rho; families, ordered by id. */
    public List<RhoFamily> rhoFamilies() {
        return rhoFamilies.all();
    }

    /**
     * Returns the &rho; family with an id.
     *
     * @throws BadInputException if there is none, or more than one
     */
    public RhoFamily rhoFamily(String id) {
        return rhoFamilies.get(id);
    }

    /**
     * Returns the curve solver of the highest priority.
     *
     * @throws BadInputException if none is installed
     */
    public CurveSolver curveSolver() {
        List<CurveSolver> ranked = curveSolvers.byPriority();
        if (ranked.isEmpty()) {
            throw new BadInputException("no solver for curves is installed; add lts-curves");
        }
        return ranked.get(0);
    }

    /** Returns the shapes of curves, ordered by id. */
    public List<CurveShape> shapes() {
        return shapes.all();
    }

    /**
     * Returns the shape with an id.
     *
     * @throws BadInputException if there is none, or more than one
     */
    public CurveShape shape(String id) {
        return shapes.get(id);
    }

    /** Returns the families of generalised linear models, ordered by id. The Gaussian is built in, and not among them. */
    public List<ResponseFamily> families() {
        return families.all();
    }

    /**
     * Returns the family with an id.
     *
     * @throws BadInputException if there is none, or more than one
     */
    public ResponseFamily family(String id) {
        return families.get(id);
    }

    /** Returns one message for each provider or plugin file that could not be used. */
    public List<String> problems() {
        return problems.stream().distinct().toList();
    }

    @Override
    public String toString() {
        return "Solvers" + all().stream().map(solver -> solver.info().id()).toList();
    }
}
