package lts.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lts.model.Diagnostics;
import lts.model.Fit;
import lts.model.RowClass;
import lts.model.table.Table;
import lts.model.table.Variable;

/** Writes a table's rows with a fit's verdict beside each, as CSV that is safe to open in a spreadsheet. */
public final class RowsFile {
    private static final List<String> ADDED = List.of("row", "fitted", "residual", "standardised", "distance", "class");

    private RowsFile() {}

    /** Writes the file, whole or not at all. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
    public static void write(Fit fit, Path file) {
        Table table = fit.table();
        Diagnostics rows = fit.diagnostics();
        List<double[]> numbers =
                List.of(rows.fitted(), rows.residuals(), rows.standardisedResiduals(), rows.distances());
        List<RowClass> classes = rows.classes();
        List<String> cells = new ArrayList<>();
        table.variables().forEach(variable -> cells.add(inert(variable.name())));
        for (String name : ADDED) {
            String free = name;
            while (cells.contains(free)) {
                free = "lts_" + free;
            }
            cells.add(free);
        }
        FileAccess.write(file, out -> {
            CsvWriter csv = CsvWriter.builder().build(out).writeRecord(cells);
            for (int row = 0; row < table.rows(); row++) {
                cells.clear();
                for (Variable variable : table.variables()) {
                    cells.add(variable.isWord(row) ? inert(variable.text(row)) : variable.text(row));
                }
                cells.add(Integer.toString(row + 1));
                for (double[] column : numbers) {
                    cells.add(Double.isNaN(column[row]) ? "" : Double.toString(column[row]));
                }
                cells.add(classes.get(row).label());
                csv.writeRecord(cells);
            }
            csv.flush();
        });
    }

    private static String inert(String text) {
        String visible = text.stripLeading();
        return !visible.isEmpty() && "=+-@＝＋－＠".indexOf(visible.charAt(0)) >= 0 ? "'" + text : text;
    }
}
