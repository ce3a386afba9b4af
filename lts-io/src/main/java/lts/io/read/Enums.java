package lts.io.read;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the declared order of a query's enum columns, for which JDBC has no method. */
final class Enums {
    /** PostgreSQL's driver reports an enum as VARCHAR, as it does these types. */
    private static final Set<String> TEXT_TYPES = Set.of("text", "varchar", "name");

    private static final String POSTGRES_LABELS = "select enumlabel from pg_catalog.pg_enum"
            + " where enumtypid = pg_catalog.to_regtype(?) order by enumsortorder";

    /** A query for an enum's labels in order, with its one parameter or null. */
    record Lookup(String sql, @Nullable String type) {
        /** Returns the labels, or none if the database does not tell them. */
        List<String> labels(Connection connection) {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                if (type != null) {
                    statement.setString(1, type);
                }
                List<String> labels = new ArrayList<>();
                try (ResultSet found = statement.executeQuery()) {
                    while (found.next()) {
                        labels.add(found.getString(1));
                    }
                }
                return labels;
            } catch (SQLException untold) {
                // The levels then go in their usual order.
                return List.of();
            }
        }
    }

    private Enums() {}

    /** Returns a lookup for each column, counted from 0, that may be an enum. */
    static Map<Integer, Lookup> find(String product, ResultSetMetaData columns, @Nullable String sql)
            throws SQLException {
        Map<Integer, Lookup> lookups = new HashMap<>();
        for (int j = 1; j <= columns.getColumnCount(); j++) {
            String type = String.valueOf(columns.getColumnTypeName(j));
            if (product.equals("PostgreSQL")
                    && columns.getColumnType(j) == Types.VARCHAR
                    && !TEXT_TYPES.contains(type)) {
                // The driver quotes a type's name only if it is outside the search path.
                String quoted = type.startsWith("\"") ? type : '"' + type.replace("\"", "\"\"") + '"';
                lookups.put(j - 1, new Lookup(POSTGRES_LABELS, quoted));
            } else if (product.equals(DuckDb.PRODUCT) && type.equals("ENUM") && sql != null) {
                // The driver names no type. With a limit of 0 the query is planned, and not run again.
                String empty = "(select * from (" + sql.replaceFirst("[;\\s]+$", "") + "\n) limit 0)";
                lookups.put(j - 1, new Lookup("select unnest(enum_range(any_value(#" + j + "))) from " + empty, null));
            }
        }
        return lookups;
    }
}
