package lts.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Starts the command line in a process of its own. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with 0 if it is done, 2 for bad input or usage, and 1 for anything else. */
    public static void main(String[] args) {
        Terminal terminal = terminal();
        int code = 1;
        try {
            code = Lts.run(terminal, args);
        } finally {
            terminal.interrupt.finish(code);
        }
        System.exit(code);
    }

    static Terminal terminal() {
        return new Terminal(
                System.in,
                writer(FileDescriptor.out),
                new PrintWriter(writer(FileDescriptor.err)),
                Terminal.isErrorStreamATerminal(),
                Interrupt.install());
    }

    private static Writer writer(FileDescriptor descriptor) {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8));
    }
}
