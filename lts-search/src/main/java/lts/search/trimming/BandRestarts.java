package lts.search.trimming;

import java.util.SplittableRandom;
import lts.search.descent.Descent;
import lts.search.step.Candidate;

/** Restarts inside a {@link Band}: each from the best fit so far, pushed aside by a fit to a random half of the band. */
final class BandRestarts {
    /** Number of failed restarts in a row after which the search ends. */
    private static final int PATIENCE = 25;

    /** Maximum number of products, a few milliseconds' worth. */
    private static final long MOST_PRODUCTS = 12_000_000;

    private BandRestarts() {}

    /** Returns the best change to the band's fit. It needs no seed. */
    static double[] best(TrimmedSteps band) {
        SplittableRandom random = new SplittableRandom(0);
        int n = band.view.n();
        double[] origin = new double[band.view.p()];
        Candidate best = Candidate.at(origin, band.cost(origin));
        long mostWork = MOST_PRODUCTS / ((origin.length + 1L) * (origin.length + 1L));
        for (int failures = 0; band.view.work() < mostWork && failures < PATIENCE && !band.view.shouldStop(); ) {
            for (int i = 0; i < n; i++) {
                band.weights[i] = random.nextInt() >>> 31;
            }
            double[] push = band.step(best.coefficients());
            double length = Descent.LONGEST * random.nextDouble();
            for (int j = 0; j < push.length; j++) {
                push[j] = best.coefficients()[j] + length * (push[j] - best.coefficients()[j]);
            }
            Candidate found = band.descend(push);
            failures = found.cost() < best.cost() * (1 - TrimmedSteps.ROUNDING) ? 0 : failures + 1;
            best = failures == 0 ? found : best;
        }
        return best.coefficients();
    }
}
