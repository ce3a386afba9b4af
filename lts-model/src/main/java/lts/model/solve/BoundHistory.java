package lts.model.solve;

import java.util.Collections;
import java.util.TreeMap;
import java.util.function.Consumer;
import lts.api.Progress;
import lts.api.Run;
import lts.api.Settings;

/** Listens to a solver, and keeps a few hundred of its reports that have a lower bound. For one thread. */
public final class BoundHistory implements Consumer<Progress> {

    /** About as many points as a plot is wide. */
    private static final int MOST = 512;

    private final Run forward;
    private final long began = System.nanoTime();
    private final TreeMap<Double, Progress> kept = new TreeMap<>();
    private double spacing;
    private double latest = -1;

    /** Passes each report on to the listener of the given settings. */
    public BoundHistory(Settings settings) {
        this.forward = settings.start();
    }

    @Override
    public void accept(Progress progress) {
        forward.report(progress);
        if (Double.isNaN(progress.lowerBound())) {
            return;
        }
        // The latest report is always kept, until a later one shows that it was too close to the one before.
        Double before = kept.lowerKey(latest);
        if (before != null && latest - before < spacing) {
            kept.remove(latest);
        }
        latest = (System.nanoTime() - began) / 1e9;
        kept.put(latest, progress);
        if (kept.size() > MOST) {
            spacing = 2 * latest / MOST;
            int[] place = {0};
            kept.keySet().removeIf(time -> place[0]++ % 2 == 1);
        }
    }

    public java.util.SortedMap<Double, Progress> bySeconds() {
        return Collections.unmodifiableSortedMap(new TreeMap<>(kept));
    }
}
