package lts.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lts.model.table.Table;
import lts.model.table.Variable;

/** The example files, read without lts-io. */
public final class Examples {
    private Examples() {}

    public static Table table(String name) {
        return table(Path.of(System.getProperty("lts.root"), "examples/data", name + ".csv"));
    }

    static Table table(Path file) {
        try (Stream<String> lines = Files.lines(file)) {
            List<String[]> rows =
                    lines.map(line -> line.replace("\"", "").split(",")).toList();
            List<Variable> variables = new ArrayList<>();
            for (int j = 0; j < rows.get(0).length; j++) {
                Variable.Builder column = Variable.builder();
                for (String[] row : rows.subList(1, rows.size())) {
                    boolean number = !Character.isLetter(row[j].charAt(0));
                    column.add(
                            number ? Double.parseDouble(row[j]) : Double.NaN,
                            number || row[j].equals("NA") ? null : row[j]);
                }
                variables.add(column.build(rows.get(0)[j]));
            }
            return Table.of(variables);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
