package lts.model.judge;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lts.api.Message;
import lts.api.Notice;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Design;
import lts.model.finish.Finished;
import lts.model.text.Words;

/**
 * Says what the anomalies have in common: a level, or a stretch of a variable or of time. Many that share nothing are told as that.
 *
 * @param rejected the check for regions that lose most of their rows, which speaks in its place if it finds any
 */
record SharedAnomalies(Check rejected) implements Check {
    /** Minimum number of anomalies that can be said to share something. */
    private static final int FEWEST = 3;

    /** More than this share of the rows are no longer a few slips. */
    private static final double MANY = 0.03;

    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        List<Notice> regions = rejected.of(fit, evidence);
        OutlierTest test = evidence.outlierTest;
        Design design = evidence.design;
        int[] anomalies = test.anomalies().stream().toArray();
        if (!regions.isEmpty() || anomalies.length < FEWEST) {
            return regions;
        }

        double rate = (double) anomalies.length / design.n();
        Regions all = new Regions(evidence, fit.isAuto() ? fit.kept() : allBut(anomalies, test));
        // This share is about where the likelihood ratio of a stretch with half of the anomalies is greatest.
        double share = Math.min(0.5, 3 * rate);
        Optional<Regions.Region> shared = Stream.of(
                        all.levels(design.categories()),
                        all.levels(design.kind().absorbed()),
                        all.stretches(share, true))
                .flatMap(List::stream)
                .filter(region -> 2 * region.marked() >= rate * region.examined()
                        && region.marked() >= FEWEST
                        && region.chance(rate) < LEVEL)
                .min(Comparator.comparingDouble(region -> region.chance(rate)));
        if (shared.isPresent()) {
            Regions.Region region = shared.get();
            Regions.Members members = region.members().get();
            int[] inside = Arrays.stream(anomalies).filter(members.holds()).toArray();
            long size = members.count(test.rows().sweep().columns(), design.n());
            return List.of(notice(
                            design,
                            inside,
                            (inside.length == anomalies.length ? "all " : Words.grouped(inside.length) + " of the ")
                                    + Words.grouped(anomalies.length) + " anomalies are "
                                    + (size == inside.length ? "the" : "among the " + Words.grouped(size)) + " rows "
                                    + members.words() + ", and " + sides(test, inside))
                    .withColumns(List.of(region.column())));
        }
        return anomalies.length > Math.max(FEWEST, MANY * design.n())
                ? List.of(notice(
                        design,
                        anomalies,
                        "the anomalies share no level or stretch of the model's variables, and "
                                + sides(test, anomalies)))
                : List.of();
    }

    private static double[] allBut(int[] rows, OutlierTest test) {
        double[] kept = test.rows().ones();
        Arrays.stream(rows).forEach(i -> kept[i] = 0);
        return kept;
    }

    private static String sides(OutlierTest test, int[] rows) {
        long above = Arrays.stream(rows).filter(i -> test.residuals()[i] > 0).count();
        return above == 0 || above == rows.length
                ? "all lie " + (above > 0 ? "above" : "below") + " the fit"
                : Words.grouped(above) + (above == 1 ? " lies" : " lie") + " above the fit and "
                        + Words.grouped(rows.length - above) + " below";
    }

    private static Notice notice(Design design, int[] rows, String text) {
        return Notice.of(Notice.Kind.CAVEAT, "shared-anomalies", Message.of(text))
                .withRows(design.rows().inTable(rows));
    }
}
