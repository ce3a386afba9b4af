package lts.linalg.order;

/**
 * The count, mean and sum of squared deviations of some numbers.
 *
 * @param squares the sum of squares about the mean
 */
public record Moments(int count, double mean, double squares) {
    static final Moments NONE = new Moments(0, 0, 0);

    /** Returns the moments of both sets together. Nothing is subtracted, so nothing cancels. */
    public Moments plus(Moments other) {
        if (count == 0 || other.count == 0) {
            return count == 0 ? other : this;
        }
        int total = count + other.count;
        double shift = other.mean - mean;
        double share = (double) other.count / total;
        return new Moments(total, mean + shift * share, squares + other.squares + shift * shift * share * count);
    }
}
