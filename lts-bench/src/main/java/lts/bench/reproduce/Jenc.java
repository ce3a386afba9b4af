package lts.bench.reproduce;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lts.api.Settings;
import lts.bench.measure.Markdown;
import lts.bench.reproduce.Study.Timed;
import lts.testkit.JencGenerator;
import lts.testkit.Sample;

/** Jen&ccaron; (2019), tables A.1 to A.3: the exchange algorithms from one random subset, for at most 50 exchanges. */
final class Jenc {
    private static final int PUBLISHED_SAMPLES = 100;
    private static final List<String> VARIANTS = List.of("FSA-I", "FSA-QR", "MMEA-I", "MMEA-QR", "MOEA-I", "MOEA-QR");

    private enum Measure {
        MILLISECONDS(0),
        COSINE(1),
        DISTANCE(2);

        /** The place among a variant's three columns. */
        final int column;

        Measure(int column) {
            this.column = column;
        }
    }

    /** A line of a table, with our measures by replication, variant and measure. */
    private record Line(List<String> published, List<double[][]> trials) {
        double figure(int variant, Measure measure) {
            return Double.parseDouble(published.get(4 + 3 * variant + measure.column))
                    * (measure == Measure.MILLISECONDS ? 1e3 : 1);
        }
    }

    private final Study study;

    Jenc(Study study) {
        this.study = study;
    }

    void print() {
        Study.heading("Jenč (2019)");
        List<List<String>> published = Study.published(figures());
        Study.warmUp(random -> trial(published.get(random.nextInt(published.size())), random));
        for (int set = 1; set <= 3; set++) {
            String name = "D" + set;
            study.begin("Table A." + set + ": " + name + ", means over p", 30);
            List<Line> lines = published.stream()
                    .filter(line -> line.get(0).equals(name))
                    .map(line -> new Line(line, study.replicate(random -> trial(line, random))))
                    .toList();
            bySize(lines);
            byVariant(lines);
        }
    }

    private static String figures() {
        try (InputStream in = Objects.requireNonNull(Jenc.class.getResourceAsStream("jenc.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void bySize(List<Line> lines) {
        Markdown.header(
                "n", "outliers", "FSA-QR cos", "FSA-QR L2", "MMEA-QR cos", "MMEA-QR L2", "MOEA-QR cos", "MOEA-QR L2");
        Map<List<String>, List<Line>> groups = lines.stream()
                .collect(Collectors.groupingBy(
                        line -> List.of(
                                line.published().get(1), line.published().get(3)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        groups.forEach((key, group) -> {
            List<String> row = new ArrayList<>(key);
            for (int variant = 1; variant < VARIANTS.size(); variant += 2) {
                row.add(cell(group, variant, Measure.COSINE));
                row.add(cell(group, variant, Measure.DISTANCE));
            }
            Markdown.row(row.toArray());
        });
    }

    private static void byVariant(List<Line> lines) {
        Markdown.header("mean of all lines", "ms", "cos", "L2");
        for (int variant = 0; variant < VARIANTS.size(); variant++) {
            Markdown.row(
                    VARIANTS.get(variant),
                    cell(lines, variant, Measure.MILLISECONDS),
                    cell(lines, variant, Measure.COSINE),
                    cell(lines, variant, Measure.DISTANCE));
        }
    }

    /** Averages over those of the lines on which the thesis ran the variant. */
    private static String cell(List<Line> lines, int variant, Measure measure) {
        List<Line> run = lines.stream()
                .filter(line -> !Double.isNaN(line.figure(variant, measure)))
                .toList();
        if (run.isEmpty()) {
            return "–";
        }
        List<Mean> means = run.stream()
                .map(line -> Mean.of(line.trials(), trial -> trial[variant][measure.column]))
                .toList();
        Mean ours = new Mean(
                means.stream().mapToDouble(Mean::value).sum() / run.size(),
                Math.sqrt(means.stream().mapToDouble(m -> m.error() * m.error()).sum()) / run.size(),
                means.get(0).count());
        double theirs =
                run.stream().mapToDouble(line -> line.figure(variant, measure)).sum() / run.size();
        return switch (measure) {
            case MILLISECONDS -> ours.beside(String.format(Locale.ROOT, "%.0f", theirs));
            case COSINE -> ours.beside(String.format(Locale.ROOT, "%.3f", theirs), PUBLISHED_SAMPLES);
            case DISTANCE -> ours.beside(String.format(Locale.ROOT, "%.2f", theirs), PUBLISHED_SAMPLES);
        };
    }

    /** Runs all the variants from one subset of one sample. */
    private static double[][] trial(List<String> line, SplittableRandom random) {
        JencGenerator generator = switch (line.get(0)) {
            case "D1" -> JencGenerator.d1();
            case "D2" -> JencGenerator.d2();
            default -> JencGenerator.d3();
        };
        Sample sample = generator.generate(
                Integer.parseInt(line.get(1)),
                Integer.parseInt(line.get(2)),
                Double.parseDouble(line.get(3)),
                random.nextLong());
        Settings settings =
                Study.settings(random).with("start", "subset").with("starts", 1).with("max-exchanges", 50);
        double[][] measures = new double[VARIANTS.size()][];
        Arrays.setAll(
                measures,
                variant -> line.get(4 + 3 * variant).equals("NaN")
                        ? new double[0]
                        : measure(VARIANTS.get(variant), sample, settings));
        return measures;
    }

    private static double[] measure(String variant, Sample sample, Settings settings) {
        Timed fit = Study.solve(
                variant.substring(0, variant.indexOf('-')).toLowerCase(Locale.ROOT),
                sample.problem(),
                settings.with("factorization", variant.endsWith("QR") ? "qr" : "inverse"));
        double[] found = fit.solution().coefficients();
        double[] truth = sample.coefficients();
        double[] error = new double[found.length];
        Arrays.setAll(error, j -> found[j] - truth[j]);
        return new double[] {
            1e3 * fit.seconds(),
            dot(found, truth) / Math.sqrt(dot(found, found) * dot(truth, truth)),
            Math.sqrt(dot(error, error))
        };
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
    }
}
