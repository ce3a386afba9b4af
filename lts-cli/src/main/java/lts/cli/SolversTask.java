package lts.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lts.api.BadInputException;
import lts.api.CurveShape;
import lts.api.ResponseFamily;
import lts.api.RhoFamily;
import lts.api.Solver;
import lts.api.SolverInfo;
import lts.api.Solvers;
import lts.api.StartKind;
import lts.api.SubsetMinimizer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "List the installed solvers, or show one with its parameters.",
        footerHeading = "%nExamples:%n",
        footer = {"  lts solvers", "  lts solvers fast-lts"})
final class SolversTask extends Task {
    private static final String CURVES = "nonlinear-lts";

    @Parameters(arity = "0..1", paramLabel = "ID", description = "The solver to show.")
    private @Nullable String id;

    @Option(names = "--minimizers", description = "Show the subset minimizers of mcd and outliers instead.")
    private boolean minimizers;

    @Option(names = "--start-kinds", description = "Show the kinds of start instead, for --set start-kinds.")
    private boolean startKinds;

    @Option(names = "--rho-families", description = "Show the rho families instead, for --set rho.")
    private boolean rhoFamilies;

    @Option(names = "--shapes", description = "Show the shapes of curves instead, for curve --shape.")
    private boolean shapes;

    @Option(names = "--families", description = "Show the families of responses instead, for regress --family.")
    private boolean families;

    @Override
    void run(Terminal terminal) throws IOException {
        Solvers solvers = solvers(terminal);
        format.writeSolvers(id == null ? list(solvers) : List.of(find(solvers, id)), terminal.out);
    }

    private SolverInfo find(Solvers solvers, String wanted) {
        if (startKinds || rhoFamilies || shapes || families) {
            throw new BadInputException(
                    "give an ID, or --start-kinds or --rho-families or --shapes or --families, not both");
        }
        if (!minimizers && wanted.equals(CURVES)) {
            return solvers.curveSolver().info();
        }
        return minimizers
                ? solvers.minimizer(wanted).info()
                : solvers.get(wanted).info();
    }

    private List<SolverInfo> list(Solvers solvers) {
        if (!startKinds && !rhoFamilies && !minimizers && !shapes && !families) {
            return solvers.all().stream().map(Solver::info).toList();
        }
        List<SolverInfo> shown = new ArrayList<>();
        for (StartKind kind : startKinds ? solvers.startKinds() : List.<StartKind>of()) {
            shown.add(
                    SolverInfo.of(kind.id(), "start", kind.description() + (kind.isDefault() ? "" : " (on request)")));
        }
        for (RhoFamily family : rhoFamilies ? solvers.rhoFamilies() : List.<RhoFamily>of()) {
            shown.add(SolverInfo.of(family.id(), "rho", family.description()));
        }
        for (SubsetMinimizer minimizer : minimizers ? solvers.minimizers() : List.<SubsetMinimizer>of()) {
            shown.add(minimizer.info());
        }
        for (CurveShape shape : shapes ? solvers.shapes() : List.<CurveShape>of()) {
            shown.add(SolverInfo.of(shape.id(), "shape", shape.formula() + ": " + shape.description()));
        }
        for (ResponseFamily family : families ? solvers.families() : List.<ResponseFamily>of()) {
            shown.add(SolverInfo.of(family.id(), "family", family.description()));
        }
        return shown;
    }
}
