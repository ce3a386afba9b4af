package lts.linalg.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector shape.
 *
 * <p>No kernel calls a method on a vector that a loop carries, such as a running sum. C2 does not know its exact class and
 * guesses from a profile that the whole JVM shares; a wrong guess boxes every vector of the loop for good. So such a vector
 * is only ever an argument, and is added to zero before it is stored.
 */
final class Lanes {
    /** The machine's widest shape, up to the eight doubles of {@link Strands}. */
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > Strands.COUNT
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;

    static final int COUNT = SPECIES.length();

    private Lanes() {}
}
