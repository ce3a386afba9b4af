package lts.io.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Works around the faults of DuckDB's driver. */
public final class DuckDb {
    /** With this setting the driver reports a failure among the later rows as the end of the rows. */
    public static final String STREAMING = "jdbc_stream_results";

    static final String PRODUCT = "DuckDB";

    private static final String PREFIX = "jdbc:duckdb:";
    private static final String SQLITE = "SQLite format 3";

    /** A database file has {@code DUCK} after a checksum of this length. */
    private static final int CHECKSUM_BYTES = 8;

    private DuckDb() {}

    /** Removes {@link #STREAMING} from an address of DuckDB, where it would override the properties. */
    public static String withoutStreaming(String url) {
        return url.startsWith(PREFIX) ? url.replaceAll("(?i);\\s*" + STREAMING + "\\s*=[^;]*", "") : url;
    }

    /** Returns true if an address is DuckDB's and names a database file. A database in memory cannot be read-only. */
    public static boolean opensDatabaseFile(String url) {
        if (!url.startsWith(PREFIX)) {
            return false;
        }
        String name = url.substring(PREFIX.length()).replaceFirst(";.*", "").strip();
        return !name.matches("(:?memory:.*)?") && !isDataFile(name);
    }

    /** DuckDB opens a Parquet, CSV or JSON file as a view in a database in memory. */
    private static boolean isDataFile(String name) {
        try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(Path.of(name)))) {
            String first = TableInput.prefix(in, SQLITE.length());
            return !first.isEmpty() && !first.startsWith("DUCK", CHECKSUM_BYTES) && !first.equals(SQLITE);
        } catch (IOException | InvalidPathException unreadable) {
            return false;
        }
    }

    /** Reads a timestamp with a zone from its epoch microseconds. The driver's objects are an hour off near a clock change. */
    static @Nullable Temporal moment(ResultSet results, int column) throws SQLException {
        long micros = results.getLong(column);
        if (results.wasNull()) {
            return null;
        }
        if (micros == Long.MAX_VALUE || micros == -Long.MAX_VALUE) {
            return micros > 0 ? LocalDate.MAX : LocalDate.MIN;
        }
        return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
    }
}
