package lts.search.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import lts.api.Certificate;
import lts.api.Progress;
import lts.api.Run;
import lts.linalg.data.Workers;
import lts.search.step.Candidate;

/**
 * The first part of the search: sample, improve, select, cluster, refine, stop; with nested subsampling for large
 * n. Estimators differ only in their {@link Walker}.
 */
final class MultistartSearch {
    /** Starts go to the threads in runs of this many. */
    private static final int RUN = 4;

    /** Runs are shorter if there would be fewer of them than this to balance the threads. */
    private static final int FEWEST_RUNS = 32;

    /** Starts between two reports of progress. */
    private static final int REPORT_EVERY = 4096;

    /** A race leaves this many candidates for each one that is to be kept. */
    private static final int LEADERS = 4;

    private final Plan plan;
    private final Run run;
    private final Workers workers;
    private final NestedSamples nesting;
    private final WalkerPool whole;
    private final WalkerPool base;
    private final List<WalkerPool> groups = new ArrayList<>();
    private final Minima minima = new Minima();

    MultistartSearch(WalkerPool whole, Plan plan, Run run) {
        this.whole = whole;
        this.plan = plan;
        this.run = run;
        this.workers = new Workers(run.settings().threads());
        this.nesting = NestedSamples.of(whole.landscape, plan);
        this.base = pool(nesting.base());
        for (Landscape group : nesting.groups()) {
            groups.add(nesting.groups().size() == 1 ? base : pool(group));
        }
    }

    private WalkerPool pool(Landscape landscape) {
        return landscape.equals(whole.landscape) ? whole : new WalkerPool(landscape, workers);
    }

    /** Returns the minima on all the rows. */
    Minima search(List<Candidate> given) {
        if (plan.starts() > 0 || !plan.kinds().isEmpty() || given.isEmpty()) {
            List<Minimum> own = new ArrayList<>();
            for (Candidate start : base.landscape.ownStarts()) {
                own.add(new Minimum(start, Minimum.OWN));
            }
            for (Minimum minimum : base.refine(own)) {
                minima.add(minimum);
            }
        }
        if (!plan.kinds().isEmpty()) {
            WalkerPool sample = nesting.shapes().equals(nesting.base()) ? base : pool(nesting.shapes());
            for (Minimum minimum :
                    base.refine(ShapeStarts.best(sample, !nesting.shapes().equals(whole.landscape), plan, run))) {
                minima.add(minimum);
            }
        }
        if (plan.starts() > 0) {
            sampleAll();
        }
        if (minima.isEmpty() && given.isEmpty()) {
            // The kinds proposed nothing, as for rows that are not points.
            minima.add(new Minimum(
                    base.walker(0).refine(base.walker(0).start(0, Seeds.stream(plan.seed(), Seeds.Use.STARTS, 0))),
                    Minimum.RANDOM));
        }
        return promote(given);
    }

    /** Returns the counts, given the minima on all the rows. With nesting, the distinct minima are the base's. */
    Certificate.Multistart evidence(Minima found) {
        Certificate.Multistart first = minima.evidence();
        Certificate.Multistart last = found.evidence();
        return found.equals(minima)
                ? first
                : new Certificate.Multistart(
                        first.starts() + last.starts(), first.refined() + last.refined(), first.minima(), last.hits());
    }

    /** Returns how far the typical refined start ended above the best, as a share of the variance, for all the rows. */
    double spread() {
        if (minima.isEmpty() || !Double.isFinite(minima.best().cost())) {
            return 0;
        }
        double gap = minima.medianCost() - minima.best().cost();
        // Minima draw together in proportion to the rows.
        return gap > 0
                ? gap
                        / base.walker(0).costScale(minima.best().candidate())
                        * base.landscape.rows()
                        / whole.landscape.rows()
                : 0;
    }

    private void sampleAll() {
        Clustering clustering = plan.clustering() == null ? null : new Clustering(plan.clustering(), base, minima);
        do {
            int size = (int) Math.min(plan.batch(), plan.starts() - minima.starts());
            if (clustering == null) {
                refine(sampleAndImprove(size, plan.keep()));
            } else {
                clustering.refine(sampleAndImprove(size, Math.min(size, LEADERS * plan.keep())), plan.keep());
            }
            report("refining", nesting.levels().isEmpty() ? minima.best().cost() : Double.NaN);
        } while (minima.starts() < plan.starts()
                && !(minima.evidence().posterior().orElse(-1) >= plan.threshold())
                && !run.shouldStop());
    }

