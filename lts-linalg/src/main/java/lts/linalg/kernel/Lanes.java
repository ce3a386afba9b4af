package lts.linalg.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape. */
final class Lanes {
    /** The machine's widest shape, up to the eight doubles of {@link Strands}. */
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > Strands.COUNT
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;

    static final int COUNT = SPECIES.length();

    private Lanes() {}
}
