package lts.curves.shape;

/** Growth that is fastest at half its limit. */
public final class Logistic extends Growth {
    public Logistic() {
        super(
                "logistic",
                "a sigmoid between 0 and a limit, rising or falling",
                "limit / (1 + exp((midpoint - x) / scale))");
    }

    static double of(double z) {
        return 1 / (1 + Math.exp(-z));
    }

    @Override
    double share(double z) {
        return of(z);
    }

    @Override
    double slope(double z, double share) {
        return share * (1 - share);
    }
}
