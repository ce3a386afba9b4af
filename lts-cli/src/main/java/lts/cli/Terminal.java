package lts.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lts.api.Progress;
import lts.model.text.Secrets;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** The streams of one command, with its messages and its line of progress. */
final class Terminal {

    /** A short fit shows no progress line; a long one redraws it about as fast as it can be read. */
    private static final long QUIET_NANOS = 500_000_000;

    private static final long REFRESH_NANOS = 100_000_000;

    final InputStream in;
    final Writer out;
    final PrintWriter err;
    final Interrupt interrupt;
    private final boolean interactive;
    private final Set<String> warned = new HashSet<>();
    private long nextProgress = System.nanoTime() + QUIET_NANOS;
    private int shown;
    private @Nullable Secrets secrets;

    Terminal(InputStream in, Writer out, PrintWriter err, boolean interactive, Interrupt interrupt) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.interactive = interactive;
        this.interrupt = interrupt;
    }

    /** Java cannot see standard error alone, so the Unix launcher looks and says. */
    static boolean isErrorStreamATerminal() {
        return Boolean.getBoolean("lts.terminal");
    }

    /** Shows progress on a terminal, once the work has proved to be long. */
    void show(Progress progress) {
        if (!interactive || System.nanoTime() - nextProgress < 0) {
            return;
        }
        nextProgress = System.nanoTime() + REFRESH_NANOS;
        String line = String.format(Locale.ROOT, "%s: %,d", progress.stage(), progress.steps());
        if (!Double.isNaN(progress.objective())) {
            line += String.format(Locale.ROOT, ", best %.8g", progress.objective());
        }
        if (!Double.isNaN(progress.gap())) {
            line += String.format(Locale.ROOT, ", bound %.8g, gap %.3g%%", progress.lowerBound(), 100 * progress.gap());
        }
        err.print('\r' + line + " ".repeat(Math.max(0, shown - line.length())));
        err.flush();
        shown = Math.max(shown, line.length());
    }

    void clearProgress() {
        if (shown > 0) {
            err.print('\r' + " ".repeat(shown) + '\r');
            err.flush();
            shown = 0;
        }
    }

    void warn(List<String> warnings) {
        clearProgress();
        for (String warning : warnings) {
            if (warned.add(warning)) {
                say("warning: " + warning);
            }
        }
    }

    /** Keeps the address of a database out of all messages, wherever among the arguments it stands. */
    void keepSecrets(String... args) {
        for (String arg : args) {
            String lower = arg.toLowerCase(Locale.ROOT);
            if (arg.contains("jdbc:") || arg.contains("://") || lower.contains("password=") || lower.contains("pwd=")) {
                secrets = new Secrets(List.of(args), List.of());
            }
        }
    }

    void printStackTrace(Throwable failure) {
        if (secrets == null) {
            failure.printStackTrace(err);
        } else {
            err.print(secrets.trace(failure));
        }
    }

    /** Prints a message, which may quote a file, without any character that could steer the terminal. */
    void say(String message) {
        clearProgress();
        err.println("lts: " + Words.printable(secrets == null ? message : secrets.hide(message)));
        err.flush();
    }
}
