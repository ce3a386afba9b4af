package lts.search.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import lts.api.Progress;
import lts.api.Run;
import lts.linalg.data.Workers;

/**
 * The search that every heuristic shares: sample, improve, select, cluster, refine, stop; with nested subsampling for large
 * n. Estimators differ only in their {@link Walker}.
 */
public final class MultistartSearch {
    /** Starts go to the threads in runs of this many. */
    private static final int RUN = 4;

    /** Starts between two reports of progress. */
    private static final int REPORT_EVERY = 4096;

    /** A race leaves this many candidates for each one that is to be kept. */
    private static final int LEADERS = 4;

    private final Plan plan;
    private final Run run;
    private final Workers workers;
    private final Nesting nesting;
    private final Team base;
    private final List<Team> groups = new ArrayList<>();
    private final Minima minima = new Minima();

    MultistartSearch(Landscape landscape, Plan plan, Run run) {
        this.plan = plan;
        this.run = run;
        this.workers = new Workers(run.settings().threads());
        this.nesting = Nesting.of(landscape, plan, run.settings().seed());
        this.base = new Team(nesting.base(), workers);
        for (Landscape group : nesting.groups()) {
            groups.add(nesting.groups().size() == 1 ? base : new Team(group, workers));
        }
    }

    /** Searches from random starts and from the given ones. However early it is stopped, it returns a candidate. */
    public static Outcome search(Landscape landscape, Plan plan, Run run, List<Candidate> given) {
        return new MultistartSearch(landscape, plan, run).search(given);
    }

    /** Returns the tally of minima, if they were found on all the rows so that a further search can add to it. */
    Optional<Minima> tally() {
        return nesting.ladder().isEmpty() ? Optional.of(minima) : Optional.empty();
    }

    Outcome search(List<Candidate> given) {
        Clustering clustering = plan.clustering() == null ? null : new Clustering(plan.clustering(), base, minima);
        do {
            int size = (int) Math.min(plan.batch(), plan.starts() - minima.starts());
            if (clustering == null) {
                refine(sampleAndImprove(size, plan.keep()));
            } else {
                clustering.refine(sampleAndImprove(size, Math.min(size, 4 * plan.keep())), plan.keep());
            }
            report("refining", nesting.ladder().isEmpty() ? minima.best().cost() : Double.NaN);
        } while (minima.starts() < plan.starts()
                && !(minima.evidence().posterior().orElse(-1) >= plan.threshold())
                && !run.shouldStop());
        return new Outcome(climb(given), minima.evidence());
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
        int length = Math.max(1, Math.min(RUN, size / 32));
        Workers.Task task = (worker, index) -> {
            int group = (int) ((first + index) % groups.size());
            Walker walker = groups.get(group).walker(worker);
            Shortlist list = lists[group][worker];
            int count = 0;
            for (int i = index * length; i < Math.min(size, (index + 1) * length); i++) {
                if ((i > 0 || !needsOne) && run.shouldStop()) {
                    break;
                }
                Candidate start =
                        walker.start(first + i, Seeds.stream(run.settings().seed(), Seeds.Use.STARTS, first + i));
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
        List<Candidate> improved = base.map(
                candidates(entries),
                (walker, from) -> walker.improve(from, run.shouldStop() ? 0 : plan.steps(), Double.POSITIVE_INFINITY));
        Shortlist list = new Shortlist(keep);
        for (int i = 0; i < entries.size(); i++) {
            list.add(entries.get(i).movedTo(improved.get(i)));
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
                minima.add(refined[i], entries.get(i).count());
            }
        }
    }

    /** Takes the best minima of the base up to all the rows, where the given starts join them. */
    private List<Candidate> climb(List<Candidate> given) {
        List<Candidate> ranked = minima.ranked();
        Team team = base;
        for (Landscape level : nesting.ladder()) {
            List<Candidate> chosen = run.shouldStop() ? ranked.subList(0, 1) : Promotion.choose(ranked, team, level);
            team = new Team(level, workers);
            ranked = distinct(team.map(chosen, Walker::refine));
        }
        if (!given.isEmpty()) {
            ranked.addAll(team.map(given, Walker::refine));
            ranked = distinct(ranked);
        }
        run.report(new Progress(
                "refining",
                minima.starts(),
                team.landscape.objective(ranked.get(0).cost()),
                Double.NaN));
        return ranked;
    }

    private static List<Candidate> distinct(List<Candidate> candidates) {
        Minima distinct = new Minima();
        for (Candidate candidate : candidates) {
            distinct.add(candidate, 1);
        }
        return distinct.ranked();
    }

    private static List<Candidate> candidates(List<Shortlist.Entry> entries) {
        List<Candidate> candidates = new ArrayList<>();
        for (Shortlist.Entry entry : entries) {
            candidates.add(entry.candidate());
        }
        return candidates;
    }

    private void report(String stage, double cost) {
        run.report(new Progress(stage, minima.starts(), base.landscape.objective(cost), Double.NaN));
    }
}
