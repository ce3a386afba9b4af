package lts.bench.reproduce;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Settings;
import lts.bench.measure.Markdown;
import lts.bench.reproduce.Study.Timed;

/** Flores (2010), tables 1 to 4 and figure 1: stopping rules, clustering and inexact steps for the tau-estimator. */
final class Flores {
    private static final int PUBLISHED_SAMPLES = 500;

    /** Where minima are many, a threshold of 0.99 is never reached. */
    private static final int MOST_STARTS = 1500;

    /** FT500 with one more start, at the true coefficients. It tells a missed clean minimum from one that is not the best. */
    private static final String FROM_TRUTH = "FT500+β";

    /** The method; minima, candidates, posterior, per cent of clean slopes, relative time and relative scale. */
    private static final String TABLE_1 = """
            MS@0.3   1.2  3.19 0.47 95.4 0.17 1.012
            MS@0.6   1.2  4.69 0.66 94.6 0.24 1.0116
            MS@0.9   1.7 19.08 0.9  86.4 0.96 1.0083
            MS@0.95  2.4 50.24 0.95 77.2 2.52 1.0045
            FT50     2.2 50    0.96 68.6 1    1.000
            """;

    /** The method; then per cent of clean slopes, relative scale and relative time for p = 5, 10, 15 and 20. */
    private static final String TABLES_2_AND_3 = """
            SC@0.95   58   1.000 0.34  64.4 1.000 0.466  68.8 1.003 0.48  64.8 1.016 0.51
            SC@0.97   58   1.000 0.35  64.4 1.000 0.51   69.2 1.002 0.64  64.8 1.014 0.72
            SC@0.99   58.2 1.000 0.74  64.6 1.000 1.44   69.8 0.999 2.45  65.2 0.998 3.46
            SL1@0.95  88   1.019 0.15  78.8 1.025 0.21   32.8 1.104 0.23   7.6 1.193 0.25
            SL1@0.97  88   1.019 0.16  78.8 1.025 0.23   33   1.103 0.24   7.8 1.192 0.26
            SL1@0.99  88.2 1.02  0.49  85.8 1.020 0.63   52.4 1.069 0.65  19.8 1.149 0.62
            SL2@0.95  88.4 1.021 0.1   78   1.024 0.12   36.4 1.090 0.14   8.4 1.206 0.18
            SL2@0.97  88.4 1.021 0.1   78   1.024 0.13   36.4 1.090 0.15   8.4 1.206 0.18
            SL2@0.99  88.4 1.021 0.29  85   1.021 0.33   53.8 1.064 0.4   14.8 1.192 0.40
            FT250     58.2 1.000 0.57  64.8 1.000 0.62   71.4 1.001 0.64  65.4 1.007 0.65
            FT1500    58.4 1.000 2.8   64.6 0.999 2.63   72.2 0.998 2.57  69   0.996 2.6
            """;

    /** Share and slope; clean slopes of SC and SL; scale of SL; times of SC, SL, FT250 and FT1500. */
    private static final String TABLE_4 = """
            0.10 1.1   62    99    1.01  0.34 0.18 0.57 2.71
            0.10 1.4  100   100    1.00  0.33 0.21 0.59 2.70
            0.10 1.7  100   100    1.00  0.34 0.20 0.59 2.69
            0.10 2    100   100    1.00  0.35 0.20 0.60 2.68
            0.15 1.1    0    44.2  1.07  0.37 0.22 0.60 2.58
            0.15 1.4   26.4  94.6  1.04  0.38 0.17 0.59 2.69
            0.15 1.7   98   100    1.00  0.40 0.20 0.59 2.62
            0.15 2    100   100    1.00  0.39 0.21 0.61 2.57
            0.20 1.1    0     2.8  1.01  0.39 0.24 0.61 2.57
            0.20 1.4    0    21.4  1.04  0.41 0.21 0.62 2.56
            0.20 1.7    3.2  77.4  1.07  0.44 0.19 0.61 2.60
            0.20 2     61.8  96.4  1.01  0.39 0.14 0.57 2.78
            """;

    /** A method's fit beside the reference method's on one sample. */
    private record Result(boolean clean, double scale, double time, Certificate.Multistart search) {}

    private record Results(List<Result> all) {
        String clean(String published) {
            return Share.of(all, Result::clean).beside(published, PUBLISHED_SAMPLES);
        }

        String scale(String published) {
            return Mean.of(all, Result::scale).beside(published, PUBLISHED_SAMPLES);
        }

        String time(String published) {
            return Mean.of(all, Result::time).beside(published);
        }
    }

    private final Study study;

    Flores(Study study) {
        this.study = study;
    }

    void print() {
        Study.heading("Flores (2010)");
        Contamination usual = new Contamination(0.2, 0.1, 2);
        Study.warmUp(random -> trial(usual, 400, 10, "FT50", List.of("SC@0.95", "SL2@0.95", "MS@0.9"), random));
        stopping();
        byDimension(usual);
        bySlope();
        new InexactSteps(study).print();
    }

