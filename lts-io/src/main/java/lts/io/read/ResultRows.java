package lts.io.read;

import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Struct;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lts.api.BadInputException;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a query, one at a time. Each value's own type decides, as SQLite's can differ from row to row. */
public final class ResultRows {
    /** What a column is declared as, where its values do not show it. */
    private enum Declared {
        TRUTH,
        ZONED,
        DUCKDB_MOMENT,
        DATE,
        INTERVAL,
        MONEY,
        OTHER
    }

    private static final Pattern INTERVAL =
            Pattern.compile("(?:([-+]?\\d+) days? ?)?(?:([-+]?)(\\d+):(\\d+):([\\d.]+))?");

    /** SQLite has no type for dates, so a number there may count days, seconds or milliseconds. */
    private static final String COUNTS = "the dates are stored as numbers of no stated unit, and were read as those;"
            + " the query can convert them, as by datetime(x / 1000, 'unixepoch') for milliseconds";

    private final ResultSet results;
    private final TypedRows rows;
    private final List<Declared> declared = new ArrayList<>();

    /** The columns that the driver cannot give as types of java.time. */
    private final BitSet outdated = new BitSet();

    private ResultRows(ResultSet results, Dialect dialect) {
        this.results = results;
        this.rows = new TypedRows(dialect, "a database");
    }

    /** Refuses the choices that are for files, so that no query need run first. */
    public static void check(Dialect dialect) {
        dialect.refuseLayout("a database");
        if (dialect.charset() != null) {
            throw Dialect.inapplicable("encoding", "does not apply to a database");
        }
    }

    /** Reads the remaining rows of a query, whose text is null if it is not known. */
    public static Table read(ResultSet results, @Nullable String sql, Dialect dialect) throws SQLException {
        check(dialect);
        return new ResultRows(results, dialect).readAll(sql);
    }

    private Table readAll(@Nullable String sql) throws SQLException {
        ResultSetMetaData columns = results.getMetaData();
        String product = product();
        for (int j = 1; j <= columns.getColumnCount(); j++) {
            rows.addColumn(Objects.toString(columns.getColumnLabel(j), ""));
            declared.add(declared(product, columns.getColumnType(j), String.valueOf(columns.getColumnTypeName(j))));
        }
        Map<Integer, Enums.Lookup> enums = Enums.find(product, columns, sql);
        while (results.next()) {
            for (int j = 0; j < declared.size(); j++) {
                readCell(j, value(j));
            }
            rows.endRow();
        }
        if (rows.rows() == 0) {
            throw new BadInputException("the query gave no rows");
        }
        for (Map.Entry<Integer, Enums.Lookup> each : enums.entrySet()) {
            rows.order(
                    each.getKey(), each.getValue().labels(results.getStatement().getConnection()));
        }
        return rows.finish(List.of());
    }

    /** Returns the name of the database system, or the empty string if the results do not lead to it. */
    private String product() {
        try {
            Statement statement = results.getStatement();
            return statement == null
                    ? ""
                    : String.valueOf(statement.getConnection().getMetaData().getDatabaseProductName());
        } catch (SQLException | UnsupportedOperationException detached) {
            return "";
        }
    }

    private @Nullable Object value(int j) throws SQLException {
        return switch (declared.get(j)) {
            case MONEY -> results.getString(j + 1);
            case DUCKDB_MOMENT -> DuckDb.moment(results, j + 1);
            default -> results.getObject(j + 1);
        };
    }

    /** PostgreSQL's driver tells a zone by the type's name alone. */
    private static Declared declared(String product, int type, String typeName) {
        if (type == Types.TIMESTAMP_WITH_TIMEZONE && product.equals(DuckDb.PRODUCT)) {
            return Declared.DUCKDB_MOMENT;
        }
        String name = typeName.toLowerCase(Locale.ROOT);
        if (type == Types.TIMESTAMP_WITH_TIMEZONE || type == Types.TIME_WITH_TIMEZONE || name.endsWith("tz")) {
            return Declared.ZONED;
        }
        return switch (name) {
            case "boolean", "bool" -> Declared.TRUTH;
            case "date", "datetime", "timestamp" -> Declared.DATE;
            case "interval" -> Declared.INTERVAL;
            // PostgreSQL's is text in the server's locale, on which its driver fails from a thousand on.
            case "money" -> type == Types.DOUBLE ? Declared.MONEY : Declared.OTHER;
            default -> Declared.OTHER;
        };
    }

    private void readCell(int j, @Nullable Object value) throws SQLException {
        if (value instanceof Number number) {
            boolean truth =
                    declared.get(j) == Declared.TRUTH && (number.doubleValue() == 0 || number.doubleValue() == 1);
            rows.set(j, truth ? Boolean.valueOf(number.doubleValue() == 1) : value);
            if (declared.get(j) == Declared.DATE) {
                rows.warn(j, COUNTS);
            }
        } else if (declared.get(j) == Declared.INTERVAL && value != null && !(value instanceof Duration)) {
            Duration span = duration(results.getString(j + 1));
            if (span == null) {
                rows.setUnusable(j, "an interval that is not in days and hours");
            } else {
                rows.set(j, span);
            }
        } else if (value == null || value instanceof String || value instanceof Boolean || value instanceof Temporal) {
            rows.set(j, value);
        } else if (value instanceof Date) {
            rows.set(j, withoutLocalZone(j, value));
        } else if (value instanceof byte[] || value instanceof Blob) {
            rows.setUnusable(j, "binary data");
        } else if (value instanceof Array || value instanceof Struct || value instanceof Map<?, ?>) {
            rows.setUnusable(j, "an array or structure");
        } else if (value instanceof Clob text) {
            rows.set(j, text.getSubString(1, (int) Math.min(text.length(), Limits.CELL_LENGTH)));
        } else if (value instanceof Duration) {
            rows.set(j, value);
        } else {
            readOwnType(j, results.getString(j + 1));
        }
    }

    /** Reads a value of the driver's own type. In brackets it is a point, a range or a record, and no negative amount. */
    private void readOwnType(int j, @Nullable String text) {
        if (text != null && text.startsWith("(")) {
            rows.setWord(j, text);
        } else {
            rows.set(j, text);
        }
    }

    /** Returns a span such as "-1 days +06:00:00" as a duration. One with months has no fixed length, and gives null. */
    private static @Nullable Duration duration(String interval) {
        Matcher parts = INTERVAL.matcher(interval);
        if (!parts.matches()) {
            return null;
        }
        Duration days = Duration.ofDays(parts.group(1) == null ? 0 : Long.parseLong(parts.group(1)));
        return parts.group(2) == null
                ? days
                : days.plus(Duration.parse(
                        parts.group(2) + "PT" + parts.group(3) + "H" + parts.group(4) + "M" + parts.group(5) + "S"));
    }

    /** The dates of java.sql pass through the JVM's zone, which shifts moments, and times that its clocks skip. */
    private @Nullable Object withoutLocalZone(int j, Object old) {
        boolean zoned = declared.get(j) == Declared.ZONED;
        Class<?> type = old instanceof Timestamp
                ? (zoned ? OffsetDateTime.class : LocalDateTime.class)
                : old instanceof Time ? (zoned ? OffsetTime.class : LocalTime.class) : LocalDate.class;
        try {
            if (!outdated.get(j)) {
                return results.getObject(j + 1, type);
            }
        } catch (SQLException | DateTimeException | AbstractMethodError unsupported) {
            outdated.set(j);
        }
        return zoned && old instanceof Timestamp moment ? moment.toInstant() : old;
    }
}
