package lts.io;

import static lts.io.Inputs.assertRefused;
import static lts.io.Inputs.numbers;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import java.util.TimeZone;
import lts.model.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledIfSystemProperty(named = "lts.databases", matches = "true")
class DuckDbTest {
    private static final String URL = "jdbc:duckdb:";

    private static Table query(String url, String sql) throws SQLException {
        return Database.query(DriverManager.getDriver(URL), url, new Properties(), sql, TableReader.create());
    }

    private static void execute(String url, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {URL, URL + ";jdbc_stream_results=true"})
    void aFailureAmongTheLaterRowsIsNoShortTable(String url) {
        String sql =
                "select (case when i = 300000 then 'n/a' else sin(i)::varchar end)::double from range(400000) t(i)";
        assertRefused("'n/a'", () -> query(url, sql));
    }

    /** New York's clocks changed on days 44997 and 45235, and Berlin's on day 45011. */
    @ParameterizedTest
    @CsvSource({
        "America/New_York, 2023-03-12, 44997",
        "America/New_York, 2023-11-05, 45235",
        "Europe/Berlin, 2023-03-26, 45011"
    })
    void momentsAroundAClockChangeAreAnHourApart(String zone, String day, int number) throws SQLException {
        TimeZone usual = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try {
            Table table = query(
                    URL,
                    "select (plain::varchar || '+00')::timestamptz as zoned, plain from (select timestamp '" + day
                            + "' + to_hours(i) as plain from range(24) t(i)) order by plain");
            for (int hour = 0; hour < 24; hour++) {
                assertEquals(number + hour / 24.0, table.get("zoned").numbers().get(hour), 1e-9);
                assertEquals(number + hour / 24.0, table.get("plain").numbers().get(hour), 1e-9);
            }
        } finally {
            TimeZone.setDefault(usual);
        }
    }

    @Test
    void aMomentMayBeMissingOrInfinite() throws SQLException {
        Table table =
                query(URL, "select unnest([null, 'infinity', '-infinity', '1969-12-31 18:00:00+00'])::timestamptz t");
        assertArrayEquals(
                numbers("NaN Infinity -Infinity 25568.75"),
                table.get("t").numbers().toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"parquet", "csv"})
    void anAddressMayNameADataFile(String format, @TempDir Path folder) throws SQLException {
        Path file = folder.resolve("sales." + format);
        execute(URL, "copy (select i from range(3) t(i)) to '" + file + "'");
        assertArrayEquals(
                numbers("0 1 2"),
                query(URL + file, "select i from sales").get("i").numbers().toArray());
    }

    @Test
    void aDatabaseFileIsNeitherChangedNorCreated(@TempDir Path folder) throws SQLException {
        String url = URL + folder.resolve("shop.db");
        execute(url, "create table kept as select 1 as x");
        assertRefused("read-only", () -> query(url, "delete from kept returning x"));
        assertRefused("cannot connect", () -> query(URL + folder.resolve("absent.db"), "select 1"));
        assertFalse(Files.exists(folder.resolve("absent.db")));
    }

    @Test
    void anEnumOfWordsKeepsItsOrderAndOneOfNumeralsStaysANumber() throws SQLException {
        Table table = query(URL, "select '2'::enum('2', '1') as n, 'large'::enum('small', 'large') as v;");
        assertEquals(List.of("small", "large"), table.get("v").levels());
        assertEquals(List.of(), table.get("n").levels());
    }
}
