package lts.io.text;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import lts.api.Settings;
import lts.model.Predictions;

/** Predictions as text that a script can read too: a line for each row, with all digits, and NA where there is none. */
public final class PredictionText {
    private PredictionText() {}

    public static void write(double[] predictions, boolean dates, Writer out) throws IOException {
        write(List.of(predictions), dates, out);
    }

    /** Separates the columns by commas, as a date may hold a space. */
    public static void write(Predictions predictions, boolean dates, Writer out) throws IOException {
        out.write("prediction,lower,upper\n");
        write(List.of(predictions.values(), predictions.lower(), predictions.upper()), dates, out);
    }

    private static void write(List<double[]> columns, boolean dates, Writer out) throws IOException {
        CsvLines.write(
                columns.get(0).length,
                columns.size(),
                Settings.defaults().threads(),
                "\n",
                (row, line) -> columns.forEach(column -> line.number(column[row], dates, "NA")),
                (bytes, length) -> out.write(new String(bytes, 0, length, StandardCharsets.UTF_8)));
    }
}
