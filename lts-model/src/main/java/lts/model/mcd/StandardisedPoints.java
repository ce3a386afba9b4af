package lts.model.mcd;

import java.util.Arrays;
import java.util.List;
import lts.api.Column;
import lts.linalg.data.Dataset;
import lts.linalg.data.Frame;
import lts.linalg.data.Source;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.kernel.Kernels;

/** Points in p dimensions, robustly centred and scaled, as the rows of the matrix [1 X]. Immutable. */
public final class StandardisedPoints {
    public final int p;
    final Frame frame;
    final Dataset data;
    final Kernels kernels;

    public StandardisedPoints(List<Column> columns) {
        this(columns, Workers.ALONE);
    }

    StandardisedPoints(List<Column> columns, Workers workers) {
        this.p = columns.size();
        Source source = source(columns);
        this.kernels = Kernels.forSize(source.cells());
        this.frame = new Frame(source, true, kernels).unmixed();
        this.data = Dataset.of(source, frame, kernels, workers);
    }

    private static Source source(List<Column> columns) {
        return new Source(
                columns.get(0).size(),
                columns.size() + 1,
                (i, j) -> j == 0 ? 1 : columns.get(j - 1).get(i),
                (j, from, count, into, at) -> {
                    if (j == 0) {
                        Arrays.fill(into, at, at + count, 1);
                    } else {
                        columns.get(j - 1).copy(from, count, into, at);
                    }
                });
    }

    /** Returns other rows of the same variables in these coordinates, for one pass. */
    Sweep sweep(List<Column> columns, Workers workers) {
        return new Sweep(Dataset.view(source(columns), frame), kernels.fork(), workers);
    }

    public int rows() {
        return data.rows();
    }

    Sweep sweep(Workers workers) {
        return new Sweep(data, kernels.fork(), workers);
    }

    /** Returns what standardising takes from the logarithm of a covariance's determinant. */
    double logVolume() {
        double sum = 0;
        for (int j = 1; j <= p; j++) {
            sum += 2 * Math.log(frame.unit(j));
        }
        return sum;
    }
}
