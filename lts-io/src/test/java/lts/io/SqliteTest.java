package lts.io;

import static lts.io.Inputs.assertRefused;
import static lts.io.Inputs.numbers;
import static lts.io.Inputs.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import lts.api.BadInputException;
import lts.model.RobustRegression;
import lts.model.table.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqlite.JDBC;

class SqliteTest {
    private static final TableReader READER = TableReader.create();
    private String url;

    @BeforeEach
    void fill(@TempDir Path folder) throws SQLException {
        url = "jdbc:sqlite:" + folder.resolve("data.db");
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("""
                    create table t (k integer, x, ok boolean, day date, land text, photo blob, y real);
                    insert into t values (9007199254740993, null, 1, '2023-01-05', 'NA', x'00', 1.5),
                        (9007199254740992, 2, 0, '2023-01-06 12:00:00', 'DE', x'01', 2.5),
                        (3, 0.1, null, null, null, x'02', -999), (4, '7', 1, '2023-01-08', 'DE', x'03', 4)""");
        }
    }

    private Table query(String sql, TableReader reader) throws SQLException {
        return Database.query(DriverManager.getDriver(url), url, new Properties(), sql, reader);
    }

    @Test
    void valuesKeepTheirMeaningThoughTheirTypesVary() throws SQLException {
        Table table = query("select * from t", READER);
        assertArrayEquals(numbers("NaN 2 0.1 7"), table.get("x").numbers().toArray());
        assertEquals(List.of("9007199254740993", "9007199254740992", "3", "4"), texts(table, "k"));
        assertEquals(List.of("TRUE", "FALSE", "", "TRUE"), texts(table, "ok"));
        assertArrayEquals(
                numbers("44931 44932.5 NaN 44934"), table.get("day").numbers().toArray());
        assertEquals(List.of("NA", "DE", "", "DE"), texts(table, "land"));
        assertRefused(
                "'photo', row 1: binary data", () -> RobustRegression.create().fit(table, "y ~ photo"));
    }

    @Test
    void datesThatAreStoredAsCountsDrawAWarningWhoseAdviceWorks() throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("create table log (x timestamp); insert into log values (1672898400000)");
        }
        String advice = "datetime(x / 1000, 'unixepoch')";
        assertTrue(query("select x from log", READER)
                .get("x")
                .warning()
                .orElseThrow()
                .contains(advice));
        assertEquals(
                44931.25,
                query("select " + advice + " as x from log", READER)
                        .get("x")
                        .numbers()
                        .get(0));
    }

    @Test
    void theCallersResultsAreReadFromWhereTheyStandAndStayOpen() throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement();
                ResultSet results = statement.executeQuery("select y as cost, x, x from t")) {
            results.next();
            Table table = Database.read(results);
            assertEquals(List.of("cost", "x...2", "x...3"), table.names());
            assertArrayEquals(numbers("2.5 -999 4"), table.get("cost").numbers().toArray());
            assertFalse(statement.isClosed());
        }
    }

    @Test
    void aReadersChoicesApplyOrAreRefused() throws SQLException {
        assertTrue(query("select y from t", READER.withMissing(List.of("-999")))
                .get("y")
                .isMissing(2));
        assertEquals(
                44958,
                query("select '01/02/2023' as d", READER.withDateOrder(DateOrder.DMY))
                        .get("d")
                        .numbers()
                        .get(0));
        assertRefused("--skip does not apply to a database", () -> query("select y from t", READER.withSkip(1)));
    }

    @ParameterizedTest
    @CsvSource({
        "select z from t, no such column: z",
        "selec y from t, syntax error",
        "select y from t where 0, no rows",
        "delete from t returning y, readonly"
    })
    void aFailureNamesItsCauseAndChangesNothing(String sql, String cause) throws SQLException {
        assertRefused(cause, () -> query(sql, READER));
        assertEquals(4, query("select y from t", READER).rows());
    }

    @Test
    void aMisspeltFileIsNotCreated(@TempDir Path folder) {
        url = "jdbc:sqlite:" + folder.resolve("absent.db");
        assertRefused("cannot connect", () -> query("select 1", READER));
        assertFalse(Files.exists(folder.resolve("absent.db")));
    }

    @Test
    void aFailureToConnectNamesItsCauseWithoutThePassword() {
        Driver failing = new JDBC() {
            @Override
            public Connection connect(String address, Properties given) throws SQLException {
                throw new SQLException("It failed.", new IOException("no way in for " + given.getProperty("password")));
            }
        };
        Properties properties = new Properties();
        properties.setProperty("password", "s3cr3t");
        assertRefused("no way in for ***", () -> Database.query(failing, url, properties, "select 1", READER));
    }

    @Test
    void aPasswordThatTheDriverQuotesIsHidden(@TempDir Path folder) {
        url = "jdbc:sqlite:" + folder.resolve("password=s3cr3t&/absent.db");
        StringWriter trace = new StringWriter();
        assertThrows(BadInputException.class, () -> query("select 1", READER)).printStackTrace(new PrintWriter(trace));
        assertTrue(trace.toString().contains("password=***"), trace.toString());
        assertFalse(trace.toString().contains("s3cr3t"), trace.toString());
    }
}
