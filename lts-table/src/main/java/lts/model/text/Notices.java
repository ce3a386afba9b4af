package lts.model.text;

import java.util.Locale;
import lts.api.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lts.api.Notice;
import lts.api.Remedy;

/** Notices as lists of texts, and as fields for programs. */
public final class Notices {
    private Notices() {}

    /** Returns the findings that speak against the model. */
    public static List<Notice> doubts(List<Notice> notices) {
        return notices.stream().filter(notice -> notice.kind() == Notice.Kind.DOUBT).toList();
    }

    /** Returns the notice that the anomalies' false discovery rate does not hold as stated. */
    public static Notice roughLevel(String text) {
        return Notice.of(Notice.Kind.CAVEAT, "anomaly-level", Message.of(text));
    }

    /** Gives each of some warnings the same code. */
    public static List<Notice> of(String code, List<String> warnings) {
        List<Notice> notices = new ArrayList<>();
        for (String warning : warnings) {
            notices.add(Notice.warning(code, warning));
        }
        return notices;
    }

    /** Returns the texts of those that are warnings. */
    public static List<String> warnings(List<Notice> notices) {
        return notices.stream().filter(Notice::isWarning).map(Notice::text).toList();
    }

    /** Returns them as maps, with the rows as a function numbers them. */
    public static List<Map<String, Object>> fields(List<Notice> notices, Function<int[], List<Integer>> numbers) {
        List<Map<String, Object>> all = new ArrayList<>();
        for (Notice notice : notices) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("code", notice.code());
            fields.put("kind", notice.kind().name().toLowerCase(Locale.ROOT));
            fields.put("text", notice.text());
            fields.put("warning", notice.isWarning());
            fields.put("rows", numbers.apply(notice.rows()));
            fields.put("columns", notice.columns());
            fields.put(
                    "remedies", notice.remedies().stream().map(Remedy::options).toList());
            all.add(fields);
        }
        return all;
    }
}
