package lts.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqlite.JDBC;

/** The command line on a database, with the driver as a plugin. */
@Tag("slow")
class DatabaseIT {
    private static final String QUERY = "--query=select * from t";

    @TempDir
    static Path folder;

    private static Installation installed;
    private static String url;
    private static String plugins;

    @BeforeAll
    static void fill() throws Exception {
        installed = Installation.unpack(folder);
        Path drivers = Files.createDirectory(folder.resolve("drivers"));
        Files.copy(
                Path.of(JDBC.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()),
                drivers.resolve("sqlite.jar"));
        plugins = "--plugins=" + drivers;
        url = "jdbc:sqlite:" + folder.resolve("data.db");
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("""
                    create table t as with recursive n(x) as (select 1 union all select x + 1 from n where x < 20)
                    select 'town' || x as town, x, 3 + 2 * x + 50 * (x = 7) as y from n""");
        }
    }

    @Test
    void aQueryIsFittedLabelledAndPredictedAndLeavesNoPassword() throws Exception {
        Installation.Result fit = installed.lts(
                Map.of("LTS_DB_PASSWORD", "s3cr3t"),
                "fit",
                url + "?password=s3cr3t",
                QUERY,
                plugins,
                "--formula=y ~ .",
                "--save=m.json",
                "--report=r.html");
        assertTrue(fit.success().contains("town7"), fit.out());
        assertFalse(fit.err().contains("plugin") || fit.err().contains("solver"), fit.err());
        for (String output : List.of("m.json", "r.html")) {
            assertFalse(Files.readString(installed.home().resolve(output)).contains("s3cr3t"), output);
        }
        Installation.Result predicted = installed.lts("predict", "m.json", url, "--query=select 100 as x", plugins);
        assertEquals(203, Double.parseDouble(predicted.success()), 1e-9);
        assertEquals("", predicted.err());
    }

    @Test
    void aMillionRowsAreStreamedThroughASmallHeap() throws Exception {
        String million = "--query=with recursive n(x) as (select 1 union all select x + 1 from n where x < 1000000)"
                + " select x, case when x % 1000 = 0 then x % 7 end as y, printf('%.100c', 'a') as note from n";
        installed
                .lts(Map.of("LTS_JAVA_OPTS", "-Xmx96m -Xmn16m"), "fit", url, million, plugins, "--formula=y ~ x")
                .success();
    }

    @Test
    void theDatabaseIsNotOverwritten() throws Exception {
        Installation.Result result =
                installed.lts("fit", url, QUERY, plugins, "--formula=y ~ x", "--rows=" + folder.resolve("data.db"));
        assertTrue(result.code() == 2 && result.err().contains("it is the input"), result.err());
    }

    @ParameterizedTest
    @CsvSource({
        "mcd URL --query=q, no driver takes this jdbc:none: address",
        "mcd URL, needs a query",
        "mcd a.csv --query=q, needs a database",
        "mcd a.csv URL, Unmatched argument",
        "predict URL a.csv --debug, cannot read"
    })
    void aMistakeIsNamedWithoutThePassword(String words, String expected) throws Exception {
        Installation.Result result = installed.lts(
                words.replace("URL", "jdbc:none://127.0.0.1/db?password=s3cr3t").split(" "));
        assertEquals(2, result.code());
        assertTrue(result.err().contains(expected) && !result.err().contains("s3cr3t"), result.err());
    }

    @Test
    void theLibraryReadsFilesWithoutJavaSql() throws Exception {
        Path source = Files.writeString(folder.resolve("Plain.java"), """
                class Plain {
                    public static void main(String[] args) {
                        System.out.println(ModuleLayer.boot().findModule("java.sql").isPresent() + " "
                                + lts.io.TableReader.create().read(java.nio.file.Path.of(args[0])).rows());
                    }
                }""");
        String out = installed
                .java(
                        "-p",
                        "lib",
                        "--limit-modules=lts.io,jdk.compiler,jdk.zipfs",
                        "--add-modules=lts.io",
                        source.toString(),
                        "examples/data/stackloss.csv")
                .success();
        assertEquals("false 21", out.strip());
    }
}
