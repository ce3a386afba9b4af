package lts.glm;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import lts.api.ResponseFamily;
import lts.api.Solvers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MixtureTest {
    private static final List<ResponseFamily> LAWS = Solvers.installed().families().stream()
            .flatMap(family -> family.laws().stream())
            .toList();

    @Property(tries = 60, seed = "1")
    void noStepLowersTheLikelihood(
            @ForAll @IntRange(max = 6) int law,
            @ForAll @IntRange(min = 8, max = 120) int n,
            @ForAll @IntRange(max = 45) int percent,
            @ForAll long seed) {
        GlmRows rows = GlmRows.of(Samples.of(LAWS.get(law), n, n * percent / 100, seed), 1);
        Mixture mixture = new Mixture(rows, LAWS.get(law));
        SplittableRandom random = new SplittableRandom(seed);
        double[] point = mixture.point(random.doubles(3, -2, 2).toArray(), Math.exp(random.nextDouble(-6, 1)));
        mixture.cost(point);
        double first = mixture.logLikelihood();
        for (int step = 0; step < 15; step++) {
            double before = mixture.logLikelihood();
            point = mixture.step(point);
            mixture.cost(point);
            assertTrue(mixture.logLikelihood() >= before - 1e-9 * Math.abs(before), "step " + step);
        }
        assertTrue(mixture.logLikelihood() > first);
    }
}