    /** Reads the paper's name of a method: FT and its starts, or MS, SC, SL1 or SL2 and its threshold. */
    private static Settings configure(String method, int p, Settings settings) {
        if (method.equals(FROM_TRUTH)) {
            return settings.withWarmStart(new double[p]);
        }
        if (method.startsWith("FT")) {
            return settings.with("starts", method.substring(2));
        }
        int at = method.indexOf('@');
        Settings bayes = settings.with("stop", "bayes")
                .with("threshold", method.substring(at + 1))
                .with("starts", MOST_STARTS);
        Settings batches = bayes.with("batch", 100).with("steps", 1);
        return switch (method.substring(0, 2)) {
            case "MS" -> bayes.with("batch", 1).with("steps", 0).with("keep", 0);
            case "SC" -> batches.with("keep", 5);
            default -> batches.with("keep", 10).with("cluster", "single").with("norm", "l" + method.charAt(2));
        };
    }

    private void stopping() {
        study.begin("Table 1: 400×15, 20% of outliers at each of the slopes 2 and 4; relative to FT50", 100);
        Markdown.header("method", "minima", "candidates", "posterior", "% clean", "τ²", "time");
        List<List<String>> lines = Study.published(TABLE_1);
        List<Results> results = compare(new Contamination(0.4, 0.1, 2, 4), 400, 15, "FT50", methods(lines));
        for (int k = 0; k < lines.size(); k++) {
            List<String> line = lines.get(k);
            Results ours = results.get(k);
            Markdown.row(
                    line.get(0),
                    Mean.of(ours.all(), r -> r.search().minima()).beside(line.get(1), PUBLISHED_SAMPLES),
                    Mean.of(ours.all(), r -> r.search().starts()).beside(line.get(2), PUBLISHED_SAMPLES),
                    Mean.of(ours.all(), r -> r.search().posterior().orElse(0)).beside(line.get(3), PUBLISHED_SAMPLES),
                    ours.clean(line.get(4)),
                    ours.scale(line.get(6)),
                    ours.time(line.get(5)));
        }
    }

    private void byDimension(Contamination outliers) {
        study.begin("Tables 2 and 3: n = 100, 20% of outliers at slope 2; relative to FT500", 30);
        Markdown.header("p", "method", "% clean", "τ²", "time");
        List<List<String>> lines = Study.published(TABLES_2_AND_3);
        for (int step = 0; step < 4; step++) {
            int p = 5 + 5 * step;
            List<String> methods = new ArrayList<>(methods(lines));
            methods.add(FROM_TRUTH);
            List<Results> results = compare(outliers, 100, p, "FT500", methods);
            for (int k = 0; k < lines.size(); k++) {
                List<String> figures = lines.get(k).subList(1 + 3 * step, 4 + 3 * step);
                Results ours = results.get(k);
                Markdown.row(
                        p,
                        lines.get(k).get(0),
                        ours.clean(figures.get(0)),
                        ours.scale(figures.get(1)),
                        ours.time(figures.get(2)));
            }
            List<Result> last = results.get(lines.size()).all();
            Markdown.row(
                    p,
                    FROM_TRUTH,
                    Share.of(last, Result::clean),
                    Mean.of(last, Result::scale).text(3),
                    "–");
        }
    }

    private void bySlope() {
        study.begin("Table 4: 400×10, threshold 0.95; relative to FT500", 30);
        Markdown.header(
                "outliers",
                "slope",
                "SC % clean",
                "SL % clean",
                "SL τ²",
                "SC time",
                "SL time",
                "FT250 time",
                "FT1500 time");
        for (List<String> line : Study.published(TABLE_4)) {
            Contamination outliers =
                    new Contamination(Double.parseDouble(line.get(0)), 0.1, Double.parseDouble(line.get(1)));
            List<Results> ours = compare(outliers, 400, 10, "FT500", List.of("SC@0.95", "SL2@0.95", "FT250", "FT1500"));
            List<String> row = new ArrayList<>(line.subList(0, 2));
            row.add(ours.get(0).clean(line.get(2)));
            row.add(ours.get(1).clean(line.get(3)));
            row.add(ours.get(1).scale(line.get(4)));
            for (int k = 0; k < ours.size(); k++) {
                row.add(ours.get(k).time(line.get(5 + k)));
            }
            Markdown.row(row.toArray());
        }
    }

    private static List<String> methods(List<List<String>> lines) {
        return lines.stream().map(line -> line.get(0)).toList();
    }

    private List<Results> compare(Contamination outliers, int n, int p, String reference, List<String> methods) {
        List<Map<String, Result>> trials = study.replicate(random -> trial(outliers, n, p, reference, methods, random));
        return methods.stream()
                .map(method -> new Results(trials.stream()
                        .map(trial -> Objects.requireNonNull(trial.get(method)))
                        .toList()))
                .toList();
    }

    private static Map<String, Result> trial(
            Contamination outliers, int n, int p, String reference, List<String> methods, SplittableRandom random) {
        Problem problem = outliers.generate(n, p, random);
        Timed base = Study.solve("fast-tau", problem, configure(reference, p, Study.settings(random)));
        Map<String, Result> results = new LinkedHashMap<>();
        for (String method : methods) {
            Timed fit = method.equals(reference)
                    ? base
                    : Study.solve("fast-tau", problem, configure(method, p, Study.settings(random)));
            results.put(
                    method,
                    new Result(
                            !outliers.attracted(fit.solution()),
                            // The paper's objective is the square of ours.
                            Math.pow(
                                    fit.solution().objective() / base.solution().objective(), 2),
                            fit.seconds() / base.seconds(),
                            fit.solution().certificate().multistart().orElseThrow()));
        }
        return results;
    }
}
