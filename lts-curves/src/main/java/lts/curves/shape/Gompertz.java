package lts.curves.shape;

/** Growth that is fastest at 1/e of its limit. */
public final class Gompertz extends Growth {
    public Gompertz() {
        super(
                "gompertz",
                "growth that starts fast and nears its limit slowly",
                "limit * exp(-exp((midpoint - x) / scale))");
    }

    @Override
    double share(double z) {
        return Math.exp(-Math.exp(-z));
    }

    @Override
    double slope(double z, double share) {
        // Where the share underflows, the other factor may overflow.
        return share == 0 ? 0 : share * Math.exp(-z);
    }
}
