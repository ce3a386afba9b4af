package lts.bench.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import lts.api.Problem;
import lts.testkit.Sample;

/** Synthetic data as CSV files with the columns x1, x2, ..., y. */
public final class DataFiles {
    private DataFiles() {}

    /** Returns the file of the races, writing it if need be: 20% bad leverage points, or 5% beyond 20 coefficients. */
    public static Path contaminated(int n, int p) {
        Path file = Programs.scratch("n" + n + "p" + p + ".csv");
        if (!Files.exists(file)) {
            write(Sample.withLeveragePoints(n, p, p > 20 ? 0.05 : 0.2, 1).problem(), file);
        }
        return file;
    }

    /** Writes a problem that has an intercept, to six decimals. */
    public static void write(Problem problem, Path file) {
        Path partial = Path.of(file + ".partial");
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            try (Writer out = Files.newBufferedWriter(partial)) {
                for (int j = 1; j < problem.p(); j++) {
                    out.write("x" + j + ",");
                }
                out.write("y\n");
                for (int i = 0; i < problem.n(); i++) {
                    for (int j = 1; j <= problem.p(); j++) {
                        out.write(BigDecimal.valueOf(Math.round(problem.get(i, j) * 1e6), 6)
                                .toPlainString());
                        out.write(j < problem.p() ? ',' : '\n');
                    }
                }
            }
            Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
