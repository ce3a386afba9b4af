package lts.cli;

import lts.model.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that list rows. */
final class LabelOption {
    @Option(
            names = "--label",
            paramLabel = "COLUMN",
            order = 14,
            description =
                    "Name the outliers by this column. Default: by the row names, or the one column of unique names.")
    private @Nullable String column;

    Table apply(Table table) {
        return column == null ? table : table.withLabels(column);
    }
}
