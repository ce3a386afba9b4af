package lts.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import lts.model.Diagnostics;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.RowClass;
import lts.model.subset.McdFit;
import lts.model.table.Table;
import lts.model.table.Variable;
import lts.model.text.Days;

/** Writes a table's rows with a fit's verdict beside each, as CSV that is safe to open in a spreadsheet. */
public final class RowsFile {
    private static final List<String> ADDED = List.of(
            "row", "fitted", "residual", "standardised", "distance", "class", "robustness", "pValue", "anomaly");

    /** What one fit says of its rows. */
    private record Verdicts(
            List<double[]> numbers,
            List<RowClass> classes,
            double[] weights,
            double[] pValues,
            int[] anomalies,
            boolean dates) {
        static Verdicts of(Fit fit) {
            Diagnostics rows = fit.diagnostics();
            return new Verdicts(
                    List.of(fit.fitted(), fit.residuals(), fit.standardisedResiduals(), rows.distances()),
                    rows.classes(),
                    fit.robustnessWeights(),
                    fit.anomalies().pValues(),
                    fit.anomalies().rows(),
                    rows.response().isDate());
        }

        List<String> cells(int row) {
            List<String> cells = new ArrayList<>();
            for (double[] column : numbers) {
                cells.add(cell(column[row], dates && cells.isEmpty()));
            }
            cells.add(classes.get(row).label());
            cells.add(cell(weights[row], false));
            cells.add(cell(pValues[row], false));
            cells.add(
                    classes.get(row) == RowClass.DROPPED
                            ? ""
                            : Arrays.binarySearch(anomalies, row) >= 0 ? "TRUE" : "FALSE");
            return cells;
        }

        private static String cell(double number, boolean isDate) {
            return Double.isNaN(number) ? "" : isDate ? Days.spell(number) : Double.toString(number);
        }
    }

    private RowsFile() {}

    /** Writes the file, whole or not at all. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
    public static void write(Fit fit, Path file) {
        write(fit.table(), ADDED, Verdicts.of(fit)::cells, file);
    }

    /** Writes the rows of an MCD's table with their distances and p-values, and whether they are anomalies. */
    public static void write(McdFit fit, Path file) {
        double[] distances = fit.distances();
        double[] pValues = fit.anomalies().pValues();
        int[] anomalies = fit.anomalies().rows();
        write(
                fit.table(),
                List.of("row", "distance", "pValue", "anomaly"),
                row -> List.of(
                        Verdicts.cell(distances[row], false),
                        Verdicts.cell(pValues[row], false),
                        Double.isNaN(pValues[row]) ? "" : Arrays.binarySearch(anomalies, row) >= 0 ? "TRUE" : "FALSE"),
                file);
    }

    /** Writes the whole table in its order, each row with the verdict of its group's fit. A row without one has the class dropped. */
    public static void write(GroupedFit groups, Path file) {
        Table table = groups.table();
        Verdicts[] verdicts = new Verdicts[table.rows()];
        int[] places = new int[table.rows()];
        groups.fits().forEach((group, fit) -> {
            Verdicts own = Verdicts.of(fit);
            int[] rows = groups.rows(group);
            for (int i = 0; i < rows.length; i++) {
                verdicts[rows[i]] = own;
                places[rows[i]] = i;
            }
        });
        List<String> dropped = List.of("", "", "", "", RowClass.DROPPED.label(), "", "", "");
        write(table, ADDED, row -> verdicts[row] == null ? dropped : verdicts[row].cells(places[row]), file);
    }

    private static void write(Table table, List<String> added, IntFunction<List<String>> verdict, Path file) {
        List<String> cells = new ArrayList<>();
        table.variables().forEach(variable -> cells.add(inert(variable.name())));
        for (String name : added) {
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
                cells.add(Integer.toString(table.sourceRow(row) + 1));
                cells.addAll(verdict.apply(row));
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
