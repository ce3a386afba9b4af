package lts.linalg.data;

/**
 * The Gram matrix of a subset that changes little from step to step, updated by the rows that changed side. It is built
 * afresh when a column's sum of squares collapses, as when a huge row leaves and takes all the digits with it.
 */
public final class SubsetGram {

    /** A sum that has fallen to this share of its peak has lost three digits. */
    private static final double COLLAPSE = 1e-3;

    private final Sweep sweep;
    private final int size;
    private final double[] gram;
    private final double[] change;
    private final double[] peak;
    private double[] summed = new double[0];
    private boolean known;

    public SubsetGram(Sweep sweep) {
        this.sweep = sweep;
        this.size = sweep.data().columns();
        this.gram = new double[size * size];
        this.change = new double[size * size];
        this.peak = new double[size];
    }

    /** Makes the next result independent of all earlier calls, down to its rounding errors. */
    public void forget() {
        known = false;
    }

    /** Returns the upper triangle for weights of 0 and 1, in an array that stays this object's. */
    public double[] of(double[] weights) {
        if (!known || !update(weights)) {
            sweep.gram(weights, null, gram);
            for (int j = 0; j < size; j++) {
                peak[j] = gram[j * size + j];
            }
        }
        if (summed.length == 0) {
            summed = sweep.newColumn();
        }
        System.arraycopy(weights, 0, summed, 0, summed.length);
        known = true;
        return gram;
    }

    private boolean update(double[] weights) {
        sweep.kernels().addScaled(-1, weights, 0, summed, 0, summed.length);
        sweep.gram(summed, null, change);
        sweep.kernels().addScaled(-1, change, 0, gram, 0, gram.length);
        for (int j = 0; j < size; j++) {
            if (!(gram[j * size + j] >= COLLAPSE * peak[j])) {
                return false;
            }
            peak[j] = gram[j * size + j] > peak[j] ? gram[j * size + j] : peak[j];
        }
        return true;
    }
}
