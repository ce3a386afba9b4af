package lts.model.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import lts.api.Message;
import lts.api.Notice;
import lts.api.Remedy;

/** Notices as lists of texts, and as fields for programs. */
public final class Notices {
    public static final String FLAT = "flat";
    public static final String NOT_CONVERGED = "not-converged";

    /** The codes of the warnings that the estimates are not determined, the gravest first. */
    public static final List<String> UNDETERMINED = List.of(FLAT, NOT_CONVERGED, "undetermined", "not-identified");

    private Notices() {}

    /** Returns the findings that speak against the model. */
    public static List<Notice> doubts(List<Notice> notices) {
        return notices.stream()
                .filter(notice -> notice.kind() == Notice.Kind.DOUBT)
                .toList();
    }

    /** Returns the notice that the anomalies' false discovery rate does not hold as stated. */
    public static Notice roughLevel(String text) {
        return Notice.of(Notice.Kind.CAVEAT, "anomaly-level", Message.of(text));
    }

    /** Returns the first of the notices that say the same. */
    public static List<Notice> distinct(List<Notice> notices) {
        Map<String, Notice> first = new LinkedHashMap<>();
        notices.forEach(notice -> first.putIfAbsent(notice.text(), notice));
        return List.copyOf(first.values());
    }

    /** Returns the messages of some warnings under one code. */
    public static List<Notice> recoded(String code, List<Notice> warnings) {
        return warnings.stream()
                .map(warning -> Notice.of(warning.kind(), code, warning.message()))
                .toList();
    }

    /** Returns a summary followed by the warnings among some notices, as Java's toString gives them. */
    public static String after(String summary, List<Notice> notices) {
        StringBuilder text = new StringBuilder(summary);
        notices.stream()
                .filter(Notice::isWarning)
                .forEach(warning -> text.append("Warning: ")
                        .append(Words.printable(warning.message().text(Remedies::asJava)))
                        .append('\n'));
        return text.toString().stripTrailing();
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
