package lts.linalg.kernel;

/**
 * The one order of summation, which gives every form of the kernels the same bits. Term i goes to strand i mod 8, each
 * strand adds its terms in turn, and then the strands are joined. A vector holds some or all of the strands. No form fuses
 * a multiplication with an addition, since scalar code cannot do that quickly on every machine.
 */
final class Strands {
    static final int COUNT = 8;

    private Strands() {}

    /** Joins stored strands. {@code reduceLanes} will not do: its order may change once it is compiled. */
    static double join(double[] strands, int at) {
        return joinFour(strands, at) + joinFour(strands, at + 4);
    }

    private static double joinFour(double[] strands, int at) {
        return (strands[at] + strands[at + 1]) + (strands[at + 2] + strands[at + 3]);
    }

    /** Returns how many of n terms go to the strands; the rest are added up in turn, and join them last. */
    static int whole(int n) {
        return n - n % COUNT;
    }
}
