package lts.model.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lts.api.Column;
import lts.linalg.data.Dataset;
import lts.linalg.data.Frame;
import lts.linalg.data.Source;
import lts.linalg.data.Sweep;
import lts.linalg.data.Workers;
import lts.linalg.factor.Cholesky;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Block;
import lts.linalg.kernel.Kernels;

/** Finds the columns of a design that earlier columns determine, whatever their units, origins and outliers. */
public final class Aliasing {
    /** R's tolerance, here on centred columns. Without an intercept nothing can be centred, so it must be finer. */
    private static final double CENTRED = 1e-7;

    private static final double UNCENTRED = 1e-11;

    /** However far values are from their origin, a column with this share left is its own. */
    private static final double LOOSEST = 1e-4;

    /** Stored, centred and combined, a value is off by a few units in its last place. */
    private static final double ULPS = 4;

    /** A column with this share of its sum of squares left is far above both that and the rounding of a Gram matrix. */
    private static final double PLAIN = 1e-6;

    private Aliasing() {}

    /** Returns the indices of the aliased regressors. */
    public static BitSet find(List<Column> regressors, boolean intercept, int n) {
        int offset = intercept ? 1 : 0;
        int p = regressors.size() + offset;
        // A frame wants a response too, and would read a constant one to its end in search of a spread.
        Source source = Source.of(
                n,
                p + 1,
                (i, j) -> j < offset ? 1 : j < p ? regressors.get(j - offset).get(i) : i);
        Kernels kernels = Kernels.forSize(source.cells());
        Frame frame = new Frame(source, intercept, kernels);
        BitSet aliased = new BitSet();
        if (frame.isPlainlyIndependent()
                || areSparseAndIndependent(Dataset.lean(source, frame.unmixed(), kernels), kernels)) {
            return aliased;
        }
        Qr factor = factorEqualisedRows(source, frame, kernels);
        List<double[]> basis = new ArrayList<>();
        double noise = intercept ? CENTRED : UNCENTRED;
        for (int j = 0; j < p; j++) {
            double[] column = new double[p];
            for (int i = 0; i <= j; i++) {
                column[i] = factor.get(i, j);
            }
            for (int pass = 0; pass < 2; pass++) {
                for (double[] unit : basis) {
                    kernels.addScaled(-kernels.dot(unit, 0, column, 0, j + 1), unit, 0, column, 0, j + 1);
                }
            }
            // Values far from their origin carry fewer digits of their spread.
            noise = Math.max(noise, Math.min(LOOSEST, ULPS * Math.ulp(frame.centre(j)) / frame.unit(j)));
            double left = Math.sqrt(kernels.dot(column, 0, column, 0, p));
            if (left > noise * factor.columnLength(j)) {
                kernels.standardise(column, 0, p, 0, 1 / left, 1);
                basis.add(column);
            } else {
                aliased.set(j - offset);
            }
        }
        return aliased;
    }

    /** A sample misses some of many rare levels. All their rows show as quickly that no column is near the others. */
    private static boolean areSparseAndIndependent(Dataset data, Kernels kernels) {
        if (!data.isSparse()) {
            return false;
        }
        int size = data.columns();
        Sweep sweep = new Sweep(data, kernels, Workers.ALONE);
        double[] ones = sweep.newColumn();
        Arrays.fill(ones, 1);
        double[] gram = new double[size * size];
        sweep.gram(ones, null, gram);
        Cholesky factor = new Cholesky(size - 1);
        return factor.factor(gram, size)
                && IntStream.range(0, size - 1).allMatch(j -> factor.pivot(j) > PLAIN * gram[j * size + j]);
    }

    /** Shrinking a row does not change the rank, and keeps one huge row from making all columns look alike. */
    private static Qr factorEqualisedRows(Source source, Frame frame, Kernels kernels) {
        int p = source.columns() - 1;
        Qr factor = new Qr(p, kernels);
        Block block = new Block(Block.CAPACITY, p + 1);
        for (int from = 0; from < source.rows(); from += Block.CAPACITY) {
            block.resize(Math.min(Block.CAPACITY, source.rows() - from));
            double[] shrink = new double[block.rows()];
            Arrays.fill(shrink, 1);
            for (int j = 0; j < p; j++) {
                source.slice().copy(j, from, block.rows(), block.cells, j * block.stride);
                kernels.standardise(
                        block.cells, j * block.stride, block.rows(), frame.centre(j), 1 / frame.unit(j), Frame.CLIP);
                for (int i = 0; i < block.rows(); i++) {
                    double size = Math.abs(block.cells[j * block.stride + i]);
                    shrink[i] = size * shrink[i] > 1 ? 1 / size : shrink[i];
                }
            }
            for (int j = 0; j < p; j++) {
                kernels.multiply(shrink, 0, block.cells, j * block.stride, block.rows());
            }
            factor.insert(block);
        }
        return factor;
    }
}
