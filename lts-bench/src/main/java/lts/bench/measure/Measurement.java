package lts.bench.measure;

/** A time, and the objective that came with it or NaN. */
public record Measurement(double seconds, double objective) {
    public static Measurement of(double seconds) {
        return new Measurement(seconds, Double.NaN);
    }

    /** Reads the line in which a timing program prints the two. */
    public static Measurement parse(String line) {
        double[] figures = Programs.numbers(line);
        return new Measurement(figures[0], figures[1]);
    }

    public double millis() {
        return 1e3 * seconds;
    }
}
