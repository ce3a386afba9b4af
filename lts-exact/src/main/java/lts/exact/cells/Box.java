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

    /** The largest t. Any positive value covers all fits; this one takes a fifth fewer boxes than three times as much does. */
    private static final double TOP = 0.25;

    /** A cut side keeps this number of bits after its first. */
    private static final int CUT_BITS = 3;

    /** From this half-width, a side can be halved as often as the search ever does before its edges outgrow a double's digits. */
    private static final double NARROWEST_CUT = 1e-9;

    /** A side is not cut below this share of the widest, as the allowance for rounding grows with their ratio. */
    private static final double THINNEST = 1.0 / 64;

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

    /**
     * Returns the part at one end, &minus;1 or 1, of a coordinate that has at least a share of its width. The new width has few
     * digits, so that this box and its halves still have exact edges.
     */
    Box cut(int coordinate, int side, double share) {
        if (!(share < 1)) {
            return this;
        }
        double widest = 0;
        for (double width : half) {
            widest = width > widest ? width : widest;
        }
        double wanted = Math.max(share * half[coordinate], Math.max(NARROWEST_CUT, THINNEST * widest));
        double step = Math.scalb(1.0, Math.getExponent(wanted) - CUT_BITS);
        double width = Math.ceil(wanted / step) * step;
        if (!(width < half[coordinate])) {
            return this;
        }
        double[] middle = centre.clone();
        double[] widths = half.clone();
        middle[coordinate] += side * (half[coordinate] - width);
        widths[coordinate] = width;
        return new Box(middle, widths, depth, postponed);
    }

    /** Returns the most half-widths by which the centre lies from 0, on any side that has a width. */
    double remoteness() {
        double most = 0;
        for (int j = 0; j < half.length; j++) {
            most = half[j] > 0 && Math.abs(centre[j]) > most * half[j] ? Math.abs(centre[j]) / half[j] : most;
        }
        return most;
    }

    Box asPostponed() {
        return new Box(centre, half, depth, true);
    }

    /** Returns about the memory that a box takes for p coefficients. */
    static long bytes(int p) {
        return HEADERS + 2L * Double.BYTES * (p + 1);
    }
}
