package lts.sparse.lasso;

import lts.search.step.Vectors;

/** The Cholesky factor of the active columns' products, which a column can join or leave in quadratic time. */
final class ActiveFactor {
    /**
     * The diagonal is raised by this share, well above its rounding errors. Where columns are dependent, a Newton step then
     * runs far along the direction that changes only the penalty, until one of them leaves.
     */
    private static final double DAMPING = 1e-12;

    private final Vectors vectors;
    private double[][] lower = new double[0][];
    private int[] members = new int[0];
    private int size;

    ActiveFactor(Vectors vectors) {
        this.vectors = vectors;
    }

    /** Empties the factor, and makes room for {@code most} columns. */
    void clear(int most) {
        if (most > members.length) {
            members = new int[most + most / 2];
            lower = new double[members.length][members.length];
        }
        size = 0;
    }

    int size() {
        return size;
    }

    int member(int place) {
        return members[place];
    }

    /** Appends a column, given its products with all the columns. */
    void add(int column, double[] products) {
        double[] row = lower[size];
        for (int a = 0; a < size; a++) {
            row[a] = (products[members[a]] - vectors.dot(row, lower[a], a)) / lower[a][a];
        }
        double left = Math.max(0, products[column] - vectors.dot(row, row, size));
        row[size] = Math.sqrt(left + DAMPING * products[column]);
        members[size++] = column;
    }

    /** Takes a row out, and rotates the later ones back to a triangle. */
    void remove(int place) {
        double[] spare = lower[place];
        size--;
        System.arraycopy(lower, place + 1, lower, place, size - place);
        System.arraycopy(members, place + 1, members, place, size - place);
        lower[size] = spare;
        for (int a = place; a < size; a++) {
            double norm = Math.sqrt(lower[a][a] * lower[a][a] + lower[a][a + 1] * lower[a][a + 1]);
            double cos = lower[a][a] / norm;
            double sin = lower[a][a + 1] / norm;
            for (int b = a; b < size; b++) {
                double[] row = lower[b];
                double left = row[a];
                row[a] = cos * left + sin * row[a + 1];
                row[a + 1] = cos * row[a + 1] - sin * left;
            }
        }
    }

    /** Replaces a right-hand side by the solution. */
    void solve(double[] side) {
        for (int a = 0; a < size; a++) {
            side[a] = (side[a] - vectors.dot(lower[a], side, a)) / lower[a][a];
        }
        for (int a = size - 1; a >= 0; a--) {
            side[a] /= lower[a][a];
            vectors.addScaled(-side[a], lower[a], side, a);
        }
    }
}
