package lts.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lts.api.Run;
import lts.linalg.data.Workers;
import lts.search.engine.Landscape;
import lts.search.engine.Walker;
import lts.search.shape.StandardPoints;
import lts.search.step.Candidate;

/**
 * The trimmed cost of a {@link RowModel} on all its rows, or on a sample.
 *
 * @param members the rows, ascending, by the model's own numbers
 */
record RowLandscape(Supplier<? extends RowModel> models, int[] members, int kept, List<Candidate> ownStarts, Run run)
        implements Landscape {
    @Override
    public int rows() {
        return members.length;
    }

    /** A nonlinear model through only p rows is often wild, or does not exist. */
    @Override
    public int dimension() {
        return ownStarts.get(0).coefficients().length + 1;
    }

    @Override
    public Optional<StandardPoints> points() {
        return Optional.empty();
    }

    @Override
    public Walker walker(Workers workers) {
        return new RowWalker(this);
    }

    @Override
    public Landscape sample(int[] rows) {
        int share = (int) Math.ceil((double) kept * rows.length / rows());
        return new RowLandscape(
                models,
                Arrays.stream(rows).map(i -> members[i]).toArray(),
                Math.max(share, dimension()),
                ownStarts,
                run);
    }

    @Override
    public double objective(double cost) {
        return cost;
    }
}
