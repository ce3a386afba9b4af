package lts.bench.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.Problem;
import lts.api.Progress;
import lts.api.Settings;
import lts.bench.measure.Markdown;
import lts.bench.reproduce.Hyperplanes.Outliers;
import lts.bench.reproduce.Study.Timed;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;
import lts.linalg.order.KthSelector;
import lts.model.Conditioning;

/** Mount et al. (2016), tables 1 and 3 and the gaps of section 5.1. Each published figure is that of a single sample. */
final class Mount {
    private static final int STAGES = 500;
    private static final int MOST_STAGES = 2000;
    private static final int ELEMENTAL_FITS = 4000;
    private static final double[] ERRORS = {0.01, 0.1, 1};

    /** The paper's cost for hyp+half-unif is that of less noise than it states, so that distribution runs with both. */
    private static final Map<String, Hyperplanes> DISTRIBUTIONS = Map.of(
            "hyp+uniform1", new Hyperplanes(Outliers.UNIFORM, 1, 110, 0.01, 100),
            "hyp+uniform2", new Hyperplanes(Outliers.UNIFORM, 2, 550, 0.01, 500),
            "hyp+half-unif2", new Hyperplanes(Outliers.HALF_UNIFORM, 2, 550, 0.01, 500),
            "hyp+half-unif2,σ=0.0057", new Hyperplanes(Outliers.HALF_UNIFORM, 2, 550, 0.0057, 500),
            "hyp+uniform10", new Hyperplanes(Outliers.UNIFORM, 10, 550, 0.01, 500),
            "hyp+uniform20", new Hyperplanes(Outliers.UNIFORM, 20, 550, 0.01, 500),
            "flat+sphere2", new Hyperplanes(Outliers.SPHERE, 2, 500, 0.1, 500));

    /** Our choice of the box's constant c; the cost of both algorithms, and the milliseconds of each. */
    private static final String TABLE_1 = """
            hyp+uniform1              2  0.00660 140  440
            hyp+uniform1             16  0.00660 140  440
            hyp+uniform2              2  0.00776 470  830
            hyp+half-unif2            2  0.00440 480  730
            hyp+half-unif2,σ=0.0057   2  0.00440 480  730
            flat+sphere2              2  0.10220 810 1110
            """;

    /** Our choice of c; then pairs of a gap in per cent and the stage by which the paper's run had reached it. */
    private static final String GAPS = """
            hyp+uniform1     2   1  75
            hyp+uniform1    16   1  75
            hyp+uniform2     2  20 250  10 400
            hyp+half-unif2   2  20 200  10 300
            flat+sphere2     2  30 200  10 300
            """;

    /** The &sigma; of table 2; &gamma;, &lambda;, the fits that Theorem 1 asks for, and the per cent within each error. */
    private static final String TABLE_3 = """
            hyp+uniform1             0.01    4.08 1.142 7369    0.78 0.88  1.75
            hyp+uniform2             0.01    9.18 1.027 1179    3.80 5.02 11.20
            hyp+half-unif2           0.01    9.25 1.018 1179    9.18 9.83 13.39
            hyp+half-unif2,σ=0.0057  0.01    9.25 1.018 1179    9.18 9.83 13.39
            hyp+uniform10            0.01   70.80 1.009 7.7e7   0.01 0.03  0.04
            hyp+uniform20            0.01  195.08 1.006 8.1e13  0.00 0.00  0.00
            flat+sphere2             0.1    33.99 2606  1179    0.00 0.01  0.01
            """;

    private record Race(Timed fast, Timed adaptive) {}

    private record Condition(Conditioning design, double lambdaOfRegressors, double[] percentWithin) {}

    private final Study study;

    Mount(Study study) {
        this.study = study;
    }

    void print() {
        Study.heading("Mount et al. (2016)");
        Study.warmUp(random -> race(distribution("hyp+uniform2"), "2", random));
        costs();
        gaps();
        conditions();
    }

    static Hyperplanes distribution(String name) {
        return Objects.requireNonNull(DISTRIBUTIONS.get(name));
    }

    /** Returns the paper's cost for a sum of h squares. */
    static double cost(double objective, int h) {
        return Math.sqrt(objective / (h - 1));
    }

    /** Returns true if a fit is that of the inliers. Any other costs several times the noise. */
    private static boolean isFound(Hyperplanes data, double objective) {
        return cost(objective, data.h()) < 1.5 * data.sigma();
    }

    private void costs() {
        study.begin("Table 1: how often " + STAGES + " stages find the inliers' plane, and its cost then", 20);
        Markdown.header("data", "algorithm", "% found", "cost", "ms");
        for (List<String> line : Study.published(TABLE_1)) {
            Hyperplanes data = distribution(line.get(0));
            List<Race> races = study.replicate(random -> race(data, line.get(1), random));
            if (line.get(1).equals("2")) {
                costRow(line, "Fast-LTS", races.stream().map(Race::fast).toList(), line.get(3));
            }
            costRow(
                    line,
                    "Adaptive-LTS, c = " + line.get(1),
                    races.stream().map(Race::adaptive).toList(),
                    line.get(4));
        }
    }

    private static void costRow(List<String> line, String algorithm, List<Timed> runs, String milliseconds) {
        Hyperplanes data = distribution(line.get(0));
        List<Double> found = runs.stream()
                .map(run -> run.solution().objective())
                .filter(objective -> isFound(data, objective))
                .toList();
        Markdown.row(
                line.get(0),
                algorithm,
                new Share(found.size(), runs.size()),
                found.size() < 2
                        ? line.get(2) + " / –"
                        : Mean.of(found, objective -> cost(objective, data.h())).beside(line.get(2), 1),
                Mean.of(runs, run -> 1e3 * run.seconds()).beside(milliseconds));
    }

