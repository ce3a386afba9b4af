package lts.glm.family;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.ResponseFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LawsTest {
    private static final ResponseFamily NB2 = new NegativeBinomial();
    private static final ResponseFamily NB1 = NB2.laws().get(1);
    private static final ResponseFamily BETA_BINOMIAL = new Binomial().laws().get(0);

    private static void assertClose(double expected, double actual, double share) {
        assertEquals(expected, actual, share * Math.abs(expected));
    }

    static Stream<Arguments> discrete() {
        return Stream.of(
                Arguments.of(new Poisson(), 7.5, 1, 0),
                Arguments.of(NB2, 7.5, 1, 0.6),
                Arguments.of(NB2, 40, 1, 1e-7),
                Arguments.of(NB1, 0.3, 1, 4),
                Arguments.of(new Binomial(), 0.2, 45, 0),
                Arguments.of(new Binomial(), 0.2, 1, 0),
                Arguments.of(BETA_BINOMIAL, 0.2, 45, 0.3),
                Arguments.of(BETA_BINOMIAL, 0.9, 6, 1e-9),
                Arguments.of(BETA_BINOMIAL, 0.002, 1500, 1e-4));
    }

    @ParameterizedTest
    @MethodSource("discrete")
    void probabilitiesAddUpToTheTailsAndTheMoments(ResponseFamily law, double mean, int trials, double dispersion) {
        int most = law.support() == ResponseFamily.Support.SUCCESSES ? trials : 1000;
        double[] chances = IntStream.rangeClosed(0, most)
                .mapToDouble(y -> Math.exp(law.logDensity(y, mean, trials, dispersion)))
                .toArray();
        assertClose(1, Arrays.stream(chances).sum(), 1e-9);
        assertClose(
                mean * trials,
                IntStream.rangeClosed(0, most).mapToDouble(y -> y * chances[y]).sum(),
                1e-9);
        assertClose(
                law.variance(mean, trials, dispersion),
                IntStream.rangeClosed(0, most)
                        .mapToDouble(y -> Math.pow(y - mean * trials, 2) * chances[y])
                        .sum(),
                1e-8);
        for (int y = 0; y <= Math.min(most, 60); y++) {
            assertClose(Arrays.stream(chances, 0, y + 1).sum(), law.tail(y, mean, trials, dispersion, false), 1e-5);
            assertClose(Arrays.stream(chances, y, most + 1).sum(), law.tail(y, mean, trials, dispersion, true), 1e-5);
        }
    }

    @Test
    void theTailOfManyTrialsIsNearItsSum() {
        double exact = IntStream.rangeClosed(0, 1500)
                .mapToDouble(y -> Math.exp(BETA_BINOMIAL.logDensity(y, 0.4, 5000, 0.005)))
                .sum();
        assertClose(exact, BETA_BINOMIAL.tail(1500, 0.4, 5000, 0.005, false), 0.02);
    }

    @Test
    void theDensityOfAnAmountIsTheSlopeOfItsTailAndHasTheStatedMoments() {
        for (ResponseFamily law : new Gamma().laws()) {
            double mean = 0;
            double square = 0;
            for (int k = -4000; k < 3000; k++) {
                double y = Math.exp(k / 400.0);
                double chance = Math.exp(law.logDensity(y, 3, 1, 0.4)) * y / 400;
                mean += chance * y;
                square += chance * (y - 3) * (y - 3);
            }
            assertClose(3, mean, 1e-8);
            assertClose(law.variance(3, 1, 0.4), square, 1e-8);
            for (double y : new double[] {0.1, 2, 20}) {
                double fall = law.tail(y - 1e-5, 3, 1, 0.4, true) - law.tail(y + 1e-5, 3, 1, 0.4, true);
                assertClose(Math.exp(law.logDensity(y, 3, 1, 0.4)), fall / 2e-5, 1e-4);
                assertClose(1, law.tail(y, 3, 1, 0.4, true) + law.tail(y, 3, 1, 0.4, false), 1e-12);
            }
        }
    }
}
