package lts.exact.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A box of homogeneous fits v = (u, t), on one face of the cuboid |u| &le; 1, 0 &le; t &le; {@value #TOP}. Its arrays are never changed.
 *
 * @param half the half-widths, with 0 for the coordinate that the face fixes
 * @param postponed whether the box lies in one that the next round will search again
 */
record Box(double[] centre, double[] half, int depth, boolean postponed) {
    /** Bytes for the headers of a box and its arrays, its other fields, and a reference to it. */
    private static final int HEADERS = 72;

    /** The largest t. Any positive value covers all fits; this one takes up to a fifth fewer boxes than a cube does. */
    private static final double TOP = 0.5;

    /** Returns the 2p + 1 faces, which between them hold every fit. The top face, around the incumbent, is last. */
    static List<Box> faces(int p) {
        List<Box> faces = new ArrayList<>();
        for (int face = 0; face <= 2 * p; face++) {
            double[] centre = new double[p + 1];
            double[] half = new double[p + 1];
            Arrays.fill(half, 1);
            centre[p] = TOP / 2;
            half[p] = TOP / 2;
            centre[face / 2] = face == 2 * p ? TOP : face % 2 == 0 ? 1 : -1;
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
