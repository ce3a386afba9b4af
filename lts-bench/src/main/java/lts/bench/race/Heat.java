package lts.bench.race;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import lts.bench.measure.DataFiles;
import lts.bench.measure.Markdown;
import lts.bench.measure.Measurement;
import lts.bench.measure.Programs;
import lts.bench.measure.Turns;
import lts.bench.measure.WarmTimer;

/** Our time and a rival's on one input. This is the harness of every race: the ways to run a heat, and its figures. */
record Heat(Measurement ours, Measurement theirs) {
    /** Number of runs of which R's time is the median. */
    private static final int RUNS = 11;

    /** The same for data of more than {@link #LARGE_CELLS} cells, where a run takes seconds. */
    private static final int LARGE_RUNS = 3;

    private static final int LARGE_CELLS = 100_000;

    static Heat of(double ourSeconds, double theirSeconds) {
        return new Heat(Measurement.of(ourSeconds), Measurement.of(theirSeconds));
    }

    /** Times one of {@link WarmTimer}'s methods and one of race.R's on each input. */
    static List<Heat> warm(String method, String peer, List<Input> inputs) {
        List<Measurement> ours =
                WarmTimer.of(method, inputs.stream().map(Input::file).toList());
        return IntStream.range(0, inputs.size())
                .mapToObj(i -> {
                    Input input = inputs.get(i);
                    int runs = input.n() * input.p() > LARGE_CELLS ? LARGE_RUNS : RUNS;
                    return new Heat(ours.get(i), Programs.peer(peer, input.file(), runs));
                })
                .toList();
    }

    /** Times whole commands in turn: the launcher with its arguments, and R code that gets the files as its arguments. */
    static Heat cold(int runs, List<String> arguments, String code, Path... files) {
        return coldEach(runs, List.of(arguments), code, files).get(0);
    }

    /** Does the same for several of our commands, which share R's time. */
    static List<Heat> coldEach(int runs, List<List<String>> commands, String code, Path... files) {
        List<IntConsumer> tasks = new ArrayList<>();
        for (List<String> arguments : commands) {
            List<String> ours = Programs.command(Programs.LAUNCHER, arguments.toArray());
            tasks.add(round -> Programs.run(Map.of(), ours));
        }
        List<String> theirs = Programs.command("Rscript", "-e", code);
        List.of(files).forEach(file -> theirs.add(file.toString()));
        tasks.add(round -> Programs.run(Map.of(), theirs));
        double[] seconds = Turns.coldSeconds(runs, tasks);
        return IntStream.range(0, commands.size())
                .mapToObj(k -> of(seconds[k], seconds[commands.size()]))
                .toList();
    }

    /** Returns their time over ours. */
    double speedUp() {
        return theirs.seconds() / ours.seconds();
    }

    /** Returns our time over theirs. */
    double slowDown() {
        return ours.seconds() / theirs.seconds();
    }

    /** Prints both times and both objectives, the latter to a number of digits. */
    void print(String method, String peer, Input input, int digits) {
        Markdown.row(
                "`" + method + "`",
                "`" + peer + "`",
                input.size(),
                ours.millis(),
                theirs.millis(),
                speedUp(),
                Markdown.digits(ours.objective(), digits),
                Markdown.digits(theirs.objective(), digits));
    }

    /** A file of n rows for p coefficients, whose last column is the response y. */
    record Input(Path file, int n, int p) {
        static Input contaminated(int n, int p) {
            return new Input(DataFiles.contaminated(n, p), n, p);
        }

        String size() {
            return Markdown.size(n, p);
        }
    }
}
