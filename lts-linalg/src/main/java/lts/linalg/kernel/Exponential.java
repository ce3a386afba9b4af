package lts.linalg.kernel;

/**
 * The exponential in plain arithmetic, so that scalar and vector code give the same bits. With x = k ln 2 + r it is 2<sup>k</sup> times
 * the Pad&eacute; approximant (E + O)/(E &minus; O) of degree 6 in r, whose even and odd parts are E and O.
 */
final class Exponential {
    static final double LOG2_E = 1.4426950408889634;

    /** Adding this rounds to a whole number, which then stands in the last bits. */
    static final double SHIFT = 0x1.8p52;

    /** The first part of ln 2 is short, so that its products with k are exact. */
    static final double LN2_HIGH = 0x1.62e42feep-1;

    static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    static final double C2 = 5.0 / 44;
    static final double C3 = 1.0 / 66;
    static final double C4 = 1.0 / 792;
    static final double C5 = 1.0 / 15_840;
    static final double C6 = 1.0 / 665_280;

    static final long BIAS = 1023;
    static final int MANTISSA_BITS = 52;

    private Exponential() {}

    static void apply(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            double shifted = values[i] * LOG2_E + SHIFT;
            double k = shifted - SHIFT;
            double r = values[i] - k * LN2_HIGH - k * LN2_LOW;
            double s = r * r;
            double even = ((s * C6 + C4) * s + C2) * s + 1;
            double odd = ((s * C5 + C3) * s + 0.5) * r;
            double power = Double.longBitsToDouble((Double.doubleToRawLongBits(shifted) + BIAS) << MANTISSA_BITS);
            values[i] = ((odd + odd) / (even - odd) + 1) * power;
        }
    }
}
