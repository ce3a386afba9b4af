package lts.spark;

import java.io.Serializable;
import java.util.Iterator;
import lts.api.BadInputException;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Row;

/**
 * Turns rows of (features, label, weight) into rows of [X y], multiplied by the root of the weight.
 *
 * @param strict whether a null, NaN or infinite value is an error; if not, its row is dropped
 */
record RowEncoder(boolean intercept, boolean strict) implements Serializable {
    private static final double[] DROPPED = {};

    Iterator<double[]> encode(Iterator<Row> rows) {
        return java.util.stream.StreamSupport.stream(java.util.Spliterators.spliteratorUnknownSize(rows, 0), false)
                .map(this::encode)
                .filter(row -> row.length > 0)
                .iterator();
    }

    /** Returns no values for a row that is dropped. */
    double[] encode(Row row) {
        if (row.anyNull()) {
            return invalid();
        }
        double weight = row.getDouble(2);
        if (weight < 0) {
            throw new BadInputException("a weight is negative: " + weight);
        }
        double[] features = row.<Vector>getAs(0).toArray();
        int offset = intercept ? 1 : 0;
        double[] values = new double[offset + features.length + 1];
        values[0] = 1;
        System.arraycopy(features, 0, values, offset, features.length);
        values[values.length - 1] = row.getDouble(1);
        double root = Math.sqrt(weight);
        for (int j = 0; j < values.length; j++) {
            values[j] *= root;
            if (!Double.isFinite(values[j])) {
                return invalid();
            }
        }
        return weight == 0 ? DROPPED : values;
    }

    private double[] invalid() {
        if (strict) {
            throw new BadInputException(
                    "a feature, label or weight is null, NaN or infinite; set handleInvalid to skip such rows");
        }
        return DROPPED;
    }
}
