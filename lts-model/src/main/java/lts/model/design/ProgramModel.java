package lts.model.design;

import java.util.List;
import lts.api.CurveModel;
import lts.model.formula.Program;

/** A program as a solver sees it: each thread has a workspace, which stays at its parameters from row to row. */
final class ProgramModel implements CurveModel {
    private final List<String> parameters;
    private final UsedRows rows;

    @SuppressWarnings("ThreadLocalUsage") // Each model has its own program.
    private final ThreadLocal<Program.Workspace> workspaces;

    ProgramModel(Program program, List<String> parameters, UsedRows rows) {
        this.parameters = parameters;
        this.rows = rows;
        this.workspaces = ThreadLocal.withInitial(program::workspace);
    }

    @Override
    public List<String> parameters() {
        return parameters;
    }

    private Program.Workspace at(double[] point) {
        Program.Workspace workspace = workspaces.get();
        if (!workspace.isAt(point)) {
            workspace.at(point);
        }
        return workspace;
    }

    @Override
    public double value(int row, double[] point) {
        return at(point).value(rows.inTable(row));
    }

    @Override
    public double value(int row, double[] point, double[] gradient) {
        return at(point).value(rows.inTable(row), gradient);
    }
}
