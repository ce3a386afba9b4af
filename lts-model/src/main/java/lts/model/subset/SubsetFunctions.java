package lts.model.subset;

import java.util.List;
import java.util.Optional;
import lts.api.BadInputException;
import lts.api.Column;
import lts.api.Problem;
import lts.api.SubsetFunction;
import lts.api.SubsetMinimizer;
import lts.linalg.data.Dataset;
import lts.linalg.data.Frame;
import lts.linalg.data.Source;
import lts.linalg.data.WeightedSquares;
import lts.linalg.kernel.Kernels;
import lts.model.design.Measurements;
import lts.model.design.Selection;
import lts.model.mcd.LogDeterminant;
import lts.model.mcd.StandardisedPoints;
import lts.model.table.Table;

/** The functions of Critchley et al. (2010), for any {@link SubsetMinimizer}. Rows are {@code x[row][column]}. */
public final class SubsetFunctions {
    private SubsetFunctions() {}

    static List<Column> columns(double[][] x) {
        Table table = Table.ofRows(x);
        Measurements data = Measurements.of(Selection.all(table), table.names());
        if (data.rows().count() < x.length) {
            throw new BadInputException("x holds NaN; remove those rows first");
        }
        return data.columns();
    }

    /** Returns the residual sum of squares of weighted least squares, whose minimum over h-subsets is LTS. */
    public static SubsetFunction trimmedSquares(Problem problem) {
        Source source = new Source(problem.n(), problem.p() + 1, problem::get, problem::copy);
        Kernels kernels = Kernels.forSize(source.cells());
        Frame frame = new Frame(source, problem.hasIntercept(), kernels);
        return new Squares(new WeightedSquares(Dataset.of(source, frame, kernels), frame.unit(problem.p()), kernels));
    }

    /** Returns ln det of the weighted covariance, with the total weight as its divisor: the MCD criterion. */
    public static SubsetFunction logDeterminant(double[][] x) {
        return new LogDeterminant(new StandardisedPoints(columns(x)), 1);
    }

    /** Returns the weighted total variance in per cent of that of all the rows. */
    public static SubsetFunction trace(double[][] x) {
        return new Trace(columns(x));
    }

    /** Returns minus the likelihood displacement, so that its minimum is the subset that moves the estimate most. */
    public static SubsetFunction negativeDisplacement(Likelihood model) {
        return new Displacement(model);
    }

    private record Squares(WeightedSquares sum) implements SubsetFunction {
        @Override
        public Optional<SubsetFunction> restrictTo(int[] rows) {
            return Optional.of(new Squares(sum.restrictTo(rows)));
        }

        @Override
        public int elementalSize() {
            return sum.elementalSize();
        }

        @Override
        public double evaluate(double[] weights, double[] gradient) {
            return sum.evaluate(weights, gradient);
        }

        @Override
        public int rows() {
            return sum.rows();
        }

        @Override
        public boolean isGravitational() {
            return true;
        }
    }
}
