package lts.exact.cells;

import java.util.stream.IntStream;

/** What the tests ask of a box, and the search does not. */
final class Boxes {
    private Boxes() {}

    /** Returns whether a fit lies in a box, edges included. */
    static boolean contains(Box box, double[] v) {
        return IntStream.range(0, v.length).allMatch(j -> Math.abs(v[j] - box.centre()[j]) <= box.half()[j]);
    }
}
