package lts.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** The providers of one service, by id. Filled while a {@link Solvers} is built, and only read afterwards. */
final class Providers<T> {
    /** A loader that fails this often in a row is repeating itself, not moving on to the next provider. */
    private static final int MOST_FAILURES = 100;

    private final String what;
    private final Function<T, SolverInfo> describe;
    private final Map<String, T> byId = new TreeMap<>();
    private final Map<String, String> clashes = new TreeMap<>();

    Providers(String what, Function<T, SolverInfo> describe) {
        this.what = what;
        this.describe = describe;
    }

    Providers<T> copy() {
        Providers<T> copy = new Providers<>(what, describe);
        copy.byId.putAll(byId);
        copy.clashes.putAll(clashes);
        return copy;
    }

    void load(ServiceLoader<T> loader, Predicate<Class<?>> wanted, List<String> problems) {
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
                String message = "a " + what + " could not be loaded: " + failure.getMessage()
                        + (failure.getCause() == null ? "" : " (" + failure.getCause() + ")");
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
        return sorted((a, b) ->
                describe.apply(a).estimator().compareTo(describe.apply(b).estimator()));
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
