package lts.model;

import java.util.ArrayList;
import java.util.List;
import lts.model.design.Design;
import lts.model.design.Factor;
import lts.model.text.Words;

/** Warns of the levels of factors whose rows a fit rejects. */
final class RejectedLevels {
    private RejectedLevels() {}

    /** Takes 1 for each row that is no outlier, and 0 for each that is. */
    static List<String> warnings(Design design, double[] kept) {
        List<String> warnings = new ArrayList<>();
        for (Factor factor : design.factors) {
            check(factor, kept, warnings);
        }
        for (Factor factor : design.absorbed == null ? List.<Factor>of() : design.absorbed.factors) {
            summarise(factor, kept, warnings);
        }
        return warnings;
    }

    /** Returns for each level how many rows are accepted, and how many it has. */
    private static int[][] count(Factor factor, double[] kept) {
        int[] accepted = new int[factor.levels().size()];
        int[] sizes = new int[accepted.length];
        for (int i = 0; i < factor.codes().length; i++) {
            accepted[factor.codes()[i]] += (int) kept[i];
            sizes[factor.codes()[i]]++;
        }
        return new int[][] {accepted, sizes};
    }

    /** An absorbed factor may have thousands of such levels, so one warning counts them. */
    private static void summarise(Factor factor, double[] kept, List<String> warnings) {
        int[][] counts = count(factor, kept);
        List<String> doubtful = new ArrayList<>();
        for (int level = 0; level < counts[0].length; level++) {
            if (counts[1][level] > 1 && 2 * counts[0][level] <= counts[1][level]) {
                doubtful.add(factor.levels().get(level));
            }
        }
        if (!doubtful.isEmpty()) {
            warnings.add("in " + Words.count(doubtful.size(), "level") + " of " + factor.label()
                    + " half or more of the rows are outliers, so there the effect and the choice of outliers are in doubt: "
                    + Words.list(doubtful));
        }
    }

    private static void check(Factor factor, double[] kept, List<String> warnings) {
        int[][] counts = count(factor, kept);
        int[] accepted = counts[0];
        int[] sizes = counts[1];
        for (int level = 0; level < accepted.length; level++) {
            String rows = " rows of level '" + factor.levels().get(level) + "' of " + factor.label();
            if (accepted[level] == 0) {
                warnings.add("all " + sizes[level] + rows + " are rejected as outliers, so its effect is not reliable");
            } else if (accepted[level] == 1 && sizes[level] > 1) {
                // The level's own coefficient can always fit one row exactly, so this is as near to all as a fit gets.
                warnings.add("all but one of the " + sizes[level] + rows
                        + " are rejected as outliers, so its effect rests on one row");
            }
        }
    }
}
