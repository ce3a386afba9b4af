package lts.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lts.io.text.CsvLines;
import lts.model.Diagnostics;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.Inversion;
import lts.model.RowClass;
import lts.model.subset.McdFit;
import lts.model.table.Table;
import lts.model.table.Variable;

/** Writes a table's rows with a fit's verdict beside each, as CSV that is safe to open in a spreadsheet. */
public final class RowsFile {
    private static final List<String> ADDED = List.of(
            "row",
            "fitted",
            "residual",
            "standardised",
            "distance",
            "class",
            "robustness",
            "pValue",
            "anomaly",
            "cook");

    /** That of RFC 4180. */
    private static final String LINE_END = "\r\n";

    /** What one fit says of its rows. */
    private record Verdicts(
            List<double[]> numbers,
            List<RowClass> classes,
            double[] weights,
            double[] pValues,
            int[] anomalies,
            double[] cook,
            boolean dates) {
        static Verdicts of(Fit fit) {
            Diagnostics rows = fit.diagnostics();
            return new Verdicts(
                    List.of(fit.fitted(), fit.residuals(), fit.standardisedResiduals(), rows.distances()),
                    rows.classes(),
                    fit.robustnessWeights(),
                    fit.anomalies().pValues(),
                    fit.anomalies().rows(),
                    fit.anomalies().cookDistances(),
                    rows.response().isDate());
        }

        void spell(int row, CsvLines line) {
            for (int j = 0; j < numbers.size(); j++) {
                line.number(numbers.get(j)[row], dates && j == 0, "");
            }
            line.text(classes.get(row).label());
            line.number(weights[row], false, "");
            line.number(pValues[row], false, "");
            line.text(classes.get(row) == RowClass.DROPPED ? "" : flag(anomalies, row));
            line.number(cook[row], false, "");
        }
    }

    private RowsFile() {}

    /** Writes the file, whole or not at all. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
    public static void write(Fit fit, Path file) {
        write(fit.table(), ADDED, Verdicts.of(fit)::spell, fit.settings().threads(), file);
    }

    /** Writes the rows of an MCD's table with their distances and p-values, and whether they are anomalies. */
    public static void write(McdFit fit, Path file) {
        double[] distances = fit.distances();
        double[] pValues = fit.anomalies().pValues();
        int[] anomalies = fit.anomalies().rows();
        write(
                fit.table(),
                List.of("row", "distance", "pValue", "anomaly"),
                (row, line) -> {
                    line.number(distances[row], false, "");
                    line.number(pValues[row], false, "");
                    line.text(Double.isNaN(pValues[row]) ? "" : flag(anomalies, row));
                },
                fit.settings().threads(),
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
        List<String> dropped = List.of("", "", "", "", RowClass.DROPPED.label(), "", "", "", "");
        write(
                table,
                ADDED,
                (row, line) -> {
                    if (verdicts[row] == null) {
                        dropped.forEach(line::text);
                    } else {
                        verdicts[row].spell(places[row], line);
                    }
                },
                groups.fits().values().iterator().next().settings().threads(),
                file);
    }

    private static String flag(int[] anomalies, int row) {
        return Arrays.binarySearch(anomalies, row) >= 0 ? "TRUE" : "FALSE";
    }

    /** Writes a table of readings with the estimate for each. An open end is NA too, which the note explains. */
    static void write(Inversion inversion, Writer out) throws IOException {
        List<double[]> numbers = List.of(inversion.estimates(), inversion.lower(), inversion.upper());
        List<String> notes = inversion.notes();
        write(
                inversion.table(),
                List.of("row", "estimate", "lower", "upper", "note"),
                (row, line) -> {
                    numbers.forEach(column -> line.number(
                            Double.isFinite(column[row]) ? column[row] : Double.NaN, inversion.estimatesDates(), "NA"));
                    line.text(notes.get(row));
                },
                1,
                "\n",
                (bytes, length) -> out.write(new String(bytes, 0, length, StandardCharsets.UTF_8)));
    }

    private static void write(Table table, List<String> added, CsvLines.Row verdict, int threads, Path file) {
        FileAccess.writeBytes(
                file,
                out -> write(table, added, verdict, threads, LINE_END, (bytes, length) -> out.write(bytes, 0, length)));
    }

    private static void write(
            Table table, List<String> added, CsvLines.Row verdict, int threads, String lineEnd, CsvLines.Sink sink)
            throws IOException {
        List<String> cells = new ArrayList<>();
        table.variables().forEach(variable -> cells.add(inert(variable.name())));
        for (String name : added) {
            String free = name;
            while (cells.contains(free)) {
                free = "lts_" + free;
            }
            cells.add(free);
        }
        Variable[] variables = table.variables().toArray(Variable[]::new);
        CsvLines.write(1, 1, 1, lineEnd, (row, line) -> cells.forEach(line::text), sink);
        CsvLines.write(
                table.rows(),
                cells.size(),
                threads,
                lineEnd,
                (row, line) -> {
                    for (Variable variable : variables) {
                        spell(variable, row, line);
                    }
                    line.datum(table.sourceRow(row) + 1);
                    verdict.spell(row, line);
                },
                sink);
    }

    private static void spell(Variable variable, int row, CsvLines line) {
        double number = variable.numbers().get(row);
        if (Double.isNaN(number) || variable.hasText(row) || variable.isDate()) {
            line.text(variable.isWord(row) ? inert(variable.text(row)) : variable.text(row));
        } else {
            line.datum(number);
        }
    }

    private static String inert(String text) {
        String visible = text.stripLeading();
        return !visible.isEmpty() && "=+-@＝＋－＠".indexOf(visible.charAt(0)) >= 0 ? "'" + text : text;
    }
}
