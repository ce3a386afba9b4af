package lts.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The providers of one service, by id. Filled while a {@link Solvers} is built, and only read afterwards. */
final class Providers<T> {
    /** A loader that fails this often in a row is repeating itself, not moving on to the next provider. */
    private static final int MOST_FAILURES = 100;

    private final Class<T> service;
    private final String what;
    private final Function<T, SolverInfo> describe;
    private final Map<String, T> byId = new TreeMap<>();
    private final Map<String, String> clashes = new TreeMap<>();

    /** Every fit asks for this several times. Threads that race all write the same value. */
    private volatile @Nullable List<T> byEstimator;

    Providers(Class<T> service, String what, Function<T, SolverInfo> describe) {
        this.service = service;
        this.what = what;
        this.describe = describe;
    }

    Providers<T> copy() {
        Providers<T> copy = new Providers<>(service, what, describe);
        copy.byId.putAll(byId);
        copy.clashes.putAll(clashes);
        return copy;
    }

    /**
     * Loads the providers that the thread's context class loader sees, and those beside lts itself. Neither is enough:
     * a thread of the common pool knows nothing of a fat jar or a WAR, and lts knows nothing of the loaders below it.
     */
    void load(List<String> problems) {
        ClassLoader own = service.getClassLoader();
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        // By name, since two loaders may each have a copy of one provider, and that is no clash of ids.
        Set<String> seen = new HashSet<>();
        Predicate<Class<?>> isNew = type -> seen.add(type.getName());
        if (context != null && !context.equals(own) && seesOurService(context)) {
            load(ServiceLoader.load(service, context), isNew, problems);
        }
        load(ServiceLoader.load(service, own), isNew, problems);
    }

    /** The providers of a loader with another copy of lts implement that copy's interface, and are no use here. */
    private boolean seesOurService(ClassLoader loader) {
        try {
            return service.equals(Class.forName(service.getName(), false, loader));
        } catch (ClassNotFoundException | LinkageError absent) {
            return false;
        }
    }

    /** Loads the providers of a layer, but not those of its parents. */
    void load(ModuleLayer layer, List<String> problems) {
        load(
                ServiceLoader.load(layer, service),
                type -> layer.equals(type.getModule().getLayer()),
                problems);
    }

    /** Loads the providers of a class loader, but not those of its parents. */
    void load(ClassLoader loader, List<String> problems) {
        load(ServiceLoader.load(service, loader), type -> loader.equals(type.getClassLoader()), problems);
    }

    /** Loads the providers that a module declares when it runs on the class path, where ServiceLoader ignores them. */
    void load(java.lang.module.ModuleDescriptor module, ClassLoader loader, List<String> problems) {
        for (String name : module.provides().stream()
                .filter(provides -> provides.service().equals(service.getName()))
                .flatMap(provides -> provides.providers().stream())
                .toList()) {
            try {
                add(loader.loadClass(name).asSubclass(service).getConstructor().newInstance(), problems);
            } catch (ReflectiveOperationException | ClassCastException | LinkageError failure) {
                problems.add(notLoaded(name, failure));
            }
        }
    }

    private String notLoaded(String detail, Throwable failure) {
        return "a " + what + " could not be loaded: " + detail
                + (failure.getCause() == null ? "" : " (" + failure.getCause() + ")");
    }

    private void load(ServiceLoader<T> loader, Predicate<Class<?>> wanted, List<String> problems) {
        Iterator<T> iterator = loader.iterator();
        for (int failures = 0; failures < MOST_FAILURES; ) {
            try {
                if (!iterator.hasNext()) {
                    return;
                }
                T provider = iterator.next();
                failures = 0;
                if (wanted.test(provider.getClass())) {
                    add(provider, problems);
                }
            } catch (ServiceConfigurationError | LinkageError failure) {
                failures++;
                String message = notLoaded(String.valueOf(failure.getMessage()), failure);
                if (!problems.contains(message)) {
                    problems.add(message);
                }
            }
        }
    }

    void add(T provider, List<String> problems) {
        String name = provider.getClass().getName();
        String id;
        try {
            id = describe.apply(provider).id();
        } catch (RuntimeException | LinkageError | AssertionError failure) {
            problems.add(what + " " + name + " could not describe itself: " + failure);
            return;
        }
        byEstimator = null;
        T rival = byId.putIfAbsent(id, provider);
        if (rival != null) {
            String message = "duplicate " + what + " id '" + id + "': both "
                    + rival.getClass().getName() + " and " + name + " claim it; remove or rename one";
            clashes.put(id, message);
            problems.add(message);
        }
    }

    T get(String id) {
        String clash = clashes.get(id);
        if (clash != null) {
            throw new BadInputException(clash);
        }
        T provider = byId.get(id);
        if (provider == null) {
            throw BadInputException.unknown(what, id, byId.keySet());
        }
        return provider;
    }

    List<T> all() {
        List<T> known = byEstimator;
        if (known == null) {
            known = sorted((a, b) ->
                    describe.apply(a).estimator().compareTo(describe.apply(b).estimator()));
            byEstimator = known;
        }
        return known;
    }

    List<T> byPriority() {
        return sorted((a, b) ->
                Integer.compare(describe.apply(b).priority(), describe.apply(a).priority()));
    }

    private List<T> sorted(Comparator<T> order) {
        Map<String, T> usable = new TreeMap<>(byId);
        usable.keySet().removeAll(clashes.keySet());
        List<T> list = new ArrayList<>(usable.values());
        list.sort(order);
        return List.copyOf(list);
    }
}
