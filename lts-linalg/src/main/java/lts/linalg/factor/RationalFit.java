package lts.linalg.factor;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Least squares in exact arithmetic, for the rare subset that floating point cannot decide. The normal equations are
 * scaled to whole numbers and eliminated without fractions (Bareiss 1968).
 *
 * @param coefficients the solution rounded to doubles, with 0 for a dependent column; they may attain more than the rss
 * @param rss the least sum of squares over all real coefficients, rounded
 */
public record RationalFit(double[] coefficients, double rss) {
    private static final int FRACTION_BITS = 52;

    /** Fits {@code count} rows of [X y]. The function may return the same array each time. */
    public static RationalFit of(int count, int p, IntFunction<double[]> rows) {
        int[] scales = new int[p + 1];
        for (int i = 0; i < count; i++) {
            double[] row = rows.apply(i);
            for (int j = 0; j <= p; j++) {
                scales[j] = Math.min(scales[j], lowestBit(row[j]));
            }
        }
        BigInteger[][] gram = new BigInteger[p + 1][p + 1];
        for (BigInteger[] line : gram) {
            Arrays.fill(line, BigInteger.ZERO);
        }
        BigInteger[] whole = new BigInteger[p + 1];
        for (int i = 0; i < count; i++) {
            double[] row = rows.apply(i);
            for (int j = 0; j <= p; j++) {
                whole[j] = whole(row[j], scales[j]);
                for (int k = 0; k <= j; k++) {
                    gram[k][j] = gram[k][j].add(whole[k].multiply(whole[j]));
                }
            }
        }
        BigInteger divisor = eliminate(gram, p);
        return new RationalFit(substitute(gram, scales), ratio(gram[p][p], divisor, 2 * scales[p]));
    }

    /** Returns the exponent of a value's last binary digit that is not 0. */
    private static int lowestBit(double value) {
        int last = Math.getExponent(value) - FRACTION_BITS;
        return value == 0 ? 0 : last + Long.numberOfTrailingZeros((long) Math.scalb(value, -last));
    }

    /** Returns a value over 2 to the power of the scale, which must be a whole number. */
    private static BigInteger whole(double value, int scale) {
        int last = lowestBit(value);
        return BigInteger.valueOf((long) Math.scalb(value, -last)).shiftLeft(last - scale);
    }

    /** Makes the matrix triangular, and returns the last pivot, of which the last entry is then a multiple of the rss. */
    private static BigInteger eliminate(BigInteger[][] gram, int p) {
        BigInteger divisor = BigInteger.ONE;
        for (int j = 0; j < p; j++) {
            if (gram[j][j].signum() == 0) {
                continue;
            }
            for (int i = j + 1; i <= p; i++) {
                for (int k = i; k <= p; k++) {
                    gram[i][k] = gram[i][k]
                            .multiply(gram[j][j])
                            .subtract(gram[j][i].multiply(gram[j][k]))
                            .divide(divisor);
                }
            }
            divisor = gram[j][j];
        }
        return divisor;
    }

    /** Each coefficient is solved from the later ones as they were rounded, and so makes up for their errors. */
    private static double[] substitute(BigInteger[][] triangle, int[] scales) {
        int p = scales.length - 1;
        double[] coefficients = new double[p];
        for (int j = p - 1; j >= 0; j--) {
            int scale = scales[p];
            for (int k = j + 1; k < p; k++) {
                scale = Math.min(scale, scales[k] + lowestBit(coefficients[k]));
            }
            BigInteger sum = triangle[j][p].shiftLeft(scales[p] - scale);
            for (int k = j + 1; k < p; k++) {
                sum = sum.subtract(triangle[j][k].multiply(whole(coefficients[k], scale - scales[k])));
            }
            double value = triangle[j][j].signum() == 0 ? 0 : ratio(sum, triangle[j][j], scale - scales[j]);
            coefficients[j] = Double.isFinite(value) ? value : 0;
        }
        return coefficients;
    }

    /** Returns a quotient times 2 to a power. */
    private static double ratio(BigInteger above, BigInteger below, int exponent) {
        int shift = Long.SIZE - above.bitLength() + below.bitLength();
        return Math.scalb(above.shiftLeft(shift).divide(below).doubleValue(), exponent - shift);
    }
}
