package lts.bench.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.SubsetFunction;
import lts.api.SubsetMinimum;
import lts.bench.measure.Markdown;
import lts.model.subset.Deletions;
import lts.model.subset.Likelihood;
import lts.model.subset.OutlierSearch;
import lts.model.subset.SubsetFunctions;
import lts.model.table.Table;
import lts.model.table.Variable;

/**
 * Critchley et al. (2010), section 7. The paper shows one sample of each example, and places its outliers only in figures.
 * So the places are ours, and the result is how often each of its findings recurs. Outliers are the first rows.
 */
final class Critchley {
    private record Line(double[][] x, double[] y) {}

    private record Trimmed(
            boolean excludesAtOnce,
            int[] fromCentre,
            boolean centreIsOptimal,
            boolean verticesAreOptimal,
            boolean mixedAreOptimal) {}

    private record Exponential(List<SubsetMinimum> minima, int[] smallest, int[] largest) {
        boolean hasBothEndsOnly() {
            return minima.size() == 2
                    && minima.stream()
                            .allMatch(m -> Arrays.equals(m.subset(), smallest) || Arrays.equals(m.subset(), largest));
        }
    }

    /** Keeps the weights of every evaluation, which show the path of a descent. For one thread. */
    private record Watched(SubsetFunction function, List<double[]> path) implements SubsetFunction {
        @Override
        public int rows() {
            return function.rows();
        }

        @Override
        public double evaluate(double[] weights, double[] gradient) {
            path.add(weights.clone());
            return function.evaluate(weights, gradient);
        }

        @Override
        public boolean isGravitational() {
            return function.isGravitational();
        }
    }

    private final Study study;

    Critchley(Study study) {
        this.study = study;
    }

    void print(Optional<Problem> boston) {
        Study.heading("Critchley et al. (2010)");
        study.begin("Sections 7.1 to 7.3: how often the finding from the paper's one sample recurs", 100);
        Markdown.header("section", "finding", "% of our samples");
        List<Trimmed> fits = study.replicate(Critchley::trimmed);
        finding("7.1", "from the centre, five steps drop the five outliers", fits, Trimmed::excludesAtOnce);
        finding("7.1", "from the centre, the fit keeps no outlier", fits, fit -> fit.fromCentre()[0] >= 5);
        finding("7.1", "from the centre, the fit is the proven optimum", fits, Trimmed::centreIsOptimal);
        finding("7.1", "with 150 random vertices too, it is the proven optimum", fits, Trimmed::verticesAreOptimal);
        finding("7.1", "with our default of elemental starts too, it is", fits, Trimmed::mixedAreOptimal);
        twoStages("7.2", 20, study.replicate(random -> search(random).byTrace(shifted(random), List.of())));
        List<Exponential> samples = study.replicate(Critchley::exponential);
        finding("7.3.1", "the only optima are the h smallest and the h largest", samples, Exponential::hasBothEndsOnly);
        finding(
                "7.3.1",
                "the h smallest are the better",
                samples,
                s -> Arrays.equals(s.minima().get(0).subset(), s.smallest()));
        twoStages(
                "7.3.1",
                10,
                study.replicate(random -> search(random)
                        .byExponentialMean(Table.of(Variable.ofNumbers("x", waitingTimes(random))), List.of())));
        twoStages("7.3.2, at (20, 0)", 10, study.replicate(random -> displace(line(10, 20, 0, 1, random), random)));
        twoStages("7.3.2, at (15, −10)", 10, study.replicate(random -> displace(line(10, 15, -10, 1, random), random)));
        boston.ifPresentOrElse(
                this::housing, () -> System.out.println("\nSection 7.4 needs the Boston housing data: --boston FILE."));
    }

    private static <T> void finding(String section, String finding, List<T> trials, Predicate<T> holds) {
        Markdown.row(section, finding, Share.of(trials, holds));
    }

    private static void twoStages(String section, int outliers, List<Deletions> trials) {
        finding(section, "stage I deletes all " + outliers + " outliers", trials, d -> d.subset()[0] >= outliers);
        finding(
                section,
                "stage II gives them the largest δ",
                trials,
                d -> Arrays.stream(d.deleted(), 0, outliers).allMatch(row -> row < outliers));
    }

    /** The paper's algorithm starts from the centre and from random vertices, and never from elemental sets. */
    private static Settings settings(SplittableRandom random) {
        return Study.settings(random).with("start", "vertex");
    }

    private static OutlierSearch search(SplittableRandom random) {
        return OutlierSearch.using(Study.SOLVERS).withMinimizer("relaxation").withSettings(settings(random));
    }

