package lts.linalg.kernel;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides once whether this JVM can run the SIMD kernels at speed. */
final class KernelChoice {
    private static final String INCUBATOR = "jdk.incubator.vector";

    private static final class Holder {
        static final @Nullable Kernels PROTOTYPE = load();
        static final boolean IS_FASTER = PROTOTYPE != null && !HotSpotFlags.lackAvx2();
    }

    private KernelChoice() {}

    static Optional<Kernels> vector() {
        Kernels prototype = Holder.PROTOTYPE;
        return prototype == null ? Optional.empty() : Optional.of(prototype.fork());
    }

    static Kernels fastest() {
        return Holder.IS_FASTER ? vector().orElseThrow() : Kernels.scalar();
    }

    private static @Nullable Kernels load() {
        if (System.getProperty("lts.kernel", "").equals("scalar")) {
            return null;
        }
        loadIncubator();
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

    /**
     * Naming the module on the command line makes the JVM print a warning and start more slowly. The launcher instead
     * grants access to the internal method that loads it later.
     */
    private static void loadIncubator() {
        if (Object.class.getModule().isExported("jdk.internal.module", KernelChoice.class.getModule())) {
            try {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, INCUBATOR);
            } catch (ReflectiveOperationException | RuntimeException | LinkageError unavailable) {
                // The kernels stay scalar, and a fit says so.
            }
        }
    }
}
