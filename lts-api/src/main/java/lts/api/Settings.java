package lts.api;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to run a solver. Immutable. The same problem, seed and parameters give the same bits for any thread count, on one
 * kernel and unless the run is stopped early.
 */
public final class Settings {
    private static final Settings DEFAULTS = new Settings(new Values());

    /** Filled before it is handed to the constructor, and never changed afterwards. */
    private static final class Values {
        long seed = 1;
        int threads = Runtime.getRuntime().availableProcessors();

        @Nullable
        Duration timeLimit;

        @Nullable
        BooleanSupplier cancellation;

        @Nullable
        Consumer<Progress> listener;

        double @Nullable [] warmStart;
        Map<String, String> parameters = Map.of();

        @Nullable
        Solvers solvers;

        boolean stopsOnInterrupt;
    }

    /** Discovery takes longer than a small fit, so it is done once, and only if it is needed. */
    private static final class Installed {
        static final Solvers SOLVERS = Solvers.installed();
    }

    private final Values values;

    private Settings(Values values) {
        this.values = values;
    }

    /** Returns seed 1, one thread for each processor, no time limit, and every parameter at its default. */
    public static Settings defaults() {
        return DEFAULTS;
    }

    private Values copy() {
        Values copy = new Values();
        copy.seed = values.seed;
        copy.threads = values.threads;
        copy.timeLimit = values.timeLimit;
        copy.cancellation = values.cancellation;
        copy.listener = values.listener;
        copy.warmStart = values.warmStart;
        copy.parameters = values.parameters;
        copy.solvers = values.solvers;
        copy.stopsOnInterrupt = values.stopsOnInterrupt;
        return copy;
    }

    /** Returns these settings with another seed. */
    public Settings withSeed(long seed) {
        Values next = copy();
        next.seed = seed;
        return new Settings(next);
    }

    /** Returns these settings with a limit on the threads that one fit uses, the caller's included. */
    public Settings withThreads(int threads) {
        if (threads < 1) {
            throw new BadInputException("the number of threads must be at least 1, not " + threads);
        }
        Values next = copy();
        next.threads = threads;
        return new Settings(next);
    }

    /** Returns these settings with a time after which the solver returns the best that it has. */
    public Settings withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new BadInputException("the time limit cannot be negative");
        }
        Values next = copy();
        next.timeLimit = limit;
        return new Settings(next);
    }

    /** Returns these settings with a signal, polled from any thread, that ends the run as a time limit does. */
    public Settings withCancellation(BooleanSupplier cancelled) {
        Values next = copy();
        next.cancellation = Objects.requireNonNull(cancelled);
        return new Settings(next);
    }

    /**
     * Returns these settings with the choice whether interrupting the thread that called the solver ends the run as a time
     * limit does. The thread stays interrupted. By default an interruption is ignored.
     */
    public Settings withStopOnInterrupt(boolean stops) {
        Values next = copy();
        next.stopsOnInterrupt = stops;
        return new Settings(next);
    }

    /** Returns true if an interruption ends the run. */
    public boolean stopsOnInterrupt() {
        return values.stopsOnInterrupt;
    }

    /** Returns these settings with a listener, which is called on the thread that called the solver. */
    public Settings withListener(Consumer<Progress> listener) {
        Values next = copy();
        next.listener = Objects.requireNonNull(listener);
        return new Settings(next);
    }

    /** Returns these settings with coefficients to start from. NaN, which a fit gives an aliased column, counts as 0. */
    public Settings withWarmStart(double[] coefficients) {
        Values next = copy();
        next.warmStart = Solution.finiteCopy(
                Arrays.stream(coefficients)
                        .map(value -> Double.isNaN(value) ? 0 : value)
                        .toArray(),
                "the warm start");
        return new Settings(next);
    }

    /** Returns these settings with a solver's parameter set to text, a number, a boolean, an enum or a double[]. */
    public Settings with(String name, Object value) {
        Map<String, String> parameters = new TreeMap<>(values.parameters);
        parameters.put(name, Parameter.text(value));
        Values next = copy();
        next.parameters = Collections.unmodifiableMap(parameters);
        return new Settings(next);
    }

    /**
     * Returns these settings with a parameter set to a value of its own type.
     *
     * @throws BadInputException if the value is out of the parameter's range
     */
    public <T> Settings with(Parameter<T> parameter, T value) {
        parameter.parse(Parameter.text(value));
        return with(parameter.name(), value);
    }

    /** Returns these settings with the providers in which a solver looks up kinds of start, &rho; families and other solvers. */
    public Settings withSolvers(Solvers solvers) {
        Values next = copy();
        next.solvers = Objects.requireNonNull(solvers);
        return new Settings(next);
    }

    /** Returns these settings with such providers, unless they have their own. */
    public Settings withSolversIfAbsent(Solvers solvers) {
        return values.solvers == null ? withSolvers(solvers) : this;
    }

    /** Returns those providers: the installed ones, unless others were set. */
    public Solvers solvers() {
        return values.solvers == null ? Installed.SOLVERS : values.solvers;
    }

    /** Returns these settings with only the parameters that a solver declares: for handing them on to it. */
    public Settings onlyFor(SolverInfo solver) {
        Map<String, String> parameters = new TreeMap<>(values.parameters);
        parameters.keySet().retainAll(solver.parameterNames());
        Values next = copy();
        next.parameters = Collections.unmodifiableMap(parameters);
        return new Settings(next);
    }

    /**
     * Returns a parameter's value, or its default.
     *
     * @throws BadInputException if the value is malformed or out of range
     */
    public <T> T get(Parameter<T> parameter) {
        return parameter.parse(values.parameters.getOrDefault(parameter.name(), parameter.defaultText()));
    }

    /** Returns the seed of all random choices. */
    public long seed() {
        return values.seed;
    }

    /** Returns the most threads that one fit may use. */
    public int threads() {
        return values.threads;
    }

    /** Returns the time limit, if there is one. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(values.timeLimit);
    }

    /** Returns a copy of the coefficients to start from, if there are any. */
    public Optional<double[]> warmStart() {
        return values.warmStart == null ? Optional.empty() : Optional.of(values.warmStart.clone());
    }

    /** Returns the parameters that were set, as text, in the order of their names. */
    public Map<String, String> parameters() {
        return values.parameters;
    }

    /** Starts the clock. A solver calls this once, at the beginning of each solve. */
    public Run start() {
        return new Run(this, values.cancellation, values.listener);
    }

    @Override
    public String toString() {
        return "Settings[seed " + seed() + ", threads " + threads()
                + (values.timeLimit == null ? "" : ", time limit " + values.timeLimit)
                + (values.warmStart == null ? "" : ", warm start")
                + (parameters().isEmpty() ? "" : ", " + parameters()) + "]";
    }
}
