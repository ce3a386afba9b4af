package lts.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.spark.cluster.ClusterRequest;
import lts.spark.cluster.Result;
import lts.spark.cluster.RowSpread;
import lts.spark.cluster.RowTest;

/** How a model was fitted, and how precise it is. Immutable. Arrays have any intercept first. */
public final class RobustSummary {
    private static final String PARAMETER = "parameter.";
    private static final String ROOT = "test.root.";
    private static final String DIRECTION = "test.spread.direction.";
    private static final String KNOTS = "test.spread.knots.";
    private static final String HEIGHTS = "test.spread.heights.";

    private final Map<String, String> fields = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** Reads what {@link #encode} wrote. */
    RobustSummary(String[] lines) {
        for (String line : lines) {
            String[] pair = line.split("=", 2);
            if (pair[0].equals("warning")) {
                warnings.add(pair[1]);
            } else {
                fields.put(pair[0], pair[1]);
            }
        }
        if (!Set.of("1", "2").contains(field("formatVersion"))) {
            throw new BadInputException("this model has format version " + field("formatVersion")
                    + ", which is newer than this release's; upgrade lts-spark");
        }
    }

    /** Returns a fit as key=value lines, in which numbers read back to the same bits. */
    static String[] encode(ClusterRequest request, Result result) {
        // A release that reads only format 1 would test the rows without their spread.
        RowTest test = result.test();
        Stream<String> fields = Stream.of(
                "formatVersion=" + (test == null || test.spread().isEqual() ? 1 : 2),
                "warningCodes=" + result.warnings().stream().map(Notice::code).collect(Collectors.joining(",")),
                "estimator=" + request.solver().info().estimator(),
                "solver=" + request.solver().info().id(),
                "seed=" + request.settings().seed(),
                "kernel=" + result.kernel(),
                "rows=" + result.rows(),
                "passes=" + result.passes(),
                "intercept=" + request.intercept(),
                "objective=" + result.objective(),
                "scale=" + result.scale(),
                "rounding=" + result.rounding(),
                "raw=" + join(result.raw()),
                "coefficients=" + join(result.coefficients()),
                "standardErrors=" + join(result.standardErrors()));
        return Stream.of(
                        fields,
                        Stream.ofNullable(test).flatMap(RobustSummary::encode),
                        request.settings().parameters().entrySet().stream()
                                .map(entry -> PARAMETER + entry.getKey() + "=" + entry.getValue()),
                        result.warnings().stream().map(warning -> "warning=" + warning.text()))
                .flatMap(lines -> lines)
                .toArray(String[]::new);
    }

    private static Stream<String> encode(RowTest test) {
        return Stream.of(
                        Stream.of(
                                "test=" + join(new double[] {test.scale(), test.degreesOfFreedom(), test.threshold()}),
                                "test.coefficients=" + join(test.coefficients()),
                                "test.spread.intercept=" + test.spread().intercept()),
                        encode(ROOT, test.roots()),
                        encode(DIRECTION, test.spread().directions()),
                        encode(KNOTS, test.spread().knots()),
                        encode(HEIGHTS, test.spread().heights()))
                .flatMap(lines -> lines);
    }

    private static Stream<String> encode(String prefix, double[][] rows) {
        return IntStream.range(0, rows.length).mapToObj(j -> prefix + j + "=" + join(rows[j]));
    }

    private double[][] matrix(String prefix) {
        return fields.keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .map(this::numbers)
                .toArray(double[][]::new);
    }

    boolean hasTest() {
        return fields.containsKey("test");
    }

    RowTest test() {
        double[] numbers = numbers("test");
        return new RowTest(
                numbers("test.coefficients"),
                matrix(ROOT),
                numbers[0],
                numbers[1],
                numbers[2],
                new RowSpread(
                        matrix(DIRECTION),
                        matrix(KNOTS),
                        matrix(HEIGHTS),
                        Boolean.parseBoolean(fields.get("test.spread.intercept"))));
    }

    private static String join(double[] values) {
        return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(","));
    }

    private String field(String name) {
        String value = fields.get(name);
        if (value == null) {
            throw new BadInputException("the saved model is damaged: '" + name + "' is absent");
        }
        return value;
    }

    private double[] numbers(String name) {
        return Arrays.stream(field(name).split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    boolean hasIntercept() {
        return Boolean.parseBoolean(field("intercept"));
    }

    long seed() {
        return Long.parseLong(field("seed"));
    }

    String[] solverParams() {
        return fields.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(PARAMETER))
                .map(entry -> entry.getKey().substring(PARAMETER.length()) + "=" + entry.getValue())
                .toArray(String[]::new);
    }

    double rounding() {
        return numbers("rounding")[0];
    }

    /** Returns the estimator's id. */
    public String estimator() {
        return field("estimator");
    }

    /** Returns the id of the solver that found the candidates. */
    public String solver() {
        return field("solver");
    }

    /** Returns the name of the executors' kernels: {@code scalar}, or {@code vector} with the width. */
    public String kernel() {
        return field("kernel");
    }

    /** Returns the number of rows used. */
    public long rows() {
        return Long.parseLong(field("rows"));
    }

    /** Returns the number of passes over all the rows. */
    public int passes() {
        return Integer.parseInt(field("passes"));
    }

    /** Returns the estimator's objective on all the rows, at the raw coefficients. */
    public double objective() {
        return numbers("objective")[0];
    }

    /** Returns the coefficients before reweighting or the M-step. */
    public double[] rawCoefficients() {
        return numbers("raw");
    }

    /** Returns the final coefficients. */
    public double[] coefficients() {
        return numbers("coefficients");
    }

    /** Returns their standard errors, with NaN where there is none. */
    public double[] standardErrors() {
        return numbers("standardErrors");
    }

    /** Returns the residual scale, which is 0 for an exact fit. */
    public double scale() {
        return numbers("scale")[0];
    }

    /** Returns what the user should know before trusting the fit. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the warnings with their codes. In a model saved before 1.3 each has the code {@code solver}. */
    public List<Notice> notices() {
        String[] codes = fields.getOrDefault("warningCodes", "").split(",", -1);
        return IntStream.range(0, warnings.size())
                .mapToObj(k ->
                        Notice.warning(k < codes.length && !codes[k].isEmpty() ? codes[k] : "solver", warnings.get(k)))
                .toList();
    }
}
