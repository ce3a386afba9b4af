package lts.bench.race;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lts.bench.measure.Markdown;
import lts.bench.measure.Measurement;
import lts.bench.measure.Programs;
import lts.bench.measure.WarmTimer;
import lts.bench.race.Heat.Input;
import picocli.CommandLine.Command;

/** The defaults on data that analysts fit, whose minima differ more than those of synthetic data do. */
@Command(name = "real", description = "Race the default LTS, MM and regress against robustbase on public data, warm.")
public final class RealRace implements Runnable {
    @Override
    public void run() {
        List<Input> inputs = Programs.r("real.R", Programs.scratch(""))
                .lines()
                .map(line -> line.split(" ", -1))
                .map(set -> new Input(
                        Programs.scratch(set[0] + ".csv"), Integer.parseInt(set[1]), Integer.parseInt(set[2])))
                .toList();
        List<List<Heat>> races = List.of(Heat.warm("lts", "ltsReg", inputs), Heat.warm("mm", "lmrob", inputs));
        List<Measurement> answers =
                WarmTimer.of("regress", inputs.stream().map(Input::file).toList());
        List<Heat> regress = IntStream.range(0, inputs.size())
                .mapToObj(k -> new Heat(answers.get(k), races.get(1).get(k).theirs()))
                .toList();
        Markdown.header(
                "data",
                "size",
                "`lts` ms",
                "`ltsReg` / ours",
                "our objective / R's",
                "`mm` ms",
                "`lmrob` / ours",
                "our objective / R's",
                "`regress` ms",
                "`lmrob` / ours");
        for (int k = 0; k < inputs.size(); k++) {
            Input input = inputs.get(k);
            List<Object> cells = new ArrayList<>(
                    List.of(input.file().getFileName().toString().replace(".csv", ""), input.size()));
            for (List<Heat> race : races) {
                Heat heat = race.get(k);
                cells.addAll(List.of(
                        heat.ours().millis(),
                        heat.speedUp(),
                        Markdown.digits(heat.ours().objective() / heat.theirs().objective(), 4)));
            }
            cells.addAll(List.of(regress.get(k).ours().millis(), regress.get(k).speedUp()));
            Markdown.row(cells.toArray());
        }
        Markdown.row(
                "geometric mean",
                "",
                "",
                meanSpeedUp(races.get(0)),
                "",
                "",
                meanSpeedUp(races.get(1)),
                "",
                "",
                meanSpeedUp(regress));
    }

    private static double meanSpeedUp(List<Heat> heats) {
        return Math.exp(heats.stream()
                .mapToDouble(heat -> Math.log(heat.speedUp()))
                .average()
                .orElseThrow());
    }
}
