package lts.model.judge;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Design;
import lts.model.design.Diagnostic;
import lts.model.request.Choice;
import lts.model.request.Request;

/** Follows each remedy that changes the fit, from the search on, and withdraws it if the anomalies then multiply. */
final class Trials {
    /** A remedy does harm if it leaves more than this multiple of the anomalies, counting one more than there are. */
    private static final double MORE_ANOMALIES = 1.5;

    /** The largest np&sup2; of a sample whose search takes little time beside the fit's own. */
    private static final double MOST_WORK = 1e7;

    private static final Set<String> TRIED = Set.of("formula", "alpha", "spread", "family");

    private final OutlierTest test;
    private final Judge.Refitter refitter;
    private final Map<Map<String, String>, Boolean> known = new HashMap<>();

    Trials(OutlierTest test, Judge.Refitter refitter) {
        this.test = test;
        this.refitter = refitter;
    }

    static boolean isHarmless(long before, OutlierTest after) {
        return after.anomalies().cardinality() <= MORE_ANOMALIES * (before + 1);
    }

    /** Returns a request for rows that have met its condition, without what concerns only the errors. */
    static Request onSelectedRows(Request request) {
        return request.with(Choice.WHERE, null)
                .with(Choice.MET, null)
                .with(Choice.CLUSTER, null)
                .with(Choice.ERRORS, null);
    }

    Notice checked(Notice notice) {
        return notice.remedies().isEmpty()
                ? notice
                : notice.withRemedies(notice.remedies().stream()
                        .filter(remedy -> Collections.disjoint(remedy.options().keySet(), TRIED)
                                || known.computeIfAbsent(remedy.options(), this::helps))
                        .toList());
    }

    private boolean helps(Map<String, String> options) {
        Design design = test.design();
        int[] sample = Arrays.stream(test.sample()).sorted().toArray();
        if ((double) sample.length * design.p() * design.p() > MOST_WORK
                || design.kind().has(Diagnostic.SELECTION)) {
            return true;
        }
        Request request = onSelectedRows(design.request());
        request = options.containsKey("alpha")
                ? request.with(Choice.H, null).with(Choice.ALPHA, Double.valueOf(options.get("alpha")))
                : request;
        request = sample.length < design.n() ? request.with(Choice.H, null) : request;
        request = options.containsKey("spread") ? request.with(Choice.SPREAD, options.get("spread")) : request;
        request = options.containsKey("estimator") ? request.with(Choice.ESTIMATOR, options.get("estimator")) : request;
        request = options.containsKey("family") ? request.with(Choice.FAMILY, options.get("family")) : request;
        try {
            return isHarmless(
                    Arrays.stream(sample).filter(test.anomalies()::get).count(),
                    refitter.test(
                            design.table().select(design.rows().inTable(sample)),
                            options.getOrDefault("formula", design.text()),
                            request));
        } catch (BadInputException refused) {
            return false;
        }
    }
}
