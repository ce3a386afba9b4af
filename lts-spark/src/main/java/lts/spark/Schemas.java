package lts.spark;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lts.api.BadInputException;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The defaults of the shared Params, and the columns that they stand for. */
final class Schemas {
    private Schemas() {}

    static void setDefaults(RobustParams owner) {
        owner.setDefault(owner.featuresCol(), "features");
        owner.setDefault(owner.labelCol(), "label");
        owner.setDefault(owner.weightCol(), "");
        owner.setDefault(owner.predictionCol(), "prediction");
        owner.setDefault(owner.residualCol(), "residual");
        owner.setDefault(owner.outlierCol(), "outlier");
        owner.setDefault(owner.pValueCol(), "");
        owner.setDefault(owner.anomalyCol(), "");
        owner.setDefault(owner.handleInvalid(), "error");
    }

    /** Returns true if an output needs the test of the rows. */
    static boolean tests(RobustParams params) {
        return !params.getOrDefault(params.pValueCol()).isEmpty()
                || !params.getOrDefault(params.anomalyCol()).isEmpty();
    }

    /** Finds a column as Spark does, which ignores case unless spark.sql.caseSensitive is set. */
    private static Optional<StructField> find(StructType schema, String name) {
        boolean exact = SQLConf.get().caseSensitiveAnalysis();
        return Arrays.stream(schema.fields())
                .filter(field ->
                        exact ? field.name().equals(name) : field.name().equalsIgnoreCase(name))
                .findFirst();
    }

    static boolean has(StructType schema, String name) {
        return find(schema, name).isPresent();
    }

    /** Returns a column by its whole name, which may hold dots. */
    static org.apache.spark.sql.Column column(String name) {
        return org.apache.spark.sql.functions.col("`" + name.replace("`", "``") + "`");
    }

    /** Returns the weights, or 1 if there are none in the schema. */
    static org.apache.spark.sql.Column weights(RobustParams params, StructType schema) {
        String name = params.getOrDefault(params.weightCol());
        return !name.isEmpty() && has(schema, name)
                ? column(name).cast(DataTypes.DoubleType)
                : org.apache.spark.sql.functions.lit(1.0);
    }

    /** Checks the input columns, and returns the schema with the output columns. */
    static StructType transform(RobustParams params, StructType schema, boolean fitting) {
        String label = params.getOrDefault(params.labelCol());
        String weight = params.getOrDefault(params.weightCol());
        require(schema, params.getOrDefault(params.featuresCol()), true);
        if (fitting || has(schema, label)) {
            require(schema, label, false);
        }
        if (!weight.isEmpty() && (fitting || has(schema, weight))) {
            require(schema, weight, false);
        }
        StructType output = add(schema, params.getOrDefault(params.predictionCol()), DataTypes.DoubleType);
        if (!has(schema, label)) {
            return output;
        }
        output = add(output, params.getOrDefault(params.residualCol()), DataTypes.DoubleType);
        output = add(output, params.getOrDefault(params.outlierCol()), DataTypes.BooleanType);
        output = add(output, params.getOrDefault(params.pValueCol()), DataTypes.DoubleType);
        return add(output, params.getOrDefault(params.anomalyCol()), DataTypes.BooleanType);
    }

    private static void require(StructType schema, String name, boolean vector) {
        DataType type = find(schema, name)
                .orElseThrow(() -> BadInputException.unknown("column", name, List.of(schema.fieldNames())))
                .dataType();
        if (vector ? !type.equals(SQLDataTypes.VectorType()) : !(type instanceof NumericType)) {
            throw new BadInputException("column '" + name + "' holds " + type.simpleString() + ", but must hold "
                    + (vector ? "vectors, such as VectorAssembler makes" : "numbers"));
        }
    }

    private static StructType add(StructType schema, String name, DataType type) {
        if (name.isEmpty()) {
            return schema;
        }
        Optional<StructField> taken = find(schema, name);
        if (taken.isPresent()) {
            throw new BadInputException("the output column '" + name + "' would replace the column '"
                    + taken.get().name() + "'; set another name");
        }
        return schema.add(name, type);
    }
}
