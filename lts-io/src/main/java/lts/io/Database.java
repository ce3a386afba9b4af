package lts.io;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import lts.api.BadInputException;
import lts.io.read.DuckDb;
import lts.io.read.ResultRows;
import lts.model.table.Table;
import lts.model.text.Secrets;

/**
 * Reads a table from a database by JDBC. Only a program that uses this class needs the module {@code java.sql}.
 *
 * <p>Numbers stay numbers, dates and times become days, truths TRUE and FALSE, and NULL is missing. Text is read as a file's
 * cell is, so that dates kept as text are dates, but a numeral keeps its spelling as a level. An enum of PostgreSQL keeps its
 * order, and so does one of DuckDB in {@link #query}. Rows go straight into the table's columns.
 */
public final class Database {
    /** Few enough rows to cost no memory, and enough to cost few round trips. */
    private static final int FETCHED = 2000;

    private Database() {}

    /**
     * Reads the remaining rows, and leaves the results open. Whether the driver streams them is up to the statement.
     * Do not set DuckDB's {@code jdbc_stream_results}: its driver then reports a failure as the end of the rows.
     *
     * @throws BadInputException if there are none, or the database fails
     */
    public static Table read(ResultSet results) {
        return read(results, TableReader.create());
    }

    /** Reads the remaining rows with a reader's missing values, date order and decimal mark. Its other choices are refused. */
    public static Table read(ResultSet results, TableReader choices) {
        try {
            return ResultRows.read(results, null, choices.dialect());
        } catch (SQLException failure) {
            throw new BadInputException("the query failed: " + failure.getMessage(), failure);
        }
    }

    /**
     * Connects, reads the rows of one query, and disconnects. The connection is read-only where the driver allows, and
     * nothing is committed. Neither the table nor an exception holds the address or a password.
     *
     * @param properties for the driver, such as {@code user} and {@code password}
     * @throws BadInputException if the connection or the query fails
     */
    public static Table query(Driver driver, String url, Properties properties, String sql, TableReader choices) {
        ResultRows.check(choices.dialect());
        String stage = "cannot connect to the database";
        try (Connection connection = driver.connect(DuckDb.withoutStreaming(url), settings(url, properties))) {
            if (connection == null) {
                throw new SQLException(driver.getClass().getName() + " does not take this address");
            }
            stage = "the query failed";
            return stream(connection, sql, choices)
                    .withSource(Secrets.kind(url).substring("jdbc:".length()).replace(":", "") + " query");
        } catch (BadInputException known) {
            throw known;
        } catch (SQLException | RuntimeException | LinkageError failure) {
            // The driver's exception may quote a password, so it is not passed on.
            Secrets secrets = new Secrets(List.of(url), List.of(properties.getProperty("password", "")));
            BadInputException safe = new BadInputException(
                    stage + ": " + secrets.hide(reason(failure)).replaceAll("\\s+", " "));
            safe.setStackTrace(failure.getStackTrace());
            throw safe;
        }
    }

    /** A driver may say only that it failed, and leave the reason to its cause. */
    private static String reason(Throwable failure) {
        String reason =
                (failure instanceof SQLException ? String.valueOf(failure.getMessage()) : failure.toString()).strip();
        Throwable cause = failure.getCause();
        return cause == null || reason.contains(String.valueOf(cause.getMessage()))
                ? reason
                : reason + " (" + cause + ")";
    }

    /** The embedded databases can be made read-only only as they are opened. That also keeps them from creating a file. */
    private static Properties settings(String url, Properties given) {
        Properties settings = new Properties();
        if (url.startsWith("jdbc:sqlite:")) {
            settings.setProperty("open_mode", "1");
        } else if (DuckDb.opensDatabaseFile(url)) {
            settings.setProperty("duckdb.read_only", "true");
        }
        given.stringPropertyNames().forEach(name -> settings.setProperty(name, given.getProperty(name)));
        settings.remove(DuckDb.STREAMING);
        return settings;
    }

    private static Table stream(Connection connection, String sql, TableReader choices) throws SQLException {
        attempt(() -> connection.setReadOnly(true));
        // PostgreSQL streams only within a transaction.
        attempt(() -> connection.setAutoCommit(false));
        try (Statement statement = connection.createStatement()) {
            attempt(() -> statement.setFetchSize(FETCHED));
            try (ResultSet results = statement.executeQuery(sql)) {
                return ResultRows.read(results, sql, choices.dialect());
            }
        } finally {
            attempt(connection::rollback);
        }
    }

    private interface Request {
        void run() throws SQLException;
    }

    private static void attempt(Request optional) {
        try {
            optional.run();
        } catch (SQLException | UnsupportedOperationException declined) {
            // JDBC leaves these to the driver, and the query works without.
        }
    }
}
