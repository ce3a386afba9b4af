package lts.curves;

import java.util.Arrays;

/**
 * The linear model of one Levenberg-Marquardt iteration, and its best step within a radius (Mor&eacute; 1978). Lengths are
 * measured by the norms of the Jacobian's columns, so the parameters' units do not matter.
 */
final class TrustRegion {
    /** Even a Gauss-Newton step is damped by this, so that it ignores directions which are lost in rounding. */
    private static final double LEAST_DAMPING = 1e-22;

    /** Where the earlier columns leave this share of each one's squares, that damping changes nothing, and is spared. */
    private static final double WELL_CONDITIONED = 1e-6;

    /** A step may exceed the radius by this factor. */
    private static final double SLACK = 1.1;

    /** Newton's method finds the damping in two or three rounds; this is only a guard. */
    private static final int MOST_ROUNDS = 20;

    private final int p;
    private final Triangle plain;
    private final Triangle damped;
    private final double[] squares;
    private final double[] scores;
    private final double[] scales;
    private final double[] scratch;

    TrustRegion(int p) {
        this.p = p;
        this.plain = new Triangle(p);
        this.damped = new Triangle(p);
        this.squares = new double[p];
        this.scores = new double[p];
        this.scales = new double[p];
        this.scratch = new double[p + 1];
    }

    /** Begins a new linear model. Within a descent the scales remember, or a fading parameter would take ever longer steps. */
    void clear(boolean remembers) {
        plain.clear();
        Arrays.fill(squares, 0);
        Arrays.fill(scores, 0);
        if (!remembers) {
            Arrays.fill(scales, 0);
        }
    }

    /** Adds a row of the Jacobian with its residual last, and overwrites it. */
    void add(double[] row, double weight) {
        for (int j = 0; j < p; j++) {
            squares[j] += weight * row[j] * row[j];
            scores[j] += weight * row[j] * row[p];
            scales[j] = squares[j] > scales[j] ? squares[j] : scales[j];
        }
        plain.add(row, weight);
    }

    double length(double[] step) {
        double sum = 0;
        for (int j = 0; j < p; j++) {
            sum += scales[j] * step[j] * step[j];
        }
        return Math.sqrt(sum);
    }

    /** Returns the fall in the sum of squares that the linear model predicts for a step. */
    double gain(double[] step) {
        return plain.gain(step);
    }

    /** Returns the most that it predicts from moving one parameter alone; NaN if that has no effect. */
    double gainAlone(int parameter) {
        return squares[parameter] > 0 ? scores[parameter] / squares[parameter] * scores[parameter] : Double.NaN;
    }

    private boolean isWellConditioned() {
        for (int j = 0; j < p; j++) {
            if (!(plain.unexplained(j) >= WELL_CONDITIONED * squares[j])) {
                return false;
            }
        }
        return true;
    }

    private Triangle damped(double damping) {
        damped.copy(plain);
        for (int j = 0; j < p; j++) {
            Arrays.fill(scratch, 0);
            scratch[j] = 1;
            damped.add(scratch, damping * scales[j] + LEAST_DAMPING * squares[j]);
        }
        return damped;
    }

    /** Writes the best step within a radius. Returns true if that is the whole Gauss-Newton step. */
    boolean step(double radius, double[] step) {
        double damping = 0;
        for (int round = 0; ; round++) {
            Triangle triangle = round == 0 && isWellConditioned() ? plain : damped(damping);
            triangle.solve(step);
            double length = length(step);
            if (!(length > SLACK * radius) || round == MOST_ROUNDS) {
                return round == 0;
            }
            // The inverse of the length is nearly linear in the damping, and concave, so this never overshoots.
            for (int j = 0; j < p; j++) {
                scratch[j] = scales[j] * step[j] / length;
            }
            triangle.divide(scratch);
            double slope = 0;
            for (int j = 0; j < p; j++) {
                slope += scales[j] * step[j] / length * scratch[j];
            }
            damping += (length / radius - 1) / slope;
        }
    }
}
