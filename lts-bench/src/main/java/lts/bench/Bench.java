package lts.bench;

import lts.bench.breakdown.Breakdown;
import lts.bench.coverage.CoverageTables;
import lts.bench.coverage.VerdictTable;
import lts.bench.race.AccuracyRace;
import lts.bench.race.CurveRace;
import lts.bench.race.GlmRace;
import lts.bench.race.JobRace;
import lts.bench.race.PythonRace;
import lts.bench.race.RealRace;
import lts.bench.race.RobustbaseRace;
import lts.bench.race.SparseRace;
import lts.bench.race.ToolkitRace;
import lts.bench.reproduce.Reproduce;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The benchmarks' command line. */
@Command(
        name = "bench",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            KernelTable.class,
            RobustbaseRace.class,
            RealRace.class,
            AccuracyRace.class,
            JobRace.class,
            Breakdown.class,
            ToolkitRace.class,
            SparseRace.class,
            PythonRace.class,
            CurveRace.class,
            GlmRace.class,
            Scaling.class,
            Panels.class,
            Proofs.class,
            CoverageTables.class,
            VerdictTable.class,
            Generate.class,
            Reproduce.class
        })
public final class Bench {
    private Bench() {}

    /** Runs one benchmark. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }
}
