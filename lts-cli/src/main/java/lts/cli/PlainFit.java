package lts.cli;

import java.util.HashMap;
import java.util.Map;
import lts.io.Format;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the commonest commands, {@code regress} or {@code fit} with {@code FILE --formula F}, perhaps with an estimator and a format. Loading the
 * parser takes longer than a small fit. Whatever else is given, and every mistake, is left to the parser.
 */
final class PlainFit {
    private PlainFit() {}

    /** Returns the task as the parser would, or null. */
    static @Nullable ModelTask of(String... args) {
        if (args.length % 2 != 0
                || args.length < 4
                || !(args[0].equals("fit") || args[0].equals("regress"))
                || args[1].startsWith("-")) {
            return null;
        }
        Map<String, String> options = new HashMap<>();
        for (int i = 2; i < args.length; i += 2) {
            if (args[i + 1].startsWith("-") || options.put(args[i], args[i + 1]) != null) {
                return null;
            }
        }
        String formula = options.remove("--formula");
        String estimator = options.remove("--estimator");
        String format = options.remove("--format");
        if (formula == null || !options.isEmpty() || !(format == null || format.equals("json"))) {
            return null;
        }
        ModelTask task = args[0].equals("fit") ? new FitTask() : new RegressTask();
        task.file = args[1];
        task.model.formula = formula;
        task.estimator.estimator = estimator;
        task.format = format == null ? task.format : Format.JSON;
        return task;
    }
}
