package lts.io;

import static lts.io.Inputs.numbers;
import static lts.io.Inputs.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import lts.api.BadInputException;
import lts.model.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfSystemProperty(named = "lts.databases", matches = "true")
class ParquetTest {
    private static final String URL = "jdbc:duckdb:";

    @Test
    void theQueryThatTheMessageAdvisesReadsTheFile(@TempDir Path folder) throws SQLException {
        Path file = folder.resolve("data.bin");
        try (Connection connection = DriverManager.getConnection(URL);
                Statement statement = connection.createStatement()) {
            statement.execute(
                    "copy (select * from (values (1.5, true, date '2023-01-05', timestamp '2023-01-05 06:00'),"
                            + " (null, false, null, null)) t(x, ok, day, moment)) to '" + file + "' (format parquet)");
        }
        String advice = assertThrows(
                        BadInputException.class, () -> TableReader.create().read(file))
                .getMessage();
        assertTrue(advice.contains(" " + URL + " with --query \""), advice);
        String sql = advice.substring(advice.indexOf('"') + 1, advice.lastIndexOf('"'))
                .replace("FILE", file.toString());
        Table table = Database.query(DriverManager.getDriver(URL), URL, new Properties(), sql, TableReader.create());
        assertArrayEquals(numbers("1.5 NaN"), table.get("x").numbers().toArray());
        assertEquals(List.of("TRUE", "FALSE"), texts(table, "ok"));
        assertEquals(List.of("2023-01-05", ""), texts(table, "day"));
        assertArrayEquals(numbers("44931.25 NaN"), table.get("moment").numbers().toArray());
    }
}
