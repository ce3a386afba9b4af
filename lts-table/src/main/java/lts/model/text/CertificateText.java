package lts.model.text;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import lts.api.Certificate;
import lts.api.Notice;

/** A certificate in plain sentences. */
public final class CertificateText {

    /** Random starts deserve a caution once they are more likely than not to hold no clean one. */
    private static final double LIKELY = 0.5;

    private static final int MOST_NAMED = 6;

    private CertificateText() {}

    public static String of(Certificate certificate, double objective) {
        double bound = certificate.lowerBound().orElse(Double.NaN);
        String claim = switch (certificate.kind()) {
            case OPTIMAL -> "The search's answer is proved optimal: nothing has a lower objective.";
            case BOUNDED ->
                bound > 0
                        ? "No fit has an objective below " + Words.number(bound) + gap("the best", bound, objective)
                        : "This fit is not proved optimal, and no lower bound above 0 was reached.";
            case BOUNDED_IN_BOX -> inBox(certificate.box().orElseThrow(), bound, objective);
            case SWAP_STABLE -> "No exchange of one row improves this fit, but it is not proved optimal.";
            case STEP_STABLE -> "No further local step improves this fit, but it is not proved optimal.";
            case NONE -> "This is the best fit that was found; nothing is proved about it.";
        };
        if (certificate.stoppedEarly()) {
            claim += " The search was stopped early.";
        }
        if (certificate.kind() != Certificate.Kind.OPTIMAL
                && certificate.multistart().isPresent()) {
            Certificate.Multistart evidence = certificate.multistart().get();
            if (evidence.starts() > 0) {
                claim += " Of " + Words.count(evidence.starts(), "random start") + ", " + evidence.refined()
                        + " went on to be refined"
                        + (evidence.hits() > 0
                                ? " and " + evidence.hits() + " reached the best."
                                : ", and the search then improved on them.");
            }
            if (certificate.startKind().isPresent()) {
                claim += " The fit came from a start of the kind '"
                        + certificate.startKind().get() + "'.";
            }
            if (evidence.starts() > 0 && certificate.cleanChance().orElse(1) < LIKELY) {
                claim += " With so many columns, random starts alone can be fooled by many outliers.";
            }
        }
        return certificate.lowerBound().isPresent()
                ? claim + " A proof concerns only the search, before any reweighting, and not how well the model fits."
                : claim;
    }

    /** Warns of a search that a time limit or a cancellation cut short. */
    public static List<Notice> warnings(Certificate certificate) {
        return certificate.stoppedEarly()
                ? List.of(Notice.warning(
                        "stopped-early",
                        "the search was stopped early, by a time limit or a cancellation, so this is the best result"
                                + " so far; a whole search may find a better one"))
                : List.of();
    }

    /** Warns that a second minimum is nearly as good, given the two objectives and their outliers in ascending order. */
    public static String rival(
            double objective, double rivalObjective, int[] outliers, int[] rivalOutliers, IntFunction<String> rowName) {
        int[] accepted = without(outliers, rivalOutliers);
        int[] rejected = without(rivalOutliers, outliers);
        return "the data tell two stories: a rival fit is nearly as good (objective " + Words.number(rivalObjective, 4)
                + " against " + Words.number(objective, 4) + "), and it "
                + (accepted.length == 0 ? "" : "accepts " + named(accepted, "outlier", rowName))
                + (accepted.length > 0 && rejected.length > 0 ? " and " : "")
                + (rejected.length == 0 ? "" : "rejects " + named(rejected, "other row", rowName))
                + (accepted.length + rejected.length == 0 ? "suits other rows" : "");
    }

    private static String named(int[] rows, String noun, IntFunction<String> rowName) {
        return Words.count(rows.length, noun) + " ("
                + Words.rows(Arrays.copyOf(rows, Math.min(rows.length, MOST_NAMED)), rowName)
                + (rows.length > MOST_NAMED ? ", ...)" : ")");
    }

    private static int[] without(int[] rows, int[] others) {
        return Arrays.stream(rows)
                .filter(row -> Arrays.binarySearch(others, row) < 0)
                .toArray();
    }

    private static String gap(String rival, double bound, double objective) {
        return ", so " + rival + " is at most " + Words.number(100 * Math.max(0, 1 - bound / objective), 3)
                + "% lower than this one.";
    }

    private static String inBox(Certificate.Box box, double bound, double objective) {
        StringJoiner slopes = new StringJoiner(" x ");
        for (int j = 0; j < box.lower().size(); j++) {
            slopes.add("[" + Words.number(box.lower().get(j)) + ", "
                    + Words.number(box.upper().get(j)) + "]");
        }
        return "No fit with slopes in " + slopes + " has an objective below " + Words.number(bound) + " at h = "
                + box.h()
                + (box.reducedH() == box.h()
                        ? gap("the best in the box", bound, objective)
                        : "; this fit was chosen for h = " + box.reducedH() + ".")
                + " Nothing is proved outside that box.";
    }
}
