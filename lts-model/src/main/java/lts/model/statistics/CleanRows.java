package lts.model.statistics;

/**
 * The rows within a band about a robust fit that is wide enough for nearly all normal errors. The fit's own cutoff rejects
 * 2.5% of them, and far more in a small sample.
 *
 * @param limit the largest residual that such a row may have
 * @param p the number of coefficients that the fit spent
 */
public record CleanRows(Window window, double limit, int p) {
    /** Clean rows lie within this many error scales: it takes in 99.5% of a normal sample, and few outliers at 5. */
    private static final double BAND = 2.8;

    /** The band widens by this over the degrees of freedom, since LTS often fits half of a small sample far too well. */
    private static final double WIDENING = 20;

    /** Each widening of the band is a pass over the data. More would let it creep along a heavy tail. */
    private static final int MOST_PASSES = 5;

    /** A pass that adds less than this share of the rows moves the scale by under 1%, and is the last. */
    private static final double SETTLED = 0.002;

    /** A fit's residuals, wherever they are kept. */
    public interface Residuals {
        Window within(double limit);
    }

    /** Widens the band from these rows, which must be more than p and not all on the fit. */
    public CleanRows widened(long n, Residuals residuals) {
        CleanRows clean = this;
        for (int pass = 0; pass < MOST_PASSES && clean.window.count() < n; pass++) {
            double wider = band(clean.degreesOfFreedom()) * clean.errorScale();
            if (!(wider > clean.limit)) {
                break;
            }
            long before = clean.window.count();
            clean = new CleanRows(residuals.within(wider), wider, p);
            if (clean.window.count() - before <= SETTLED * before) {
                break;
            }
        }
        return clean;
    }

    /** Returns the half-width of the band, in error scales. */
    public static double band(long freedom) {
        return BAND + WIDENING / freedom;
    }

    public long degreesOfFreedom() {
        return window.count() - p;
    }

    /** Returns how many error scales the window spans. Many outliers inflate the cutoff, which then reaches beyond the band. */
    public double reach() {
        return Math.max(band(degreesOfFreedom()), limit / Math.sqrt(window.squares() / degreesOfFreedom()));
    }

    /** Returns the standard deviation of the errors. */
    public double errorScale() {
        return Math.sqrt(
                window.squares() / degreesOfFreedom() * Consistency.share(reach()) / Consistency.squares(reach()));
    }
}
