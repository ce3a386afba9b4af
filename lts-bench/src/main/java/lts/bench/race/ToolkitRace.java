package lts.bench.race;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solver;
import lts.api.Solvers;
import lts.bench.measure.Markdown;
import lts.bench.measure.Turns;
import lts.testkit.Sample;
import picocli.CommandLine.Command;

/** What a solver loses by keeping to the exported toolkit. */
@Command(name = "toolkit", description = "Race FAST-LTS on the exported API alone against the built-in one.")
public final class ToolkitRace implements Runnable {
    /** Seconds for which each size is repeated, of which the first half warms the JVM up. */
    private static final int SECONDS = 8;

    @Override
    public void run() {
        Markdown.header("data", "`fast-lts` ms", "toolkit ms", "ratio", "ratio of the objectives");
        List<Solver> solvers = List.of(Solvers.installed().get("fast-lts"), new ToolkitLts());
        for (int[] size : RobustbaseRace.SIZES) {
            Problem problem = Sample.withLeveragePoints(size[0], size[1], size[1] > 20 ? 0.05 : 0.2, 1)
                    .problem();
            double[] objectives = new double[2];
            IntFunction<IntConsumer> task = k -> round -> objectives[k] += solvers.get(k)
                    .solve(problem, Settings.defaults().withSeed(round))
                    .objective();
            double[] millis = Turns.medianMillis(SECONDS, List.of(task.apply(0), task.apply(1)));
            Heat heat = Heat.of(millis[0] / 1e3, millis[1] / 1e3);
            Markdown.row(
                    Markdown.size(size[0], size[1]),
                    heat.ours().millis(),
                    heat.theirs().millis(),
                    heat.speedUp(),
                    Markdown.digits(objectives[1] / objectives[0], 5));
        }
    }
}