    private List<Shortlist.Entry> sampleAndImprove(int size, int keep) {
        int count = groups.size();
        int leaders = plan.race() && count == 1 ? (int) Math.min(size, (long) LEADERS * keep) : keep;
        Shortlist[][] lists = new Shortlist[count][workers.count()];
        for (Shortlist[] ofGroup : lists) {
            for (int w = 0; w < ofGroup.length; w++) {
                ofGroup[w] = new Shortlist(leaders);
            }
        }
        for (int done = 0; done < size && (done == 0 || !run.shouldStop()); ) {
            int part = Math.min(REPORT_EVERY, size - done);
            minima.addStarts(runStarts(minima.starts(), part, lists, done == 0));
            done += part;
            report("sampling", Double.NaN);
        }
        List<Shortlist.Entry> selected = new ArrayList<>();
        for (Shortlist[] ofGroup : lists) {
            selected.addAll(merge(ofGroup, leaders));
        }
        return count == 1 && !plan.race() ? selected : improveOnBase(selected, keep);
    }

    private int runStarts(long first, int size, Shortlist[][] lists, boolean needsOne) {
        AtomicInteger finished = new AtomicInteger();
        int length = Math.max(1, Math.min(RUN, size / FEWEST_RUNS));
        Workers.Task task = (worker, index) -> {
            int group = (int) ((first + index) % groups.size());
            Walker walker = groups.get(group).walker(worker);
            Shortlist list = lists[group][worker];
            int count = 0;
            for (int i = index * length; i < Math.min(size, (index + 1) * length); i++) {
                if ((i > 0 || !needsOne) && run.shouldStop()) {
                    break;
                }
                Candidate start = walker.start(first + i, Seeds.stream(plan.seed(), Seeds.Use.STARTS, first + i));
                Candidate improved = walker.improve(start, plan.race() ? 1 : plan.steps(), list.bar());
                if (improved.cost() <= list.bar()) {
                    list.add(new Shortlist.Entry(improved, first + i, 1));
                }
                count++;
            }
            finished.addAndGet(count);
        };
        groups.get(0).workers().run((size + length - 1) / length, task);
        return finished.get();
    }

    private static List<Shortlist.Entry> merge(Shortlist[] lists, int keep) {
        Shortlist merged = new Shortlist(keep);
        for (Shortlist list : lists) {
            for (Shortlist.Entry entry : list.entries()) {
                merged.add(entry);
            }
        }
        return merged.entries();
    }

    private List<Shortlist.Entry> improveOnBase(List<Shortlist.Entry> entries, int keep) {
        Candidate[] improved = new Candidate[entries.size()];
        base.run(
                improved.length,
                (walker, i) -> improved[i] = walker.improve(
                        entries.get(i).candidate(), run.shouldStop() ? 0 : plan.steps(), Double.POSITIVE_INFINITY));
        Shortlist list = new Shortlist(keep);
        for (int i = 0; i < entries.size(); i++) {
            list.add(entries.get(i).movedTo(improved[i]));
        }
        return list.entries();
    }

    private void refine(List<Shortlist.Entry> entries) {
        Candidate[] refined = new Candidate[entries.size()];
        base.run(refined.length, (walker, i) -> {
            if (i == 0 || !run.shouldStop()) {
                refined[i] = walker.refine(entries.get(i).candidate());
            }
        });
        for (int i = 0; i < refined.length; i++) {
            if (refined[i] != null) {
                minima.addRandom(refined[i], entries.get(i).count());
            }
        }
    }

    /** Takes the best minima of the base up to all the rows, where the given starts join them. */
    private Minima promote(List<Candidate> given) {
        Minima found = minima;
        WalkerPool pool = base;
        for (int i = 0; i < nesting.levels().size() && !minima.isEmpty(); i++) {
            List<Minimum> ranked = found.ranked();
            if (plan.cleanStart()
                    && given.isEmpty()
                    && pool.walker(0).mayEndOnSample()
                    && Promotion.isDecided(ranked, pool)) {
                found = new Minima();
                Minimum best = ranked.get(0);
                found.add(best.movedTo(whole.walker(0).improve(best.candidate(), 0, Double.POSITIVE_INFINITY)));
                break;
            }
            Landscape level = nesting.levels().get(i).get();
            WalkerPool next = pool(level);
            List<Minimum> chosen = run.shouldStop()
                    ? ranked.subList(0, 1)
                    : Promotion.choose(ranked, pool, next, level.equals(whole.landscape));
            pool = next;
            found = new Minima();
            for (Minimum minimum : pool.refine(chosen)) {
                found.add(minimum);
            }
        }
        for (Candidate start : given) {
            found.add(new Minimum(whole.walker(0).refine(start), Minimum.WARM));
        }
        run.report(new Progress(
                "refining",
                minima.starts(),
                whole.landscape.objective(found.best().cost()),
                Double.NaN));
        return found;
    }

    private void report(String stage, double cost) {
        run.report(new Progress(stage, minima.starts(), base.landscape.objective(cost), Double.NaN));
    }
}
