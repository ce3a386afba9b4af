package lts.exact.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A box of homogeneous fits v = (u, t), on one face of the cube |v| = 1 with t &ge; 0. Its arrays are never changed.
 *
 * @param half the half-widths, with 0 for the coordinate that the face fixes
 * @param postponed whether the box lies in one that the next round will search again
 */
record Box(double[] centre, double[] half, int depth, boolean postponed) {
    /** Bytes for the headers of a box and its arrays, its other fields, and a reference to it. */
    private static final int HEADERS = 72;

    /** Returns the 2p + 1 faces, which between them hold every fit. The face t = 1, around the incumbent, is last. */
    static List<Box> faces(int p) {
        List<Box> faces = new ArrayList<>();
        for (int face = 0; face <= 2 * p; face++) {
            double[] centre = new double[p + 1];
            double[] half = new double[p + 1];
            Arrays.fill(half, 1);
            centre[p] = 0.5;
            half[p] = 0.5;
            centre[face / 2] = face % 2 == 0 ? 1 : -1;
            half[face / 2] = 0;
            faces.add(new Box(centre, half, 0, false));
        }
        return faces;
    }

    /** Returns the half on one side, &minus;1 or 1, of the middle of a coordinate. */
    Box half(int coordinate, int side) {
        double[] middle = centre.clone();
        double[] widths = half.clone();
        widths[coordinate] /= 2;
        middle[coordinate] += side * widths[coordinate];
        return new Box(middle, widths, depth + 1, postponed);
    }

    Box asPostponed() {
        return new Box(centre, half, depth, true);
    }

    /** Returns about the memory that a box takes for p coefficients. */
    static long bytes(int p) {
        return HEADERS + 2L * Double.BYTES * (p + 1);
    }
}
