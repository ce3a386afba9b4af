package lts.spark.example;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lts.spark.RobustRegressor;
import lts.spark.RobustRegressorModel;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.regression.LinearRegression;
import org.apache.spark.ml.regression.LinearRegressionModel;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Times the estimators beside Spark's least squares on the same cached rows, 30% of them bad leverage points. */
public final class SparkRace {
    private static final int SLOPES = 9;

    private SparkRace() {}

    /** Takes the numbers of rows. */
    public static void main(String[] args) {
        SparkSession spark = SparkSession.builder().appName("lts race").getOrCreate();
        try {
            // A first round warms the JVMs up for both sides.
            race(spark, 1_000_000, line -> {});
            System.out.println(
                    "| rows | method | seconds | / least squares | passes | intercept (true 1) | x1 (true 1) |\n|---|---|---|---|---|---|---|");
            for (String rows : args) {
                race(spark, Long.parseLong(rows), System.out::println);
            }
        } finally {
            spark.stop();
        }
    }

    private static void race(SparkSession spark, long rows, Consumer<String> out) {
        Dataset<Row> data = generate(spark, rows).cache();
        data.count();
        long began = System.nanoTime();
        LinearRegressionModel plain = new LinearRegression().setSolver("normal").fit(data);
        double baseline = (System.nanoTime() - began) / 1e9;
        String format = "| %,d | %s | %.1f | %.1f | %s | %.4f | %.4f |";
        out.accept(String.format(
                Locale.ROOT,
                format,
                rows,
                "Spark's `LinearRegression`",
                baseline,
                1.0,
                "–",
                plain.intercept(),
                plain.coefficients().apply(0)));
        for (String estimator : List.of("lts", "s", "tau", "mm")) {
            began = System.nanoTime();
            RobustRegressorModel model =
                    new RobustRegressor().setEstimator(estimator).fit(data);
            double seconds = (System.nanoTime() - began) / 1e9;
            out.accept(String.format(
                    Locale.ROOT,
                    format,
                    rows,
                    "`" + estimator + "`",
                    seconds,
                    seconds / baseline,
                    model.summary().passes(),
                    model.intercept(),
                    model.coefficients().apply(0)));
        }
        data.unpersist(true);
    }

    private static Dataset<Row> generate(SparkSession spark, long rows) {
        String[] names = IntStream.rangeClosed(1, SLOPES).mapToObj(j -> "x" + j).toArray(String[]::new);
        List<String> draws = new ArrayList<>(List.of("id % 10 < 3 as bad", "randn(0) as error"));
        for (int j = 1; j <= SLOPES; j++) {
            draws.add("randn(" + 1000 * j + ")" + (j == 1 ? " + if(id % 10 < 3, 10, 0)" : "") + " as x" + j);
        }
        Dataset<Row> table = spark.range(0, rows, 1, 16)
                .selectExpr(draws.toArray(String[]::new))
                .selectExpr("*", "error + if(bad, -10, 1 + " + String.join(" + ", names) + ") as label");
        return new VectorAssembler()
                .setInputCols(names)
                .setOutputCol("features")
                .transform(table)
                .select("features", "label");
    }
}
