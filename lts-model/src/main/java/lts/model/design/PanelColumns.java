package lts.model.design;

import java.util.ArrayList;
import java.util.List;
import lts.api.BadInputException;
import lts.model.formula.Expression;
import lts.model.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The columns that group a table's rows without being terms. A dot leaves them out, and a row that lacks one is dropped.
 *
 * @param absorbed the factors whose levels each have an effect
 * @param cluster the factor within whose levels errors may be correlated
 */
public record PanelColumns(List<String> absorbed, @Nullable String cluster) {
    public static final PanelColumns NONE = new PanelColumns(List.of(), null);

    List<String> names() {
        List<String> names = new ArrayList<>(absorbed);
        if (cluster != null) {
            names.add(cluster);
        }
        return names;
    }

    /** Returns the clusters, if there are to be any, and adds what must be said of them to the warnings. */
    @Nullable
    Factor clusters(Table table, Rows rows, List<String> warnings) {
        if (cluster == null) {
            return null;
        }
        Factor clusters = factor(cluster, table, rows);
        if (clusters.levels().size() < 2) {
            throw new BadInputException(
                    "clustered errors need at least two clusters, but column '" + clusters.label() + "' has one value");
        }
        if (!absorbed.contains(cluster)) {
            warnings.addAll(clusters.warnings());
        }
        return clusters;
    }

    /** Returns a column's values as levels, whatever their kind. The label is the column's own name. */
    static Factor factor(String column, Table table, Rows rows) {
        Factor found = Factor.of(new Expression.Name(column), table, rows);
        return new Factor(table.get(column).name(), found.levels(), found.codes());
    }
}
