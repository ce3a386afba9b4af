package lts.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.io.Database;
import lts.io.TableReader;
import lts.model.table.Table;
import lts.model.text.Secrets;

/** Finds the driver for a jdbc: address among the plugins, and runs the query with the environment's credentials. */
final class DatabaseInput {
    /** A service loader is not bound to get past a provider that fails. */
    private static final int MOST_FAILURES = 20;

    private DatabaseInput() {}

    static Table read(String url, String query, List<Path> folders, TableReader choices) {
        // Drivers log to standard error, and quote the address there.
        LogManager.getLogManager().reset();
        Properties properties = new Properties();
        for (String name : List.of("user", "password")) {
            String value = System.getenv("LTS_DB_" + name.toUpperCase(Locale.ROOT));
            if (value != null && !value.isEmpty()) {
                properties.setProperty(name, value);
            }
        }
        // The loader stays open, as a driver's threads may outlive the connection.
        ClassLoader loader = new URLClassLoader(jars(folders), DatabaseInput.class.getClassLoader());
        return Database.query(driver(url, loader), url, properties, query, choices);
    }

    private static URL[] jars(List<Path> folders) {
        List<URL> jars = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.sorted().toList()) {
                    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
                        jars.add(file.toUri().toURL());
                    }
                }
            } catch (IOException unreadable) {
                throw new BadInputException(
                        "cannot read the plugin folder " + folder + "; name the folder that holds the driver's jar",
                        unreadable);
            }
        }
        return jars.toArray(URL[]::new);
    }

    /** DriverManager would not see the drivers of another class loader. */
    private static Driver driver(String url, ClassLoader loader) {
        List<String> others = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        Iterator<Driver> drivers = ServiceLoader.load(Driver.class, loader).iterator();
        while (failures.size() < MOST_FAILURES) {
            try {
                if (!drivers.hasNext()) {
                    break;
                }
                Driver driver = drivers.next();
                if (driver.acceptsURL(url)) {
                    return driver;
                }
                others.add(driver.getClass().getName());
            } catch (SQLException | RuntimeException | ServiceConfigurationError | LinkageError failure) {
                failures.add(failure + (failure.getCause() == null ? "" : ", as " + failure.getCause()));
            }
        }
        throw new BadInputException("no driver takes this " + Secrets.kind(url) + " address"
                + (others.isEmpty() ? "" : " (found: " + String.join(", ", others) + "); check its form, or")
                + (others.isEmpty() ? ";" : "")
                + " put the database's JDBC driver in a folder, and name that with --plugins"
                + (failures.isEmpty() ? "" : ". A driver failed: " + failures.get(0)));
    }
}
