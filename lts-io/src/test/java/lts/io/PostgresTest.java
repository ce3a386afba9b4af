package lts.io;

import static lts.io.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import java.util.TimeZone;
import lts.api.BadInputException;
import lts.model.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Needs a server on this machine, named as pg_virtualenv names it. */
@EnabledIfSystemProperty(named = "lts.databases", matches = "true")
class PostgresTest {
    private static final String URL =
            "jdbc:postgresql://127.0.0.1:" + System.getenv("PGPORT") + "/" + System.getenv("PGDATABASE");

    private static Properties credentials(String password) {
        Properties properties = new Properties();
        properties.setProperty("user", System.getenv("PGUSER"));
        properties.setProperty("password", password);
        return properties;
    }

    private static Table query(String sql) throws SQLException {
        return Database.query(
                DriverManager.getDriver(URL), URL, credentials(System.getenv("PGPASSWORD")), sql, TableReader.create());
    }

    /** Berlin's clocks skipped 02:15 on 2023-03-26, which is day 45011. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "7::smallint | 7 | 7",
                "0.1::real | 0.1 | 0.1",
                "1234.50::numeric(8, 2) | 1234.5 | 1234.5",
                "9007199254740993 | 9007199254740992 | 9007199254740993",
                "'NaN'::numeric | NaN | \"\"",
                "'-1234.5'::money | -1234.5 | -$1,234.50",
                "null::integer | NaN | \"\"",
                "'1.10' | 1.1 | 1.10",
                "point(1, 1) | NaN | (1,1)",
                "numrange(1, 5, '()') | NaN | (1,5)",
                "true | NaN | TRUE",
                "'NULL' | NaN | NULL",
                "date '2023-01-05' | 44931 | 2023-01-05",
                "date '1500-01-01' | -146095 | 1500-01-01",
                "date 'infinity' | Infinity | Inf",
                "timestamp '2023-03-26 02:15' | 45011.09375 | 2023-03-26 02:15:00",
                "timestamptz '2023-01-05 08:00+02' | 44931.25 | 2023-01-05 06:00:00",
                "time '06:00' | 0.25 | 06:00:00",
                "timetz '08:00+02' | 0.25 | 06:00:00",
                "interval '1 day 12 hours' | 1.5 | 36:00:00",
                "interval '-6 hours' | -0.25 | -0.25"
            })
    void aValueKeepsItsMeaningInAnyZoneOfTheJvm(String value, double number, String text) throws SQLException {
        TimeZone usual = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
        try {
            Table table = query("select " + value + " as v union all select " + (text.equals("NULL") ? "'a'" : "null"));
            assertEquals(number, table.get("v").numbers().get(0));
            assertEquals(text, table.get("v").text(0));
        } finally {
            TimeZone.setDefault(usual);
        }
    }

    @Test
    void theTransactionIsReadOnly() throws SQLException {
        try (Connection connection = DriverManager.getConnection(URL, credentials(System.getenv("PGPASSWORD")));
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("drop table if exists kept; create table kept as select 1 as x");
        }
        assertRefused("read-only transaction", () -> query("delete from kept returning x"));
        assertEquals(1, query("select x from kept").rows());
    }

    @ParameterizedTest
    @ValueSource(strings = {"size", "\"Size\"", "aside.size"})
    void anEnumKeepsItsOrder(String type) throws SQLException {
        try (Connection connection = DriverManager.getConnection(URL, credentials(System.getenv("PGPASSWORD")));
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("create schema if not exists aside; drop type if exists " + type + "; create type "
                    + type + " as enum ('small', 'large'); alter type " + type + " add value 'medium' before 'large'");
        }
        assertEquals(
                List.of("small", "medium", "large"),
                query("select 'large'::" + type + " as v").get("v").levels());
    }

    @Test
    void aFailureAmongTheLaterRowsIsNoShortTable() {
        assertRefused("division by zero", () -> query("select 1 / (9000 - x) from generate_series(1, 9999) as x"));
    }

    @Test
    void aWrongPasswordIsRefusedAndNotShown() {
        String message = assertThrows(
                        BadInputException.class,
                        () -> Database.query(
                                DriverManager.getDriver(URL),
                                URL,
                                credentials("s3cr3t"),
                                "select 1",
                                TableReader.create()))
                .getMessage();
        assertTrue(message.contains("cannot connect") && message.contains("authentication failed"), message);
        assertFalse(message.contains("s3cr3t"), message);
    }
}
