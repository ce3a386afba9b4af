package lts.glm.family;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/** Logarithms of the products in the laws of counts. */
final class Factorials {
    /** Up to this number of factors, a product costs less than gamma functions do. */
    private static final int SHORT = 20;

    /** A step up to this size keeps such a product finite. */
    private static final double MOST_STEP = 1e13;

    private static final double[] TABLE =
            IntStream.range(0, 256).mapToDouble(k -> LogGamma.value(k + 1.0)).toArray();

    private Factorials() {}

    /** Returns ln k!. */
    static double log(double k) {
        return k < TABLE.length ? TABLE[(int) k] : LogGamma.value(k + 1);
    }

    /** Returns the logarithm of (1 + a)(1 + 2a)&hellip;(1 + (k &minus; 1)a), which stays accurate as a goes to 0. */
    static double logRising(double a, double k) {
        if (k < 2 || a == 0) {
            return 0;
        }
        if (k > SHORT || a > MOST_STEP) {
            return log(k - 1) - LogBeta.value(k, 1 / a) + k * Math.log(a);
        }
        double product = 1;
        for (int j = 1; j < k; j++) {
            product *= 1 + j * a;
        }
        return Math.log(product);
    }

    /** Returns k ln x, which is 0 for k = 0 whatever x is. */
    static double logPower(double x, double k) {
        return k == 0 ? 0 : k * Math.log(x);
    }
}
