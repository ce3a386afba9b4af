package lts.scale.steps;

import lts.scale.rho.Score;
import lts.search.residuals.MScale;
import lts.search.residuals.Residuals;
import lts.search.residuals.Rho;

/** What an estimator minimises, given its residuals and their scale. */
public sealed interface Objective {
    /** Returns the scale that goes with the residuals, from a guess that may be 0 for none. */
    double scale(Residuals residuals, double guess);

    /** Returns a cheap step from a scale towards that one. */
    double approximateScale(Residuals residuals, double scale);

    double cost(Residuals residuals, double scale);

    /** Returns the estimating equation at the present residuals. */
    Score score(Residuals residuals, double scale);

    /** An objective that can be searched from scratch, as it rests on an M-scale of its own. */
    sealed interface Global extends Objective {
        MScale mScale();

        /** Returns true if a cheap bound from a rough scale shows that the cost is above a bar. */
        boolean isAbove(Residuals residuals, double roughScale, double bar);

        @Override
        default double scale(Residuals residuals, double guess) {
            return mScale().solve(residuals, guess);
        }

        @Override
        default double approximateScale(Residuals residuals, double scale) {
            return mScale().step(residuals, scale);
        }
    }

    /** The M-scale itself. */
    record S(MScale mScale) implements Global {
        @Override
        public double cost(Residuals residuals, double scale) {
            return scale;
        }

        @Override
        public Score score(Residuals residuals, double scale) {
            return Score.of(mScale.rho());
        }

        @Override
        public boolean isAbove(Residuals residuals, double roughScale, double bar) {
            return mScale.isAbove(residuals, bar);
        }
    }

    /** &tau; = s&radic;(mean &rho;&#8322;(r/s)/b&#8322;) (Yohai and Zamar 1988). Flores minimises its square. */
    record Tau(MScale mScale, Rho second, double consistency) implements Global {
        /** This share of a rough scale is nearly always below the true one, and yet near enough to give a useful bound. */
        private static final double BELOW_ROUGH = 0.9;

        @Override
        public double cost(Residuals residuals, double scale) {
            return scale == 0
                    ? 0
                    : scale * Math.sqrt(residuals.sums(scale, second.value())[0] / residuals.rows() / consistency);
        }

        @Override
        public Score score(Residuals residuals, double scale) {
            double[] sums = residuals.sums(
                    scale, second.value(), second.moment(), mScale.rho().moment());
            return new Score(sums[2] > 0 ? Math.max(0, 2 * sums[0] - sums[1]) / sums[2] : 0, mScale.rho(), second);
        }

        /** The cost rises with the scale, so any value below the true scale gives a lower bound on it. */
        @Override
        public boolean isAbove(Residuals residuals, double roughScale, double bar) {
            double lower = BELOW_ROUGH * roughScale;
            return cost(residuals, lower) > bar * (1 + MScale.SUM_ERROR) && mScale.isAbove(residuals, lower);
        }
    }

    /** &Sigma;&rho;(r/s) for a fixed s: the second stage of MM (Yohai 1987). */
    record M(Rho rho, double fixedScale) implements Objective {
        @Override
        public double scale(Residuals residuals, double guess) {
            return fixedScale;
        }

        @Override
        public double approximateScale(Residuals residuals, double scale) {
            return fixedScale;
        }

        @Override
        public double cost(Residuals residuals, double scale) {
            return residuals.sums(scale, rho.value())[0];
        }

        @Override
        public Score score(Residuals residuals, double scale) {
            return Score.of(rho);
        }
    }
}
