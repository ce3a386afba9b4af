package lts.model.judge;

import java.util.ArrayList;
import java.util.List;
import lts.api.Notice;
import lts.model.design.Factor;
import lts.model.finish.Finished;
import lts.model.text.Words;

/** Warns of the levels of factors whose rows a fit rejects. */
final class RejectedLevels {
    private RejectedLevels() {}

    static List<Notice> of(Finished fit) {
        List<Notice> notices = new ArrayList<>();
        double[] kept = fit.kept();
        fit.design().factors().forEach(factor -> check(factor, kept, notices));
        fit.design().kind().absorbed().forEach(factor -> summarise(factor, kept, notices));
        return notices;
    }

    private static Notice about(Factor factor, String text) {
        return Notice.warning("rejected-level", text).withColumns(List.of(factor.label()));
    }

    /** Returns for each level how many rows are accepted, and how many it has. */
    static int[][] count(Factor factor, double[] kept) {
        int[] accepted = new int[factor.levels().size()];
        int[] sizes = new int[accepted.length];
        for (int i = 0; i < factor.codes().length; i++) {
            accepted[factor.codes()[i]] += (int) kept[i];
            sizes[factor.codes()[i]]++;
        }
        return new int[][] {accepted, sizes};
    }

    /** An absorbed factor may have thousands of such levels, so one warning counts them. */
    private static void summarise(Factor factor, double[] kept, List<Notice> notices) {
        int[][] counts = count(factor, kept);
        List<String> doubtful = new ArrayList<>();
        for (int level = 0; level < counts[0].length; level++) {
            if (counts[1][level] > 1 && 2 * counts[0][level] <= counts[1][level]) {
                doubtful.add(factor.levels().get(level));
            }
        }
        if (!doubtful.isEmpty()) {
            notices.add(about(
                    factor,
                    "in " + Words.count(doubtful.size(), "level") + " of " + factor.label()
                            + " half or more of the rows are outliers, so there the effect and the choice of outliers are in doubt: "
                            + Words.list(doubtful)));
        }
    }

    private static void check(Factor factor, double[] kept, List<Notice> notices) {
        int[][] counts = count(factor, kept);
        int[] accepted = counts[0];
        int[] sizes = counts[1];
        for (int level = 0; level < accepted.length; level++) {
            String rows = " rows of level '" + factor.levels().get(level) + "' of " + factor.label();
            if (accepted[level] == 0) {
                notices.add(about(
                        factor,
                        "all " + sizes[level] + rows + " are rejected as outliers, so its effect is not reliable"));
            } else if (accepted[level] == 1 && sizes[level] > 1) {
                // The level's own coefficient can always fit one row exactly, so this is as near to all as a fit gets.
                notices.add(about(
                        factor,
                        "all but one of the " + sizes[level] + rows
                                + " are rejected as outliers, so its effect rests on one row"));
            } else if (2 * accepted[level] < sizes[level]) {
                notices.add(about(
                        factor,
                        (sizes[level] - accepted[level]) + " of the " + sizes[level] + rows
                                + " are rejected as outliers, so its effect describes a minority"));
            }
        }
    }
}
