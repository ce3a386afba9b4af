package lts.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class WordsTest {
    @Property(seed = "1", tries = 300)
    void numbersAreRoundedAsDecimalArithmeticWould(@ForAll @IntRange(min = 1, max = 16) int digits, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double tie = (random.nextInt(1000) + 0.5) / Math.pow(10, random.nextInt(6));
        double power = Math.pow(10, random.nextInt(-320, 308));
        for (double value : new double[] {
            0, tie, -tie, power, Math.nextDown(power), power * random.nextGaussian(), random.nextGaussian()
        }) {
            BigDecimal expected = BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
            assertEquals(0, expected.compareTo(new BigDecimal(Words.number(value, digits))), value + " to " + digits);
        }
    }
}
