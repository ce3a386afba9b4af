package lts.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The installed solvers and subset minimizers. Immutable. A provider that fails to load is left out and named in
 * {@link #problems}; an id that two providers claim is served by neither, as a silent choice could be the wrong one.
 */
public final class Solvers {
    private final Providers<Solver> solvers;
    private final Providers<SubsetMinimizer> minimizers;
    private final Set<Path> jars;
    private final List<String> problems;

    private Solvers(
            Providers<Solver> solvers, Providers<SubsetMinimizer> minimizers, Set<Path> jars, List<String> problems) {
        this.jars = Set.copyOf(jars);
        this.solvers = solvers;
        this.minimizers = minimizers;
        this.problems = List.copyOf(problems);
    }

    /**
     * Discovers the providers on the module path and the class path: those that the class loader of lts sees, on any
     * thread, and those that the calling thread's context class loader adds.
     */
    public static Solvers installed() {
        List<String> problems = new ArrayList<>();
        Providers<Solver> solvers = new Providers<>(Solver.class, "solver", Solver::info);
        Providers<SubsetMinimizer> minimizers =
                new Providers<>(SubsetMinimizer.class, "subset minimizer", SubsetMinimizer::info);
        solvers.load(problems);
        minimizers.load(problems);
        return new Solvers(solvers, minimizers, Set.of(), problems);
    }

    /**
     * Returns these providers and those of the jars in a folder. A modular jar is loaded in a {@link ModuleLayer} of its
     * own, and a plain jar by a class loader of its own; jars without providers serve as their libraries. A plugin runs
     * with all the rights of this program. A jar that cannot be used is named in {@link #problems}.
     *
     * @throws BadInputException if the folder cannot be read
     */
    public Solvers withPlugins(Path folder) {
        List<String> found = new ArrayList<>(problems);
        Providers<Solver> moreSolvers = solvers.copy();
        Providers<SubsetMinimizer> moreMinimizers = minimizers.copy();
        Set<Path> loaded = new HashSet<>(jars);
        List<Plugin> plugins = Plugin.in(folder, found);
        for (Plugin plugin : plugins) {
            if (plugin.hasProviders() && loaded.add(plugin.jar())) {
                plugin.load(plugins, List.of(moreSolvers, moreMinimizers), found);
            }
        }
        if (!plugins.isEmpty() && plugins.stream().noneMatch(Plugin::hasProviders)) {
            found.add("no jar in " + folder + " publishes a solver; declare it with 'provides lts.api.Solver'"
                    + " or in META-INF/services/lts.api.Solver");
        }
        return new Solvers(
                moreSolvers, moreMinimizers, loaded, found.stream().distinct().toList());
    }

    /** Returns these providers and one more solver, which needs no service declaration. */
    public Solvers with(Solver solver) {
        List<String> found = new ArrayList<>(problems);
        Providers<Solver> more = solvers.copy();
        more.add(solver, found);
        return new Solvers(more, minimizers, jars, found);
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

    /** Returns one message for each provider or plugin file that could not be used. */
    public List<String> problems() {
        return problems;
    }
}
