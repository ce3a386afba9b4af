package lts.bench.race;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import lts.bench.measure.Markdown;
import lts.bench.measure.Programs;
import picocli.CommandLine.Command;

/** Whole commands on big files, beside R's fastest way to a fit that is not robust. */
@Command(name = "jobs", description = "Race whole commands against data.table's fread and then lm, or glmnet.")
public final class JobRace implements Callable<Integer> {
    private static final int RUNS = 3;
    private static final String LM = "print(summary(lm(f, d)))";

    /** Number of regressors whose slope is not 0. */
    private static final int SLOPES = 5;

    /** A column g has the levels, if there are any. The script has the table d and the formula f. */
    private record Job(
            String name, int n, int regressors, int levels, String formula, List<String> flags, String script) {}

    @Override
    public Integer call() throws IOException {
        Path rows = Programs.scratch("rows.csv");
        String all = "y ~ .";
        Markdown.header("job", "R's s", "`fit` s", "`fit` / R", "`regress` s", "`regress` / R");
        for (Job job : List.of(
                new Job("1,000,000×10", 1_000_000, 9, 0, all, List.of(), LM),
                new Job(
                        "the same with `--rows`",
                        1_000_000,
                        9,
                        0,
                        all,
                        List.of("--rows", rows.toString()),
                        "m <- lm(f, d); fwrite(cbind(d, fitted(m), resid(m), rstandard(m), hatvalues(m)), files[2])"),
                new Job("5,000,000×10", 5_000_000, 9, 0, all, List.of(), LM),
                new Job("100,000×31", 100_000, 30, 0, all, List.of(), LM),
                new Job("5,000×201", 5000, 200, 0, all, List.of(), LM),
                new Job(
                        "50,000 rows, a factor of 300 levels",
                        50_000,
                        3,
                        300,
                        "y ~ x0 + x1 + x2 + factor(g)",
                        List.of(),
                        LM),
                new Job(
                        "20,000 groups of 20 rows",
                        400_000,
                        2,
                        20_000,
                        "y ~ x0 + x1",
                        List.of("--by", "g"),
                        "print(d[, as.list(coef(summary(lm(f, .SD)))[, 1]), by = g])"),
                new Job(
                        "sparse LTS at 100,000×31, beside glmnet",
                        100_000,
                        30,
                        0,
                        all,
                        List.of("--estimator", "sparse-lts"),
                        "print(glmnet::glmnet(as.matrix(d[, -'y']), d$y))"))) {
            race(job, rows);
        }
        return 0;
    }

    private static void race(Job job, Path rows) throws IOException {
        Path file = write(job);
        List<List<String>> commands = new ArrayList<>();
        for (String command : job.flags.contains("--estimator") ? List.of("fit") : List.of("fit", "regress")) {
            List<String> arguments = Programs.command(command, file, "--formula", job.formula);
            arguments.addAll(job.flags);
            commands.add(arguments);
        }
        List<Heat> heats = Heat.coldEach(
                RUNS,
                commands,
                "library(data.table); setDTthreads(0); files <- commandArgs(TRUE); d <- fread(files[1]); f <- "
                        + job.formula + "; " + job.script,
                file,
                rows);
        List<Object> cells =
                new ArrayList<>(List.of(job.name, heats.get(0).theirs().seconds()));
        heats.forEach(heat -> cells.addAll(List.of(heat.ours().seconds(), heat.slowDown())));
        cells.addAll(heats.size() == 1 ? List.of("–", "–") : List.of());
        Markdown.row(cells.toArray());
    }

    /** Writes normal regressors, of which a tenth of the rows are bad leverage points, unless the file is there. */
    private static Path write(Job job) throws IOException {
        Path file = Programs.scratch("job-" + job.n + "-" + job.regressors + ".csv");
        if (Files.exists(file)) {
            return file;
        }
        Path partial = Programs.scratch("job.partial");
        try (PrintWriter text = new PrintWriter(Files.newBufferedWriter(partial))) {
            write(job, text);
            if (text.checkError()) {
                throw new IOException("could not write " + partial);
            }
        }
        return Files.move(partial, file);
    }

    private static void write(Job job, PrintWriter text) {
        SplittableRandom random = new SplittableRandom(1);
        IntStream.range(0, job.regressors).forEach(j -> text.append("x" + j + ","));
        text.append(job.levels > 0 ? "y,g\n" : "y\n");
        for (int i = 0; i < job.n; i++) {
            boolean bad = random.nextInt(10) == 0;
            double y = random.nextGaussian() - (bad ? 20 : 0);
            for (int j = 0; j < job.regressors; j++) {
                double x = random.nextGaussian();
                y += j < SLOPES ? x : 0;
                text.append((float) (x + (bad && j == 0 ? 10 : 0)) + ",");
            }
            text.append(Float.toString((float) y))
                    .append(job.levels > 0 ? "," + i % job.levels : "")
                    .append('\n');
        }
    }
}
