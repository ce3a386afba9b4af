package lts.cli;

/**
 * Loads the Vector API's module after start-up. Naming it on the command line would make the JVM print a warning, and
 * start more slowly. This uses internal API; where that fails, the kernels are scalar and all else is the same.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Begins loading beside the reading of the input. Join the thread before any solver runs. */
    static Thread loadInBackground() {
        Thread thread = new Thread(VectorModule::load, "lts-vector-module");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static void load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);

        } catch (ReflectiveOperationException | RuntimeException | LinkageError unavailable) {
            // A fit reports its kernel, so the user can see that it is the scalar one.
        }
    }
}