    private static Race race(Hyperplanes data, String boxFactor, SplittableRandom random) {
        Problem problem = data.generate(random);
        return new Race(
                Study.solve(
                        "fast-lts",
                        problem,
                        Study.settings(random)
                                .with("starts", STAGES)
                                .with("group-rows", 0)
                                .with("race", false)),
                Study.solve("adaptive", problem, adaptive(boxFactor, 0, STAGES, random)));
    }

    private static Settings adaptive(String boxFactor, double gap, int stages, SplittableRandom random) {
        return Study.settings(random)
                .with("warm", false)
                .with("box-factor", boxFactor)
                .with("epsilon-r", gap)
                .with("max-stages", stages);
    }

    private void gaps() {
        study.begin("Section 5.1: stages until the cost is within a gap of the box's lower bound", 20);
        Markdown.header("data", "c", "gap %", "published", "our median", "our range");
        for (List<String> line : Study.published(GAPS)) {
            double leastGap = Double.parseDouble(line.get(line.size() - 2)) / 100;
            List<List<Progress>> histories = study.replicate(random -> {
                List<Progress> history = new ArrayList<>();
                // A cell killed at the gap itself would hold the bound there, so the search aims a little lower.
                Settings settings = adaptive(line.get(1), 0.9 * leastGap, MOST_STAGES, random)
                        .withListener(history::add);
                Study.SOLVERS.get("adaptive").solve(distribution(line.get(0)).generate(random), settings);
                return history;
            });
            for (int k = 2; k < line.size(); k += 2) {
                double gap = Double.parseDouble(line.get(k)) / 100;
                long[] stages = histories.stream()
                        .mapToLong(history -> firstStageWithin(gap, history))
                        .sorted()
                        .toArray();
                Markdown.row(
                        line.get(0),
                        line.get(1),
                        line.get(k),
                        line.get(k + 1),
                        stage(stages[stages.length / 2]),
                        stage(stages[0]) + " to " + stage(stages[stages.length - 1]));
            }
        }
    }

    private static long firstStageWithin(double gap, List<Progress> history) {
        return history.stream()
                .filter(at -> Math.sqrt(at.objective()) <= (1 + gap) * Math.sqrt(at.lowerBound()))
                .mapToLong(Progress::steps)
                .findFirst()
                .orElse(Long.MAX_VALUE);
    }

    private static String stage(long stage) {
        return stage > MOST_STAGES ? "over " + MOST_STAGES : Long.toString(stage);
    }

    private void conditions() {
        study.begin("Table 3: conditioning, and the % of " + ELEMENTAL_FITS + " elemental fits within an error", 20);
        Markdown.header("data", "γ", "λ", "λ without the 1", "fits needed", "≤ 1%", "≤ 10%", "≤ 100%");
        for (List<String> line : Study.published(TABLE_3)) {
            double sigma = Double.parseDouble(line.get(1));
            List<Condition> all = study.replicate(random -> condition(distribution(line.get(0)), sigma, random));
            List<String> row = new ArrayList<>(line.subList(0, 1));
            row.add(Mean.of(all, c -> c.design().gamma()).beside(line.get(2), 1));
            row.add(Mean.of(all, c -> c.design().lambda()).beside(line.get(3), 1));
            row.add(Mean.of(all, Condition::lambdaOfRegressors).beside(line.get(3), 1));
            double needed = all.get(0).design().elementalFits(0.01);
            row.add(line.get(4) + " / " + String.format(Locale.ROOT, needed < 1e6 ? "%.0f" : "%.1e", needed));
            IntStream.range(0, ERRORS.length)
                    .forEach(
                            k -> row.add(Mean.of(all, c -> c.percentWithin()[k]).beside(line.get(5 + k), 1)));
            Markdown.row(row.toArray());
        }
    }

    /** Measures the last h inliers, which include all those of high leverage. */
    private static Condition condition(Hyperplanes data, double sigma, SplittableRandom random) {
        Problem problem = data.generate(random);
        int[] inliers =
                IntStream.range(data.inliers() - data.h(), data.inliers()).toArray();
        double[] norms = Arrays.stream(inliers)
                .mapToDouble(i -> IntStream.range(1, problem.p())
                        .mapToDouble(j -> problem.get(i, j) * problem.get(i, j))
                        .sum())
                .sorted()
                .toArray();
        return new Condition(
                Conditioning.of(problem, inliers, random.nextLong()),
                Math.sqrt(Arrays.stream(norms).sum() / norms.length / norms[norms.length / 2]),
                percentWithin(problem, sigma, random));
    }

    /** As in the paper, a fit's error is measured against the standard deviation of the noise, and not the optimum. */
    private static double[] percentWithin(Problem problem, double sigma, SplittableRandom random) {
        KthSelector selection = new KthSelector(Kernels.scalar());
        Qr elemental = new Qr(problem.p(), Kernels.scalar());
        double[] weights = new double[problem.n()];
        double[] percents = new double[ERRORS.length];
        for (int fit = 0; fit < ELEMENTAL_FITS; fit++) {
            elemental.clear();
            random.ints(0, problem.n())
                    .distinct()
                    .limit(problem.p())
                    .forEach(i -> elemental.insert(IntStream.rangeClosed(0, problem.p())
                            .mapToDouble(j -> problem.get(i, j))
                            .toArray()));
            double[] residuals = problem.residuals(elemental.leastSquares());
            double cost = cost(selection.trim(residuals, problem.n(), problem.h(), weights), problem.h());
            for (int k = 0; k < ERRORS.length; k++) {
                percents[k] += cost <= (1 + ERRORS[k]) * sigma ? 100.0 / ELEMENTAL_FITS : 0;
            }
        }
        return percents;
    }
}
