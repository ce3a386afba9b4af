package lts.scale.search;

import java.util.function.BiFunction;
import lts.linalg.data.Dataset;
import lts.linalg.data.Workers;
import lts.scale.steps.Estimator;
import lts.scale.steps.Objective;
import lts.search.engine.Landscape;
import lts.search.engine.Walker;
import lts.search.regression.Regression;
import lts.search.regression.Starts;

/** The S or tau cost on all the rows of a problem or on a sample. */
public final class ScaleLandscape implements Landscape {
    final Regression regression;
    final Dataset data;
    final Objective.Global objective;
    final Iteration iteration;
    final int rank;
    private final Estimator estimator;
    private final BiFunction<ScaleLandscape, Workers, Walker> walkers;

    public ScaleLandscape(
            Regression regression,
            Estimator estimator,
            Iteration iteration,
            BiFunction<ScaleLandscape, Workers, Walker> walkers) {
        this(regression, regression.data, estimator, iteration, walkers);
    }

    private ScaleLandscape(
            Regression regression,
            Dataset data,
            Estimator estimator,
            Iteration iteration,
            BiFunction<ScaleLandscape, Workers, Walker> walkers) {
        this.regression = regression;
        this.data = data;
        this.estimator = estimator;
        this.iteration = iteration;
        this.walkers = walkers;
        this.objective = estimator.objective(data.rows(), data.columns() - 1);
        this.rank = Starts.rank(data);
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
        return walkers.apply(this, workers);
    }

    @Override
    public Landscape sample(int[] rows) {
        return new ScaleLandscape(
                regression, data.sample(rows, null, regression.kernels()), estimator, iteration, walkers);
    }

    @Override
    public double objective(double cost) {
        return cost * regression.unit();
    }
}
