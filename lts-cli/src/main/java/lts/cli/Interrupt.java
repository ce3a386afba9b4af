package lts.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Turns Ctrl-C during a search into a cancellation, and keeps the process alive until the best so far is printed. */
final class Interrupt {

    /** After Ctrl-C the best fit so far is still finished and written, unless a solver ignores the signal. */
    private static final int PATIENCE_SECONDS = 60;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean searching;
    private volatile boolean requested;
    private volatile int code;

    static Interrupt install() {
        Interrupt interrupt = new Interrupt();
        Runtime.getRuntime().addShutdownHook(new Thread(interrupt::onShutdown));
        return interrupt;
    }

    /** Says that there will be something to print from now on, and returns the cancellation signal. */
    BooleanSupplier arm() {
        searching = true;
        return () -> requested;
    }

    void finish(int exitCode) {
        code = exitCode;
        finished.countDown();
    }

    private void onShutdown() {
        requested = true;
        try {
            if (searching && finished.getCount() > 0 && finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(code);
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}