    private static List<SubsetMinimum> minimize(SubsetFunction function, int h, Settings settings) {
        return Study.SOLVERS.minimizer("relaxation").minimize(function, h, settings);
    }

    /** Returns 50 rows: y = 1 + 1.5x with x uniform on [0, 10], and a cluster of outliers at a given point. */
    private static Line line(int outliers, double atX, double atY, double sigma, SplittableRandom random) {
        double[][] x = new double[50][1];
        double[] y = new double[50];
        for (int i = 0; i < y.length; i++) {
            x[i][0] = i < outliers ? random.nextGaussian(atX, 0.5) : random.nextDouble(10);
            y[i] = i < outliers ? random.nextGaussian(atY, 0.5) : random.nextGaussian(1 + 1.5 * x[i][0], sigma);
        }
        return new Line(x, y);
    }

    private static Deletions displace(Line line, SplittableRandom random) {
        return search(random).byRegression(Table.ofRows(line.x()).with(Variable.ofNumbers("y", line.y())), "y ~ x1", 1);
    }

    private static Trimmed trimmed(SplittableRandom random) {
        Line line = line(5, 15, -10, 2, random);
        Problem problem = Problem.of(line.x(), line.y()).withH(26);
        SubsetFunction squares = SubsetFunctions.trimmedSquares(problem);
        Watched watched = new Watched(squares, new ArrayList<>());
        int[] fromCentre =
                minimize(watched, 26, settings(random).with("starts", 1)).get(0).subset();
        Solution optimum = Study.solve("exact", problem, Study.settings(random)).solution();
        if (optimum.certificate().kind() != Certificate.Kind.OPTIMAL) {
            throw new IllegalStateException("a problem of 50 rows was left without a proof");
        }
        return new Trimmed(
                Arrays.stream(watched.path().get(5), 0, 5).allMatch(weight -> weight == 0),
                fromCentre,
                Arrays.equals(fromCentre, optimum.subset()),
                Arrays.equals(minimize(squares, 26, settings(random)).get(0).subset(), optimum.subset()),
                Arrays.equals(
                        minimize(squares, 26, Study.settings(random)).get(0).subset(), optimum.subset()));
    }

    /** Returns 100 standard normal pairs, of which 20 are shifted by (6, 6). */
    private static Table shifted(SplittableRandom random) {
        double[][] x = new double[100][2];
        for (int i = 0; i < x.length; i++) {
            double shift = i < 20 ? 6 : 0;
            Arrays.setAll(x[i], j -> shift + random.nextGaussian());
        }
        return Table.ofRows(x);
    }

    /** Returns 10 outliers uniform on [50, 60], and 90 exponential values of mean 5. */
    private static double[] waitingTimes(SplittableRandom random) {
        double[] x = new double[100];
        Arrays.setAll(x, i -> i < 10 ? random.nextDouble(50, 60) : 5 * random.nextExponential());
        return x;
    }

    private static Exponential exponential(SplittableRandom random) {
        double[] x = waitingTimes(random);
        Arrays.sort(x);
        return new Exponential(
                minimize(SubsetFunctions.negativeDisplacement(Likelihood.exponentialMean(x)), 50, settings(random)),
                IntStream.range(0, 50).toArray(),
                IntStream.range(50, 100).toArray());
    }

    private void housing(Problem problem) {
        study.begin("Section 7.4: the LTS objective on the Boston housing data at h = 260, over seeds", 4);
        Markdown.header("published method", "published", "our solver", "our mean", "our best");
        housing(problem, "relaxation", "232.07", "relaxation start=vertex");
        housing(problem, "relaxation", "232.07", "relaxation start=vertex swap=one");
        housing(problem, "relaxation", "232.07", "relaxation");
        housing(problem, "improved FSA", "236.7", "fast-lts-moea");
        housing(problem, "FSA", "222.0", "moea start=subset starts=50");
        housing(problem, "–", "–", "iterated");
    }

    private void housing(Problem problem, String method, String published, String solverAndParameters) {
        List<String> words = List.of(solverAndParameters.split("[ =]", -1));
        List<Double> objectives = study.replicate(random -> {
            Settings settings = Study.settings(random);
            for (int k = 1; k < words.size(); k += 2) {
                settings = settings.with(words.get(k), words.get(k + 1));
            }
            return Study.solve(words.get(0), problem, settings).solution().objective();
        });
        Markdown.row(
                method,
                published,
                "`" + solverAndParameters + "`",
                Mean.of(objectives, Double::doubleValue).text(2),
                Markdown.digits(objectives.stream().min(Double::compare).orElseThrow(), 5));
    }
}
