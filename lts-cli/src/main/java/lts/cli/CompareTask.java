package lts.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lts.api.Settings;
import lts.api.Solvers;
import lts.model.Timing;
import lts.model.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Run several solvers on one model, and compare objectives and times.",
        footerHeading = "%nExamples:%n",
        footer = "  lts compare hbk.csv --formula 'Y ~ .' --solver fast-lts,iterated,cells --repeat 20")
final class CompareTask extends SearchTask {
    @Mixin
    private RegressionOptions model = new RegressionOptions();

    @Option(
            names = "--solver",
            required = true,
            split = ",",
            paramLabel = "ID",
            order = 2,
            description = "The solvers.")
    private List<String> ids = new ArrayList<>();

    @Option(
            names = "--repeat",
            paramLabel = "N",
            order = 3,
            description = "Runs of each solver; the time is the median of the later half. Default: 1.")
    private int repeats = 1;

    @Override
    void run(Terminal terminal, Solvers solvers, Table table, Settings settings) throws IOException {
        List<Timing> timings = model.regression(solvers, settings).compare(table, model.formula, ids, repeats);
        terminal.clearProgress();
        for (Timing timing : timings) {
            terminal.warn(timing.solution().warnings());
        }
        format.writeTimings(timings, terminal.out);
    }
}
