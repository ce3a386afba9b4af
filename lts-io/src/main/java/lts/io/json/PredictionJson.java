package lts.io.json;

import java.util.Arrays;
import java.util.Locale;
import lts.model.Predictions;
import lts.model.text.Days;
import lts.model.text.Members;

/** The fields of predictions. Dates are given both as numbers of days and spelt out. */
public final class PredictionJson {
    private PredictionJson() {}

    public static Members of(double[] predictions, boolean dates) {
        Members out = new Members();
        addColumn(out, "predictions", "dates", predictions, dates);
        return out;
    }

    public static Members of(Predictions predictions, boolean dates) {
        Members out = of(predictions.values(), dates)
                .with("interval", predictions.kind().name().toLowerCase(Locale.ROOT))
                .with("level", predictions.level());
        addColumn(out, "lower", "lowerDates", predictions.lower(), dates);
        addColumn(out, "upper", "upperDates", predictions.upper(), dates);
        return out;
    }

    private static void addColumn(Members out, String name, String nameAsDates, double[] values, boolean dates) {
        out.with(name, values);
        if (dates) {
            out.with(nameAsDates, Arrays.stream(values).mapToObj(day -> Double.isNaN(day) ? null : Days.spell(day)));
        }
    }
}
