package lts.io.text;

import java.util.List;
import lts.model.Predictions;
import lts.model.table.SummaryWriter;
import lts.model.text.Days;

/** Predictions as text that a script can read too: a line for each row, with all digits, and NA where there is none. */
public final class PredictionText {
    private PredictionText() {}

    public static void write(double[] predictions, boolean dates, SummaryWriter out) {
        for (double value : predictions) {
            out.line(cell(value, dates));
        }
    }

    /** Separates the columns by commas, as a date may hold a space. */
    public static void write(Predictions predictions, boolean dates, SummaryWriter out) {
        List<double[]> columns = List.of(predictions.values(), predictions.lower(), predictions.upper());
        out.line("prediction,lower,upper");
        for (int i = 0; i < columns.get(0).length; i++) {
            out.line(cell(columns.get(0)[i], dates) + "," + cell(columns.get(1)[i], dates) + ","
                    + cell(columns.get(2)[i], dates));
        }
    }

    private static String cell(double value, boolean isDate) {
        return Double.isNaN(value) ? "NA" : isDate ? Days.spell(value) : Double.toString(value);
    }
}
