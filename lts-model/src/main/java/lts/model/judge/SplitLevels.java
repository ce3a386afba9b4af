package lts.model.judge;

import java.util.ArrayList;
import java.util.List;
import lts.api.Notice;
import lts.model.design.Factor;
import lts.model.finish.Finished;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * Warns of a level, or a value of a dummy, whose rows fall into two far parts. Its own coefficient can fit either, and the
 * standard error knows only of the part that won.
 */
final class SplitLevels {
    /** A row this many scales off belongs to another part, and not to the tail of its own. */
    private static final double FAR = 3;

    /** The far rows, net of those on the other side, are a rival from this share of the near ones. */
    private static final double RIVAL = 2.0 / 3;

    private static final double LEVEL = 0.01;

    private SplitLevels() {}

    static List<Notice> of(Finished fit) {
        List<Notice> notices = new ArrayList<>();
        for (Factor factor : fit.scale() > 0 ? fit.design().categories() : List.<Factor>of()) {
            int levels = factor.levels().size();
            int[] sizes = new int[levels];
            int[] near = new int[levels];
            int[] net = new int[levels];
            int far = 0;
            for (int i = 0; i < factor.codes().length; i++) {
                int level = factor.codes()[i];
                int side = Math.abs(fit.residuals()[i]) > FAR * fit.scale() ? (int) Math.signum(fit.residuals()[i]) : 0;
                sizes[level]++;
                near[level] += (int) fit.accepted()[i];
                net[level] += side;
                far += Math.abs(side);
            }
            for (int level = 0; level < levels; level++) {
                int apart = Math.abs(net[level]);
                double elsewhere = (far - apart + 1.0) / (factor.codes().length - sizes[level] + 2);
                if (near[level] > 1
                        && apart >= RIVAL * near[level]
                        && elsewhere < 1
                        && BinomialDistribution.of(sizes[level], elsewhere).survivalProbability(apart - 1)
                                < LEVEL / levels) {
                    notices.add(Notice.warning(
                                    "split-level",
                                    "the " + sizes[level] + " rows of level '"
                                            + factor.levels().get(level) + "' of " + factor.label()
                                            + " fall into two parts: its effect describes " + near[level]
                                            + " of them, and some " + apart + " lie far "
                                            + (net[level] > 0 ? "above" : "below")
                                            + "; a term that tells them apart may be missing")
                            .withColumns(List.of(factor.label())));
                }
            }
        }
        return notices;
    }
}
