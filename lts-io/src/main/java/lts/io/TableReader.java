package lts.io;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.model.table.Table;
import lts.model.table.Variable;

/** Reads a table from CSV with a header. Immutable. */
public final class TableReader {
    private TableReader() {}

    /** Returns a reader. */
    public static TableReader create() {
        return new TableReader();
    }

    /** Reads a file. */
    public Table read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        } catch (IOException failure) {
            throw new BadInputException("cannot read " + file + ": " + failure, failure);
        }
    }

    /** Reads a stream to its end. */
    public Table read(InputStream in) {
        List<String> names = new ArrayList<>();
        List<Variable.Builder> columns = new ArrayList<>();
        try {
            for (CsvRecord record : CsvReader.builder()
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .allowUnclosedQuote(false)
                    .ofCsvRecord(in)) {
                if (names.isEmpty()) {
                    names.addAll(record.getFields());
                    names.forEach(name -> columns.add(Variable.builder()));
                    continue;
                }
                if (record.getFieldCount() != names.size()) {
                    throw new BadInputException("line " + record.getStartingLineNumber() + " has "
                            + record.getFieldCount() + " cells, but the header has " + names.size());
                }
                for (int j = 0; j < names.size(); j++) {
                    add(columns.get(j), record.getField(j).strip());
                }
            }
        } catch (CsvParseException failure) {
            throw new BadInputException("the file is not valid CSV: " + failure.getMessage(), failure);
        }
        return Table.of(IntStream.range(0, names.size())
                .mapToObj(j -> columns.get(j).build(names.get(j)))
                .toList());
    }

    private static void add(Variable.Builder column, String cell) {
        try {
            column.add(cell.isEmpty() || cell.equals("NA") ? Double.NaN : JavaDoubleParser.parseDouble(cell));
        } catch (NumberFormatException word) {
            column.add(Double.NaN, cell);
        }
    }
}
