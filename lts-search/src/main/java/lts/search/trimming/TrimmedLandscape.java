package lts.search.trimming;

import lts.linalg.data.Dataset;
import lts.linalg.data.Workers;
import lts.search.engine.Landscape;
import lts.search.engine.Walker;
import lts.search.regression.Regression;
import lts.search.regression.Starts;

/** The LTS cost on all the rows of a problem or on a sample, with the walkers of one method. */
public final class TrimmedLandscape implements Landscape {
    /** Makes the walkers. */
    public interface Method {
        Walker walker(TrimmedLandscape landscape, Workers workers);
    }

    public final Regression regression;
    public final Dataset data;
    public final int h;
    private final Method method;
    private int rank = -1;

    public TrimmedLandscape(Regression regression, Method method) {
        this(regression, regression.data, regression.problem.h(), method);
    }

    private TrimmedLandscape(Regression regression, Dataset data, int h, Method method) {
        this.regression = regression;
        this.data = data;
        this.h = h;
        this.method = method;
    }

    /** Returns the rank of these rows' X. */
    public synchronized int rank() {
        if (rank < 0) {
            rank = Starts.rank(data);
        }
        return rank;
    }

    @Override
    public int rows() {
        return data.rows();
    }

    @Override
    public int dimension() {
        return data.columns() - 1;
    }

    @Override
    public Walker walker(Workers workers) {
        return method.walker(this, workers);
    }

    @Override
    public Landscape sample(int[] rows) {
        int share = (int) Math.ceil((double) h * rows.length / rows());
        Dataset sample = data.sample(rows, null, regression.kernels(), regression.workers());
        return new TrimmedLandscape(regression, sample, Math.max(share, dimension() + 1), method);
    }

    @Override
    public double objective(double cost) {
        return cost * regression.unit() * regression.unit();
    }
}
