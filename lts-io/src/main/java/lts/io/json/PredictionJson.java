package lts.io.json;

import java.util.Arrays;
import java.util.Locale;
import lts.model.Inversion;
import lts.model.Predictions;
import lts.model.text.Days;
import lts.model.text.Members;
import lts.model.text.Notices;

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

    public static Members of(Inversion inversion) {
        Members out = new Members().with("regressor", inversion.regressor()).with("level", inversion.level());
        addColumn(out, "estimates", "dates", inversion.estimates(), inversion.estimatesDates());
        addColumn(out, "lower", "lowerDates", inversion.lower(), inversion.estimatesDates());
        addColumn(out, "upper", "upperDates", inversion.upper(), inversion.estimatesDates());
        return out.with("notes", inversion.notes())
                .with("warnings", inversion.warnings())
                .with(
                        "notices",
                        Notices.fields(inversion.notices(), rows -> Members.rows(rows, inversion.table()::sourceRow)));
    }

    private static void addColumn(Members out, String name, String nameAsDates, double[] values, boolean dates) {
        out.with(name, values);
        if (dates) {
            out.with(nameAsDates, Arrays.stream(values).mapToObj(day -> Double.isFinite(day) ? Days.spell(day) : null));
        }
    }
}
