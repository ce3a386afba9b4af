package example.start;

import lts.api.StartKind;

/** Starts from the lowest, the middle and the highest rows of each column: outliers often stand out in just one. */
public final class ColumnCuts implements StartKind {
    @Override
    public String id() {
        return "columns";
    }

    @Override
    public String description() {
        return "cuts along each column";
    }

    @Override
    public void propose(Points points, Proposals proposals) {
        for (int column = 0; column < points.dimension(); column++) {
            double[] axis = new double[points.dimension()];
            axis[column] = 1;
            proposals.cut(points.project(axis));
        }
    }
}
