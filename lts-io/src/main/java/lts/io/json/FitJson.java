package lts.io.json;

import java.io.IOException;
import java.util.Map;
import lts.model.Anova;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.HypothesisTest;
import lts.model.TermSelection;
import lts.model.text.Members;
import lts.model.text.Notices;
import org.jspecify.annotations.Nullable;

/** A fit as JSON. */
public final class FitJson {
    private FitJson() {}

    public static void write(JsonOut json, Fit fit) throws IOException {
        json.beginObject();
        members(json, fit);
        json.endObject();
    }

    /** Writes an array with an object for each group: its fit, or the reason why it has none. */
    public static void write(JsonOut json, GroupedFit groups) throws IOException {
        json.beginArray();
        for (String group : groups.groups()) {
            json.beginObject();
            json.key("group").value(group);
            Fit fit = groups.fits().get(group);
            if (fit != null) {
                members(json, fit);
            } else {
                json.key("error").value(groups.failures().get(group));
            }
            json.endObject();
        }
        json.endArray();
    }

    /** Writes the chosen fit, with the path that led to it. */
    public static void write(JsonOut json, TermSelection selection) throws IOException {
        json.beginObject();
        members(json, selection.fit());
        json.key("path").beginArray();
        for (TermSelection.Step step : selection.path()) {
            json.beginObject();
            json.key("dropped").value(step.dropped().orElse(null));
            json.key("formula").value(step.formula());
            json.key("p").value(step.p());
            json.key("rfpe").value(step.predictionError());
            json.endObject();
        }
        json.endArray();
        json.endObject();
    }

    public static void write(JsonOut json, Anova tests) throws IOException {
        json.beginObject();
        json.key("estimator").value(tests.full().estimator());
        json.key("formula").value(tests.full().formula());
        json.key("reduced").value(tests.reducedFormula());
        json.key("n").value(tests.full().n());
        json.key("df").value(tests.wald().degreesOfFreedom());
        test(json, "wald", tests.wald());
        test(json, "deviance", tests.deviance());
        json.key("warnings").value(tests.warnings());
        json.key("notices")
                .tree(Notices.fields(
                        tests.notices(), rows -> Members.rows(rows, tests.full().table()::sourceRow)));
        json.endObject();
    }

    private static void test(JsonOut json, String name, HypothesisTest test) throws IOException {
        json.key(name).value(test.statistic());
        json.key(name + "PValue").value(test.pValue());
        json.key(name + "ChiSquaredPValue").value(test.chiSquaredPValue());
    }

    private static void members(JsonOut json, Fit fit) throws IOException {
        for (Map.Entry<String, @Nullable Object> member : fit.toMap().entrySet()) {
            json.key(member.getKey()).tree(member.getValue());
        }
    }
}
