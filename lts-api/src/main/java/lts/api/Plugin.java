package lts.api;

import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * One jar of a plugin folder. A jar that publishes a provider gets a class loader of its own, so that it cannot harm
 * another; a jar that publishes none is a library, which its neighbours may use.
 *
 * @param module its module descriptor, or null for a plain jar
 * @param listsServices whether it names providers in META-INF/services
 * @param isDriver whether it is a database's driver, which the command line loads from the same folders
 */
record Plugin(Path jar, @Nullable ModuleDescriptor module, boolean listsServices, boolean isDriver) {
    private static final List<String> SERVICES = List.of(
            Solver.class.getName(),
            SubsetMinimizer.class.getName(),
            StartKind.class.getName(),
            RhoFamily.class.getName(),
            CurveSolver.class.getName(),
            CurveShape.class.getName(),
            ResponseFamily.class.getName());

    /** Returns the readable jars of a folder in the order of their names, and adds a problem for each other jar. */
    static List<Plugin> in(Path folder, List<String> problems) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("the plugin folder " + folder
                    + (Files.exists(folder) ? " is a file; name the folder that holds the jars" : " does not exist"));
        }
        List<Plugin> plugins = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                if (file.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
                    try {
                        plugins.add(read(file));
                    } catch (IOException | RuntimeException damaged) {
                        problems.add("plugin " + file + " is not a readable jar (" + damaged.getMessage()
                                + "); replace or remove it");
                    }
                }
            }
        } catch (IOException unreadable) {
            throw new BadInputException("cannot read the plugin folder " + folder + ": " + unreadable);
        }
        return plugins;
    }

    private static Plugin read(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            boolean modular = jar.getJarEntry("module-info.class") != null;
            return new Plugin(
                    file.toRealPath(),
                    modular ? ModuleFinder.of(file).findAll().iterator().next().descriptor() : null,
                    SERVICES.stream().anyMatch(name -> jar.getEntry("META-INF/services/" + name) != null),
                    jar.getEntry("META-INF/services/java.sql.Driver") != null);
        }
    }

    boolean hasProviders() {
        return listsServices || declaresProviders();
    }

    private boolean declaresProviders() {
        return module != null && module.provides().stream().anyMatch(provides -> SERVICES.contains(provides.service()));
    }

    /** Hands this jar's providers over; whatever goes wrong becomes a problem that names the jar. */
    void load(List<Plugin> neighbours, List<Providers<?>> services, List<String> problems) {
        List<Path> jars = new ArrayList<>(List.of(jar));
        neighbours.stream().filter(other -> !other.hasProviders()).forEach(library -> jars.add(library.jar));
        List<String> found = new ArrayList<>();
        try {
            ModuleLayer host = Solver.class.getModule().getLayer();
            if (module == null || !declaresProviders() || host == null) {
                loadPlain(jars, services, found);
            } else if (host.findModule(module.name()).isEmpty()) {
                loadModule(host, module.name(), jars, services, found);
            } else if (host.findModule(module.name())
                            .orElseThrow()
                            .getDescriptor()
                            .compareTo(module)
                    != 0) {
                found.add("another module named " + module.name() + " is installed; rename the plugin's module");
            }
        } catch (FindException | ResolutionException unresolved) {
            found.add(unresolved.getMessage() + "; put the jars that it needs beside it, and start Java with"
                    + " --add-modules for a module of the JDK");
        } catch (IOException | RuntimeException | LinkageError failure) {
            found.add("could not be loaded: " + failure);
        }
        found.stream()
                .filter(message -> !problems.contains(message))
                .toList()
                .forEach(message -> problems.add("plugin " + jar + ": " + message));
    }

    private static void loadModule(
            ModuleLayer host, String name, List<Path> jars, List<Providers<?>> services, List<String> problems) {
        // The jars come after the host, so a copy of lts-api among them is never used.
        Configuration configuration = host.configuration()
                .resolve(ModuleFinder.of(), ModuleFinder.of(jars.toArray(Path[]::new)), Set.of(name));
        ModuleLayer layer = host.defineModulesWithOneLoader(configuration, Solver.class.getClassLoader());
        for (Providers<?> service : services) {
            service.load(layer, problems);
        }
    }

    private void loadPlain(List<Path> jars, List<Providers<?>> services, List<String> problems) throws IOException {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        // It stays open for as long as its solvers are in use.
        ClassLoader loader = new URLClassLoader(urls, Solver.class.getClassLoader());
        for (Providers<?> service : services) {
            if (module == null || listsServices) {
                service.load(loader, problems);
            } else {
                service.load(module, loader, problems);
            }
        }
    }
}
