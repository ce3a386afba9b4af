package lts.spark;

import java.util.List;
import java.util.stream.IntStream;
import lts.api.Problem;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Problems as data frames. */
final class Frames {
    static final StructType SCHEMA = new StructType()
            .add("features", SQLDataTypes.VectorType())
            .add("label", DataTypes.DoubleType)
            .add("w", DataTypes.IntegerType);

    private Frames() {}

    static List<Row> rows(Problem problem) {
        return IntStream.range(0, problem.n())
                .mapToObj(i -> RowFactory.create(
                        Vectors.dense(IntStream.range(1, problem.p())
                                .mapToDouble(j -> problem.get(i, j))
                                .toArray()),
                        problem.get(i, problem.p()),
                        i % 4))
                .toList();
    }

    static Dataset<Row> of(SparkSession spark, List<Row> rows, int partitions) {
        return spark.createDataFrame(
                JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(rows, partitions), SCHEMA);
    }
}
