package lts.search;

import java.util.Optional;
import lts.linalg.data.Dataset;
import lts.linalg.data.Workers;
import lts.search.engine.Landscape;
import lts.search.engine.Walker;
import lts.search.regression.DenseRows;
import lts.search.regression.Regression;
import lts.search.shape.StandardPoints;
import lts.search.step.Steps;

/** A method's cost on all the rows of a problem, or on a sample. */
final class RegressionLandscape implements Landscape {
    /** A penalised fit needs no more rows than this (Alfons, Croux and Gelper 2013), and so few are often clean. */
    private static final int PENALISED_START = 3;

    final Regression regression;
    final Dataset data;
    final Method method;
    final boolean penalised;
    private final int h;
    private volatile int degree;

    RegressionLandscape(Regression regression, Method method, boolean penalised) {
        this(regression, regression.data, regression.problem.h(), method, penalised);
    }

    private RegressionLandscape(Regression regression, Dataset data, int h, Method method, boolean penalised) {
        this.regression = regression;
        this.data = data;
        this.h = h;
        this.method = method;
        this.penalised = penalised;
    }

    @Override
    public int rows() {
        return data.rows();
    }

    @Override
    public int dimension() {
        return penalised ? Math.min(PENALISED_START, h) : data.columns() - 1;
    }

    @Override
    public int kept() {
        return h;
    }

    @Override
    public Optional<StandardPoints> points() {
        return StandardPoints.of(data, h, true, regression.kernels(), regression.workers());
    }

    @Override
    public Walker walker(Workers workers) {
        DenseRows rows = new DenseRows(regression, data, h, workers);
        Steps steps = method.steps(rows);
        degree = steps.degree();
        return new RegressionWalker(this, rows, steps);
    }

    @Override
    public Landscape sample(int[] rows) {
        int share = (int) Math.ceil((double) h * rows.length / rows());
        Dataset sample = data.sample(rows, null, regression.kernels(), regression.workers());
        return new RegressionLandscape(regression, sample, Math.max(share, dimension() + 1), method, penalised);
    }

    /** A cost comes from a walker, so its degree is known by then. */
    @Override
    public double objective(double cost) {
        return cost * Math.pow(regression.unit(), degree);
    }
}
