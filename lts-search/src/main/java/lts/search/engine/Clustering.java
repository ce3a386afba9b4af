package lts.search.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lts.search.step.Candidate;

/**
 * Flores, section 3.3: candidates that lie close to a known minimum, or to each other, are taken to end at the same
 * minimum, and only one of them is refined. It saves time, and may miss the best minimum.
 */
public final class Clustering {
    /** How the distance from a candidate to a cluster is measured. */
    enum Linkage {
        NONE,
        SINGLE,
        COMPLETE,
        AVERAGE
    }

    /** How the distance between two candidates is measured. */
    enum Norm {
        L1,
        L2
    }

    /** The choices of a user; {@code xi} is the constant in the radius. */
    public record Rule(Linkage linkage, Norm norm, double xi) {}

    /** Growing a cluster takes time in proportion to the square of the pool. */
    private static final int LARGEST_POOL = 2000;

    private final Rule rule;
    private final WalkerPool walkers;
    private final Minima minima;
    private final List<Shortlist.Entry> pool = new ArrayList<>();
    /** The starts that were refined or put in a cluster; they still link others to it. */
    private final Set<Long> settled = new HashSet<>();

    private int selected;

    Clustering(Rule rule, WalkerPool walkers, Minima minima) {
        this.rule = rule;
        this.walkers = walkers;
        this.minima = minima;
    }

    /** Adds a batch's candidates to those of earlier batches, selects the best, and refines one of each new cluster. */
    void refine(List<Shortlist.Entry> batch, int keep) {
        pool.addAll(batch);
        pool.sort((a, b) -> Double.compare(a.candidate().cost(), b.candidate().cost()));
        pool.subList(Math.min(pool.size(), LARGEST_POOL), pool.size()).clear();
        selected = Math.min(pool.size(), selected + keep);
        List<Shortlist.Entry> loose = new ArrayList<>(pool.subList(0, selected));
        double radius = radius(walkers.landscape.position(loose.get(0).candidate()).length, minima.starts(), rule.xi());
        for (Minimum known : minima.ranked()) {
            grow(List.of(known.candidate()), loose, radius);
        }
        while (!loose.isEmpty()) {
            Shortlist.Entry seed = loose.remove(0);
            if (settled.add(seed.first())) {
                Candidate minimum = walkers.walker(0).refine(seed.candidate());
                minima.addRandom(minimum, seed.count());
                grow(List.of(minimum, seed.candidate()), loose, radius);
            }
        }
    }

    /** Returns (&Gamma;(1 + p/2) &xi; ln(m)/m)<sup>1/p</sup>/&radic;&pi; for m sampled candidates. */
    static double radius(int p, long sampled, double xi) {
        double logGamma = p % 2 == 0 ? 0 : Math.log(Math.PI) / 2;
        for (int twice = p; twice > 0; twice -= 2) {
            logGamma += Math.log(twice / 2.0);
        }
        return Math.exp((logGamma + Math.log(xi * Math.log((double) sampled) / sampled)) / p) / Math.sqrt(Math.PI);
    }

    private void grow(List<Candidate> seeds, List<Shortlist.Entry> loose, double radius) {
        List<double[]> positions = new ArrayList<>();
        for (Shortlist.Entry entry : loose) {
            positions.add(walkers.landscape.position(entry.candidate()));
        }
        double[] links = new double[loose.size()];
        int members = 0;
        for (Candidate seed : seeds) {
            link(walkers.landscape.position(seed), members++, positions, links);
        }
        while (!loose.isEmpty()) {
            int nearest = 0;
            for (int i = 1; i < loose.size(); i++) {
                nearest = links[i] < links[nearest] ? i : nearest;
            }
            if (!(links[nearest] <= radius)) {
                return;
            }
            Shortlist.Entry joined = loose.remove(nearest);
            System.arraycopy(links, nearest + 1, links, nearest, loose.size() - nearest);
            link(positions.remove(nearest), members++, positions, links);
            settled.add(joined.first());
        }
    }

    /** Updates each loose candidate's distance to a cluster that gains a member. */
    private void link(double[] member, int earlier, List<double[]> positions, double[] links) {
        for (int i = 0; i < positions.size(); i++) {
            double distance = distance(member, positions.get(i));
            links[i] = earlier == 0
                    ? distance
                    : switch (rule.linkage()) {
                        case COMPLETE -> Math.max(links[i], distance);
                        case AVERAGE -> links[i] + (distance - links[i]) / (earlier + 1);
                        default -> Math.min(links[i], distance);
                    };
        }
    }

    private double distance(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            double step = Math.abs(a[j] - b[j]);
            sum += rule.norm() == Norm.L1 ? step : step * step;
        }
        return rule.norm() == Norm.L1 ? sum : Math.sqrt(sum);
    }
}
