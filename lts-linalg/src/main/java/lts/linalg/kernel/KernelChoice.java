package lts.linalg.kernel;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides once whether this JVM can run the SIMD kernels at speed. It never times anything, so results repeat. */
final class KernelChoice {
    /** Vector code is slow until C2 has compiled it, which takes longer than a whole fit of fewer cells than this. */
    static final long FEWEST_CELLS = 2000;

    private static final class Holder {
        static final @Nullable Kernels PROTOTYPE = load();
    }

    private KernelChoice() {}

    static Optional<Kernels> vector() {
        Kernels prototype = Holder.PROTOTYPE;
        return prototype == null ? Optional.empty() : Optional.of(prototype.fork());
    }

    private static @Nullable Kernels load() {
        if (System.getProperty("lts.kernel", "").equals("scalar")) {
            return null;
        }
        try {
            Module incubator = Class.forName(
                            "jdk.incubator.vector.DoubleVector", false, ClassLoader.getPlatformClassLoader())
                    .getModule();
            KernelChoice.class.getModule().addReads(incubator);
            if (!HotSpotFlags.favourVectors()) {
                return null;
            }
            Kernels kernels = new VectorKernels();
            return kernels.lanes() > 1 ? kernels : null;
        } catch (ClassNotFoundException | LinkageError absent) {
            return null;
        }
    }
}
