package lts.bench;

import java.nio.file.Path;
import lts.bench.measure.DataFiles;
import lts.testkit.JencGenerator;
import lts.testkit.Sample;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Write synthetic data as CSV.")
final class Generate implements Runnable {
    private enum Kind {
        LEVERAGE,
        D1,
        D2,
        D3
    }

    @Parameters(index = "0", description = "${COMPLETION-CANDIDATES}")
    private Kind kind = Kind.LEVERAGE;

    @Parameters(index = "1", description = "The file to write.")
    private Path file = Path.of("");

    @Option(names = "-n", description = "Rows.")
    private int n = 1000;

    @Option(names = "-p", description = "Coefficients, the intercept included.")
    private int p = 5;

    @Option(names = "--outliers", description = "The share of outliers.")
    private double share = 0.2;

    @Option(names = "--seed")
    private long seed = 1;

    @Override
    public void run() {
        Sample sample = switch (kind) {
            case LEVERAGE -> Sample.withLeveragePoints(n, p, share, seed);
            case D1 -> JencGenerator.d1().generate(n, p, share, seed);
            case D2 -> JencGenerator.d2().generate(n, p, share, seed);
            case D3 -> JencGenerator.d3().generate(n, p, share, seed);
        };
        DataFiles.write(sample.problem(), file);
    }
}
