package lts.model.statistics;

import java.util.List;
import lts.api.BadInputException;
import lts.api.Message;
import lts.api.Notice;

/**
 * How many rows a trimmed estimator keeps.
 *
 * @param alpha the nominal share, from 0.5 to 1, on which the small-sample factors depend
 */
public record Coverage(int h, double alpha) {
    public static Coverage ofAlpha(double alpha, int n, int p) {
        return new Coverage((int) h(alpha, n, p), alpha);
    }

    /** Returns &lceil;&alpha;n&rceil; rows, as sparse LTS keeps whatever the number of coefficients. */
    public static Coverage wide(double alpha, int n) {
        checkAlpha(alpha);
        // In doubles, 0.55 times 100 is a little more than 55.
        return new Coverage(Math.max(2, (int) Math.ceil(alpha * n * (1 - 1e-15))), alpha);
    }

    private static void checkAlpha(double alpha) {
        if (!(alpha >= 0.5 && alpha <= 1)) {
            throw new BadInputException("bad-alpha", Message.of("alpha must be between 0.5 and 1, not " + alpha));
        }
    }

    /** Evaluates robustbase's formula in its order, as the rounding can decide h. */
    public static long h(double alpha, long n, int p) {
        checkAlpha(alpha);
        double half = half(n, p);
        return (long) Math.floor(2 * half - n + 2 * (n - half) * alpha);
    }

    /** Takes the least alpha that gives h, and 0.5 for an h below the default. */
    public static Coverage ofH(int h, int n, int p) {
        double half = half(n, p);
        return new Coverage(h, h >= n ? 1 : h <= half ? 0.5 : (h - 2 * half + n) / (2 * (n - half)));
    }

    /** Warns of an h that is too small to cover a majority. */
    public List<Notice> warnings(int n, int p) {
        return h >= half(n, p)
                ? List.of()
                : List.of(
                        Notice.warning(
                                "coverage",
                                "h = " + h + " is below " + (long) half(n, p)
                                        + ", where the breakdown point is highest, so the fit may describe a minority of the rows"));
    }

    /** Returns the h of highest breakdown point. */
    private static double half(long n, int p) {
        return Math.floor((n + 1.0 + p) / 2);
    }
}
