package lts.spark.example;

import java.util.Arrays;
import java.util.Locale;
import lts.spark.RobustRegressor;
import lts.spark.RobustRegressorModel;
import lts.spark.RobustSummary;
import org.apache.spark.SparkConf;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.NumericType;

/** Fits one column of a Parquet or CSV file by all the other numeric ones. */
public final class FitFile {
    private FitFile() {}

    public static void main(String[] args) {
        if (args.length < 2 || args.length > 3) {
            System.err.println("usage: FILE.parquet|FILE.csv LABEL [lts|s|tau|mm]");
            System.exit(2);
        }
        SparkSession spark = SparkSession.builder()
                .config(new SparkConf().setIfMissing("spark.master", "local[*]"))
                .appName("lts")
                .getOrCreate();
        try {
            Dataset<Row> table = args[0].contains(".csv")
                    ? spark.read()
                            .option("header", true)
                            .option("inferSchema", true)
                            .option("nullValue", "NA")
                            .csv(args[0])
                    : spark.read().parquet(args[0]);
            // VectorAssembler takes a dot in a name for a field of a struct.
            table = table.toDF(Arrays.stream(table.columns())
                    .map(name -> name.replace('.', '_'))
                    .toArray(String[]::new));
            String label = args[1].replace('.', '_');
            String[] features = Arrays.stream(table.schema().fields())
                    .filter(field -> field.dataType() instanceof NumericType)
                    .map(field -> field.name())
                    .filter(name -> !name.equalsIgnoreCase(label))
                    .toArray(String[]::new);
            Dataset<Row> data = new VectorAssembler()
                    .setInputCols(features)
                    .setOutputCol("features")
                    .setHandleInvalid("skip")
                    .transform(table);
            RobustRegressorModel model = new RobustRegressor()
                    .setLabelCol(label)
                    .setEstimator(args.length > 2 ? args[2] : "lts")
                    .setHandleInvalid("skip")
                    .fit(data);
            print(
                    model.summary(),
                    features,
                    model.transform(data).filter("outlier").count());
        } finally {
            spark.stop();
        }
    }

    private static void print(RobustSummary summary, String[] features, long outliers) {
        for (int j = 0; j <= features.length; j++) {
            System.out.printf(
                    Locale.ROOT,
                    "%-20s %12.6g  (%.3g)%n",
                    j == 0 ? "(Intercept)" : features[j - 1],
                    summary.coefficients()[j],
                    summary.standardErrors()[j]);
        }
        System.out.printf(
                Locale.ROOT,
                "scale %.6g; %d outliers in %d rows; %d passes on %s kernels%n",
                summary.scale(),
                outliers,
                summary.rows(),
                summary.passes(),
                summary.kernel());
        summary.warnings().forEach(System.err::println);
    }
}
