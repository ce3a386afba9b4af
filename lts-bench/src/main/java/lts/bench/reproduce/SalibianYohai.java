package lts.bench.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lts.api.Settings;
import lts.api.Solution;
import lts.bench.measure.Markdown;

/** Salibian-Barrera and Yohai (2006), tables 2 to 5: how often a search ends at the outliers' slope, and its error. */
final class SalibianYohai {
    private static final int PUBLISHED_SAMPLES = 500;

    private record Method(String name, String solver, int starts, int steps) {
        Settings configure(Settings settings) {
            Settings search = settings.with("starts", starts).with("steps", steps);
            return solver.equals("fast-lts") ? search.with("race", false) : search.with("divisor", "n");
        }
    }

    private record Cells(String wrong, String error) {}

    private static final List<Method> METHODS = List.of(
            new Method("Ruppert", "surreal", 1100, 1),
            new Method("S0", "s-resampling", 2400, 0),
            new Method("S1", "fast-s", 540, 1),
            new Method("LTS1", "fast-lts", 1400, 1),
            new Method("FAST-LTS", "fast-lts", 900, 2));

    /**
     * The slope; then for each method its per cent of wrong minima and its error. The paper calls the error a mean square, but
     * 55% of fits at slope 2 would make that at least 2.2. The figures are those of the mean distance.
     */
    private static final String TABLES_2_AND_3 = """
            1.0  75 1.24  99 1.46  58 1.10  97 1.33  100 1.35
            1.2  66 1.32  84 1.51   7 0.73  64 1.22   86 1.43
            1.5  62 1.49  42 1.24   0 0.67   7 0.73   22 0.92
            2.0  55 1.70   6 0.78   0 0.67   0 0.65    0 0.66
            """;

    /** n, p and the starts of FAST-LTS; then the same two figures for fast-S and FAST-LTS in table 4, and in table 5. */
    private static final String TABLES_4_AND_5 = """
              100  2  500  33 0.46  52 0.76  11 0.679  42 2.547
              100  3  500  35 0.54  57 0.95  16 1.007  53 3.523
              100  5  500  48 0.87  66 1.29  27 2.008  69 5.150
              500  5  550  14 0.18  63 0.79   0 0.038  25 1.450
              500 10  550  16 0.25  67 0.92   0 0.065  33 2.007
              500 20  600  26 0.50  82 1.26   9 0.721  74 4.683
             1000  5 1500   5 0.07  60 0.70   0 0.015  12 0.686
             1000 10 1500   6 0.10  70 0.87   0 0.029  20 1.184
             1000 20 1600  10 0.18  84 1.17   1 0.138  52 3.174
             5000  5 1900   2 0.02  71 0.76   0 0.003   2 0.089
             5000 10 1050   2 0.03  78 0.88   0 0.006   1 0.073
             5000 20 2900   7 0.11  84 1.07   1 0.072   1 0.105
            10000  5 4300   2 0.02  78 0.82   0 0.001   9 0.439
            10000 10 4800   1 0.02  87 0.94   0 0.003  10 0.522
            10000 20 6500   8 0.10  93 1.11   0 0.005  31 1.622
            """;

    private final Study study;

    SalibianYohai(Study study) {
        this.study = study;
    }

    void print() {
        Study.heading("Salibian-Barrera and Yohai (2006)");
        bySlope();
        study.begin("Table 4: 10% of outliers at slope 1", 50);
        bySize(new Contamination(0.1, 0, 1), 3);
        study.begin("Table 5: 20% of outliers at slope 2.2", 50);
        bySize(new Contamination(0.2, 0, 2.2), 7);
    }

    private void bySlope() {
        String[] header = Stream.concat(Stream.of("slope"), METHODS.stream().map(Method::name))
                .toArray(String[]::new);
        List<List<String>> errors = new ArrayList<>();
        study.begin("Table 2: % of wrong minima at 400×36, 10% of outliers", 40);
        Markdown.header(header);
        for (List<String> line : Study.published(TABLES_2_AND_3)) {
            Contamination outliers = new Contamination(0.1, 0, Double.parseDouble(line.get(0)));
            List<String> wrong = new ArrayList<>(line.subList(0, 1));
            List<String> error = new ArrayList<>(wrong);
            for (int k = 0; k < METHODS.size(); k++) {
                Cells cells = measure(METHODS.get(k), outliers, 400, 36, 1, line.subList(1 + 2 * k, 3 + 2 * k));
                wrong.add(cells.wrong());
                error.add(cells.error());
            }
            Markdown.row(wrong.toArray());
            errors.add(error);
        }
        study.continueWith("Table 3: mean distance ‖β‖ of the same fits");
        Markdown.header(header);
        errors.forEach(row -> Markdown.row(row.toArray()));
    }

    private void bySize(Contamination outliers, int column) {
        Markdown.header("data", "fast-S % wrong", "fast-S MSE", "FAST-LTS % wrong", "FAST-LTS MSE");
        for (List<String> line : Study.published(TABLES_4_AND_5)) {
            int n = Integer.parseInt(line.get(0));
            int p = Integer.parseInt(line.get(1));
            Method fastS = new Method("fast-S", "fast-s", 500, 1);
            Method fastLts = new Method("FAST-LTS", "fast-lts", Integer.parseInt(line.get(2)), 2);
            Cells s = measure(fastS, outliers, n, p, 2, line.subList(column, column + 2));
            Cells lts = measure(fastLts, outliers, n, p, 2, line.subList(column + 2, column + 4));
            Markdown.row(Markdown.size(n, p), s.wrong(), s.error(), lts.wrong(), lts.error());
        }
    }

    /** The error is a power of the distance from the true coefficients. */
    private Cells measure(Method method, Contamination outliers, int n, int p, int power, List<String> published) {
        List<Solution> fits = study.replicate(random -> Study.SOLVERS
                .get(method.solver())
                .solve(outliers.generate(n, p, random), method.configure(Study.settings(random))));
        // Rare wrong minima make most of the error's variance, and a short run may meet none.
        double share = Double.parseDouble(published.get(0)) / 100;
        double deviation = Math.sqrt(share * (1 - share)) * Math.pow(outliers.slopes()[0], power);
        return new Cells(
                Share.of(fits, outliers::attracted).beside(published.get(0), PUBLISHED_SAMPLES),
                Mean.of(fits, fit -> Math.pow(distance(fit), power))
                        .withDeviationAtLeast(deviation)
                        .beside(published.get(1), PUBLISHED_SAMPLES));
    }

    private static double distance(Solution fit) {
        return Math.sqrt(Arrays.stream(fit.coefficients()).map(b -> b * b).sum());
    }
}
