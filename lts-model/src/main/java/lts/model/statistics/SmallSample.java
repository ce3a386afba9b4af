package lts.model.statistics;

import java.util.List;
import lts.api.Notice;

/**
 * The small-sample factors of Pison, Van Aelst and Willems (2002), with the constants that robustbase uses. In very small
 * samples the fitted curves are not positive; such a factor is returned as NaN.
 */
public final class SmallSample {
    // Each table has rows for raw at 0.5, raw at 0.875, reweighted at 0.5 and reweighted at 0.875.
    private static final double[][] LTS_ONE = {
        {0.630869217886906, 0.650789250442946},
        {0.565065391014791, 1.03044199012509},
        {1.58609654199605, 1.46340162526468},
        {0.391653958727332, 1.03167487483316}
    };
    private static final double[][] LTS_ONE_ORIGIN = {
        {-0.0181777452315321, 0.697629772271099},
        {-0.310122738776431, 1.06241615923172},
        {0.6329852387657, 1.40361879788014},
        {-0.642240988645469, 0.926325452943084}
    };
    private static final double[][] LTS_MANY = {
        {0.746945886714663, 0.56264937192689, 0.535478048924724, 0.543323462033445},
        {0.458580153984614, 1.12236071104403, 0.267178168108996, 1.1022478781154},
        {0.773365715932083, 2.02013996406346, 0.337571678986723, 2.02037467454833},
        {0.474174840843602, 1.39681715704956, 0.276640353112907, 1.42543242287677}
    };
    private static final double[][] LTS_MANY_ORIGIN = {
        {0.487338281979106, 0.405511279418594, 0.340762058011, 0.37972360544988},
        {0.251778730491252, 0.883966931611758, 0.146660023184295, 0.86292940340761},
        {0.417574780492848, 1.83958876341367, 0.175753709374146, 1.8313809497999},
        {0.267522855927958, 1.17559984533974, 0.161200683014406, 1.21675019853961}
    };
    private static final double[][] MCD_ONE = {
        {0.262024211897096, 0.604756680630497},
        {-0.351584646688712, 1.01646567502486},
        {1.11098143415027, 1.5182890270453},
        {-0.66046776772861, 0.88939595831888}
    };
    private static final double[][] MCD_TWO = {
        {0.673292623522027, 0.691365864961895},
        {0.446537815635445, 1.06690782995919},
        {3.11101712909049, 1.91401056721863},
        {0.79473550581058, 1.10081930350091}
    };
    private static final double[][] MCD_MANY = {
        {1.42764571687802, 1.26263336932151, 1.06141115981725, 1.28907991440387},
        {0.455179464070565, 1.11192541278794, 0.294241208320834, 1.09649329149811},
        {1.02842572724793, 1.67659883081926, 0.26800273450853, 1.35968562893582},
        {0.544482443573914, 1.25994483222292, 0.343791072183285, 1.25159004257133}
    };

    // Simulated factors at alpha = 0.5: one row for each p from 2, and one entry for each n from 2p.
    private static final double[][] MCD_SIMULATED_RAW = {
        {3.15342, 1.799889, 2.258497},
        {2.12777, 2.718898, 1.993509, 2.220433, 1.820585},
        {2.950549, 2.145387, 2.382224, 1.927077, 2.032489, 1.8371},
        {2.229573, 2.494447, 2.016117, 2.190061, 1.877996, 1.978964, 1.767284},
        {2.580264, 2.109121, 2.240741, 1.944719, 2.043397, 1.821808, 1.89725},
        {2.165233, 2.320281, 2.007836, 2.086471, 1.884052, 1.950563, 1.76926},
        {2.340443, 2.048262, 2.161097, 1.926082, 1.995422},
        {2.093386, 2.185793, 1.948989}
    };
    private static final double[][] MCD_SIMULATED_REWEIGHTED = {
        {2.216302, 1.418526, 1.635601},
        {1.73511, 2.06681, 1.545905, 1.659655, 1.456835},
        {2.388892, 1.847626, 1.96998, 1.630723, 1.701272, 1.521008},
        {1.968153, 2.168931, 1.784373, 1.894409, 1.667912, 1.693007, 1.545176},
        {2.275891, 1.866587, 2.014249, 1.750567, 1.829363, 1.650019, 1.689043},
        {1.95771, 2.074066, 1.847385, 1.905408, 1.71393, 1.768425, 1.63908},
        {2.164121, 1.871024, 1.979485, 1.782417, 1.84489},
        {1.938822, 2.050409, 1.834863}
    };

    private SmallSample() {}

    /** Returns the factor for an LTS scale. */
    public static double lts(long n, int slopes, boolean intercept, double alpha, boolean reweighted) {
        if (slopes == 0) {
            return Math.sqrt(factor(MCD_ONE, 1, 0, 0, n, alpha, reweighted));
        }
        double[][] table =
                slopes == 1 ? (intercept ? LTS_ONE : LTS_ONE_ORIGIN) : (intercept ? LTS_MANY : LTS_MANY_ORIGIN);
        return factor(table, slopes, 3, 5, n, alpha, reweighted);
    }

    /** Returns the factor for an MCD covariance. */
    public static double mcd(int n, int p, double alpha, boolean reweighted) {
        double[][] simulated = reweighted ? MCD_SIMULATED_REWEIGHTED : MCD_SIMULATED_RAW;
        if (alpha == 0.5 && p >= 2 && p - 2 < simulated.length && n >= 2 * p && n - 2 * p < simulated[p - 2].length) {
            return simulated[p - 2][n - 2 * p];
        }
        return factor(p == 1 ? MCD_ONE : p == 2 ? MCD_TWO : MCD_MANY, p, 2, 3, n, alpha, reweighted);
    }

    /** Returns the factor if it is usable, and otherwise 1 with a warning. */
    public static double orOne(double factor, String stage, List<Notice> warnings) {
        if (Double.isNaN(factor)) {
            warnings.add(Notice.warning(
                    "small-sample",
                    "the " + stage + " small-sample factor is not positive for so few rows, and was not applied"));
        }
        return Double.isNaN(factor) ? 1 : factor;
    }

    private static double factor(
            double[][] table, int d, double k1, double k2, long n, double alpha, boolean reweighted) {
        double half = curve(table[reweighted ? 2 : 0], d, k1, k2, n);
        double most = curve(table[reweighted ? 3 : 1], d, k1, k2, n);
        double f = alpha <= 0.875
                ? half + (most - half) * (alpha - 0.5) / 0.375
                : most + (1 - most) * (alpha - 0.875) / 0.125;
        return f > 0 ? 1 / f : Double.NaN;
    }

    /** Two constants give 1 &minus; e<sup>a</sup>/n<sup>b</sup>; four give a power law through two points. */
    private static double curve(double[] constants, int d, double k1, double k2, long n) {
        if (constants.length == 2) {
            return 1 - Math.exp(constants[0]) / Math.pow((double) n, constants[1]);
        }
        double first = constants[0] / Math.pow(d, constants[1]);
        double second = constants[2] / Math.pow(d, constants[3]);
        return 1 - first * Math.pow(k1 * d * d / n, Math.log(first / second) / Math.log(k2 / k1));
    }
}
