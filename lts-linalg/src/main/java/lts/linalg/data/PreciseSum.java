package lts.linalg.data;

/**
 * A sum of products in twice the precision of a double (Ogita, Rump and Oishi 2005), for terms that nearly cancel. An
 * instance belongs to one thread.
 */
public final class PreciseSum {
    private double high;
    private double low;

    /** Writes y &minus; X&beta;, with each residual correct to about its own last digit. */
    public static void residuals(Source source, double[] coefficients, double[] out) {
        PreciseSum sum = new PreciseSum();
        for (int i = 0; i < source.rows(); i++) {
            sum.add(source.cell().get(i, coefficients.length), 1);
            for (int j = 0; j < coefficients.length; j++) {
                sum.add(source.cell().get(i, j), -coefficients[j]);
            }
            out[i] = sum.take();
        }
    }

    /** Adds a product. */
    public void add(double a, double b) {
        double product = a * b;
        double next = high + product;
        double back = next - high;
        low += (high - (next - back)) + (product - back) + Math.fma(a, b, -product);
        high = next;
    }

    /** Returns the sum, and begins a new one. */
    public double take() {
        double sum = Double.isFinite(low) ? high + low : high;
        high = 0;
        low = 0;
        return sum;
    }
}
