package lts.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Runs the usual commands on made-up data, so that the JVM can save the classes that they load. */
final class Rehearsal {
    /** Few enough rows for a proof, and enough for nested samples. */
    private static final int[] SIZES = {24, 4000};

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Terminal terminal = Main.terminal();
        Path path = Files.createTempFile("lts", ".csv");
        String file = path.toString();
        int failures = 0;
        try {
            for (int rows : SIZES) {
                Files.writeString(path, table(rows, y -> y));
                failures += Lts.run(terminal, "fit", file, "--formula", "y ~ x + z");
                failures += Lts.run(terminal, "regress", file, "--formula", "y ~ x + z");
                failures += Lts.run(terminal, "fit", file, "--formula=y ~ .", "--estimator=mm", "--format=json");
            }
            // This response bends and spreads, so the remedies are tried too.

            Files.writeString(path, table(SIZES[1], y -> Math.exp(y / 25)));
            failures += Lts.run(terminal, "fit", file, "--formula", "y ~ x + z");
            failures += Lts.run(terminal, "regress", file, "--formula", "y ~ x + z");
            failures += Lts.run(terminal, "mcd", file);
            Files.writeString(path, table(SIZES[0], y -> y));
            failures += Lts.run(terminal, "curve", file, "--formula=y ~ x", "--shape=dose-response");
            failures += Lts.run(terminal, "--help");
        } finally {
            Files.delete(path);
        }
        terminal.interrupt.finish(0);
        System.exit(Math.min(failures, 1));
    }

    private static String table(int rows, DoubleUnaryOperator bend) {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder("x,z,g,y\n");
        for (int i = 0; i < rows; i++) {
            int x = random.nextInt(100);
            text.append(x)
                    .append(',')
                    .append(random.nextDouble())
                    .append(i % 2 == 0 ? ",a," : ",b,")
                    .append(bend.applyAsDouble(x + random.nextGaussian() + (i % 5 == 0 ? 50 : 0)))
                    .append('\n');
        }
        return text.toString();
    }
}
