package lts.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Discovery where lts is not in the system class loader, as in a fat jar or a WAR. */
class ClassLoadersTest {
    @TempDir
    Path folder;

    private URL services;

    public static final class Bundled implements Solver {
        @Override
        public SolverInfo info() {
            return SolverInfo.of("bundled", "lts", "Comes with the application");
        }

        @Override
        public Solution solve(Problem problem, Settings settings) {
            throw new UnsupportedOperationException();
        }
    }

    /** Runs in the application's copy of lts, and reports in types that all loaders share. */
    public static final class Discovery implements Supplier<String> {
        @Override
        public String get() {
            Solvers solvers = Solvers.installed();
            List<String> ids = solvers.all().stream().map(s -> s.info().id()).toList();
            return ids + " with problems " + solvers.problems();
        }
    }

    @BeforeEach
    void publish() throws IOException {
        Path list = Files.createDirectories(folder.resolve("META-INF/services")).resolve(Solver.class.getName());
        Files.writeString(list, Bundled.class.getName());
        services = folder.toUri().toURL();
    }

    private static URL location(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    private URLClassLoader application() {
        return new URLClassLoader(
                new URL[] {location(Solver.class), location(Bundled.class), services},
                ClassLoader.getPlatformClassLoader());
    }

    private static void assertFindsTheSolver(ClassLoader lts, @Nullable ClassLoader context) throws Exception {
        Supplier<?> discovery = (Supplier<?>)
                lts.loadClass(Discovery.class.getName()).getConstructor().newInstance();
        FutureTask<Object> task = new FutureTask<>(discovery::get);
        Thread thread = new Thread(task);
        thread.setContextClassLoader(context);
        thread.start();
        assertEquals("[bundled] with problems []", task.get());
    }

    @Test
    void aThreadWhoseContextKnowsNothingOfLtsFindsTheSolversBesideIt() throws Exception {
        try (URLClassLoader application = application()) {
            // The first is the context of the common pool's threads.
            assertFindsTheSolver(application, ClassLoader.getSystemClassLoader());
            assertFindsTheSolver(application, ClassLoader.getPlatformClassLoader());
            assertFindsTheSolver(application, null);
        }
    }

    @Test
    void aContextWithAnotherCopyOfLtsIsPassedOver() throws Exception {
        try (URLClassLoader application = application();
                URLClassLoader neighbour = application()) {
            assertFindsTheSolver(application, neighbour);
        }
    }

    @Test
    void aSolverThatBothLoadersSeeIsNoDuplicate() throws Exception {
        try (URLClassLoader application = application();
                URLClassLoader below = new URLClassLoader(new URL[0], application)) {
            assertFindsTheSolver(application, below);
        }
    }

    @Test
    void aSolverThatOnlyTheContextSeesIsFound() throws Exception {
        ClassLoader lts = Solver.class.getClassLoader();
        try (URLClassLoader below = new URLClassLoader(new URL[] {services}, lts)) {
            assertFindsTheSolver(lts, below);
        }
    }
}
