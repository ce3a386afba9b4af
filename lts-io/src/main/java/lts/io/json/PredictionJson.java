package lts.io.json;

import java.io.IOException;
import java.util.Locale;
import lts.model.Predictions;
import lts.model.text.Days;

/** Predictions as JSON. Dates are given both as numbers of days and spelt out. */
public final class PredictionJson {
    private PredictionJson() {}

    public static void write(JsonOut json, double[] predictions, boolean dates) throws IOException {
        json.beginObject();
        column(json, "predictions", "dates", predictions, dates);
        json.endObject();
    }

    public static void write(JsonOut json, Predictions predictions, boolean dates) throws IOException {
        json.beginObject();
        column(json, "predictions", "dates", predictions.values(), dates);
        json.key("interval").value(predictions.kind().name().toLowerCase(Locale.ROOT));
        json.key("level").value(predictions.level());
        column(json, "lower", "lowerDates", predictions.lower(), dates);
        column(json, "upper", "upperDates", predictions.upper(), dates);
        json.endObject();
    }

    private static void column(JsonOut json, String name, String nameAsDates, double[] values, boolean dates)
            throws IOException {
        json.key(name).value(values);
        if (dates) {
            json.key(nameAsDates).beginArray();
            for (double value : values) {
                json.value(Double.isNaN(value) ? null : Days.spell(value));
            }
            json.endArray();
        }
    }
}
