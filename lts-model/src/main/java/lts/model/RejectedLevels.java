package lts.model;

import java.util.ArrayList;
import java.util.List;
import lts.model.design.Factor;

/** Warns of the levels of factors whose rows a fit rejects. */
final class RejectedLevels {
    private RejectedLevels() {}

    /** Takes 1 for each row that is no outlier, and 0 for each that is. */
    static List<String> warnings(List<Factor> factors, double[] kept) {
        List<String> warnings = new ArrayList<>();
        for (Factor factor : factors) {
            check(factor, kept, warnings);
        }
        return warnings;
    }

    private static void check(Factor factor, double[] kept, List<String> warnings) {
        int[] accepted = new int[factor.levels().size()];
        int[] sizes = new int[accepted.length];
        for (int i = 0; i < factor.codes().length; i++) {
            accepted[factor.codes()[i]] += (int) kept[i];
            sizes[factor.codes()[i]]++;
        }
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
