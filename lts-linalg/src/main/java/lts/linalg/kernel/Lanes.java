package lts.linalg.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape, and the sum across a vector. */
final class Lanes {
    /** The machine's widest shape, up to the eight doubles to which blocks are padded. */
    static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

    static final int COUNT = SPECIES.length();

    private Lanes() {}

    /** Adds a stored vector's lanes. {@code reduceLanes} will not do: its order may change once it is compiled. */
    static double sum(double[] lanes, int at) {
        return switch (COUNT) {
            case 8 -> sumOfFour(lanes, at) + sumOfFour(lanes, at + 4);
            case 4 -> sumOfFour(lanes, at);
            default -> lanes[at] + lanes[at + 1];
        };
    }

    private static double sumOfFour(double[] lanes, int at) {
        return (lanes[at] + lanes[at + 1]) + (lanes[at + 2] + lanes[at + 3]);
    }
}
