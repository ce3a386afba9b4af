package lts.model.judge;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.Notice;
import lts.model.design.Design;
import lts.model.finish.Finished;
import lts.model.text.Words;

/** Says that the fit rejects most of one level, or of one stretch of a variable or of time, and so does not describe it. */
final class RejectedRegion implements Check {
    /** A stretch needs this share of the rows. Fewer are outliers with leverage, and no region. */
    private static final double LEAST_SHARE = 0.1;

    @Override
    public List<Notice> of(Finished fit, Evidence evidence) {
        Design design = evidence.design;
        double[] kept = fit.kept();
        double rate = (double) fit.rows().sweep().count(kept, design.n(), 0) / design.n();
        Regions regions = new Regions(evidence, kept);
        List<Regions.Region> stretches = rate > LEAST_SHARE / 2 ? regions.stretches(0.5, false) : List.of();
        return Stream.of(
                        regions.levels(design.categories()).stream(),
                        stretches.stream().filter(region -> region.size() >= LEAST_SHARE * region.examined()))
                .flatMap(some -> some
                        .filter(region -> 2 * region.marked() > region.size() && region.chance(rate) < LEVEL)
                        .max(Comparator.comparingInt(region -> 2 * region.marked() - region.size()))
                        .stream())
                .map(region -> notice(fit.design(), kept, region))
                .toList();
    }

    private static Notice notice(Design design, double[] kept, Regions.Region region) {
        Regions.Members members = region.members().get();
        int[] rows = IntStream.range(0, design.n()).filter(members.holds()).toArray();
        int[] rejected = Arrays.stream(rows).filter(i -> kept[i] == 0).toArray();
        boolean fitsAlone = rows.length > 2 * design.p() + design.kind().rank();
        return Notice.finding(
                        "rejected-region",
                        "the fit sets aside " + Words.grouped(rejected.length) + " of the " + Words.grouped(rows.length)
                                + " rows " + members.words()
                                + ", so it does not describe them; they may need a fit of their own")
                .withRows(design.rows().inTable(rejected))
                .withColumns(List.of(region.column()))
                .withRemedies(members.conditions().stream()
                        .skip(fitsAlone ? 0 : 1)
                        .map(condition -> Conditions.where(design, condition))
                        .toList());
    }
}
