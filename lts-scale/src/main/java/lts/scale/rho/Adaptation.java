package lts.scale.rho;

import java.util.function.DoubleUnaryOperator;
import lts.api.RhoFamily;
import lts.scale.family.BuiltInFamily;
import lts.search.residuals.Rho;

/**
 * The constants of the design-adaptive scale for one &psi; (Koller and Stahel 2011).
 *
 * @param kappa E wu&sup2;/E w at the normal
 * @param tau &tau;(h): the standard deviation of a residual of leverage h, in units of the errors' own
 */
public record Adaptation(double kappa, DoubleUnaryOperator tau) {
    /** &tau;&sup2; is nearly straight in h, so this many intervals of h interpolate it to three digits. */
    private static final int INTERVALS = 20;

    /** The normal expectations in two variables use nodes this far apart, to 6 on each side. */
    private static final double SPACING = 0.2;

    private static final int NODES = 30;

    /** Each fixed-point step gains half a digit or more. */
    private static final int STEPS = 20;

    /** Returns the published constants of a family's member of some efficiency, or else solves for them. */
    public static Adaptation of(RhoFamily family, double efficiency, Rho member) {
        return BuiltInFamily.adaptive(family, efficiency)
                .map(known -> new Adaptation(known.kappa(), h -> (1 - known.g() * h) * Math.sqrt(1 - known.f() * h)))
                .orElseGet(() -> solve(member));
    }

    /** Solves for the constants of any &rho;. */
    public static Adaptation solve(Rho rho) {
        Score score = Score.of(rho);
        double kappa = 1 / Tuning.rSquaredCorrection(score);
        double slope = Tuning.mean(u -> u * score.psi(u));
        double variance = 1 / Tuning.efficiency(score);
        double[] squares = new double[INTERVALS + 1];
        squares[0] = 1;
        for (int k = 1; k <= INTERVALS; k++) {
            double h = (double) k / INTERVALS;
            squares[k] = square(score, kappa, h / slope, Math.sqrt((h - h * h) * variance), squares[k - 1]);
        }
        return new Adaptation(kappa, h -> {
            int k = Math.min(INTERVALS - 1, (int) (h * INTERVALS));
            return Math.sqrt(squares[k] + (h * INTERVALS - k) * (squares[k + 1] - squares[k]));
        });
    }

    /**
     * Returns the &tau;&sup2; at which a residual r has E w(r/&tau;)((r/&tau;)&sup2; &minus; &kappa;) = 0. The residual is its
     * own normal error, less its own influence on the fit, plus the normal influence of the other rows.
     */
    private static double square(Score score, double kappa, double ownInfluence, double othersInfluence, double guess) {
        double[] density = new double[NODES + 1];
        for (int i = 0; i <= NODES; i++) {
            density[i] = StrictMath.exp(-i * SPACING * i * SPACING / 2);
        }
        double square = guess;
        for (int step = 0; step < STEPS; step++) {
            double tau = Math.sqrt(square);
            double squares = 0;
            double weights = 0;
            for (int i = 0; i <= NODES; i++) {
                double own = i * SPACING - ownInfluence * score.psi(i * SPACING);
                for (int j = -NODES; j <= NODES; j++) {
                    double r = own + othersInfluence * j * SPACING;
                    double weight = (i == 0 ? 1 : 2) * density[i] * density[Math.abs(j)] * score.weight(r / tau);
                    squares += weight * r * r;
                    weights += weight;
                }
            }
            square = squares / (kappa * weights);
        }
        return square;
    }
}
