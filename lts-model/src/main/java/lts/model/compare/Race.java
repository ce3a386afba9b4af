package lts.model.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import lts.api.BadInputException;
import lts.api.SolverInfo;
import lts.model.design.Design;
import lts.model.pipeline.Pipeline;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.solve.Solved;
import lts.model.table.Table;

/** One solver's last answer in a comparison, and the median time of the later half of its runs. */
public record Race(Solved solved, double seconds) {
    private static final int MOST_REPEATS = 1_000_000;

    /** Runs each solver several times, with those of the set parameters that it declares. */
    public static List<Race> run(Request request, Table table, String formula, List<String> solverIds, int repeats) {
        if (repeats < 1 || repeats > MOST_REPEATS) {
            throw new BadInputException("the number of repeats must be from 1 to " + MOST_REPEATS + ", not " + repeats);
        }
        Set<String> known = new TreeSet<>();
        List<Pipeline> pipelines = new ArrayList<>();
        for (String id : solverIds) {
            SolverInfo info = request.solvers().get(id).info();
            info.parameters().forEach(parameter -> known.add(parameter.name()));
            pipelines.add(Pipeline.admit(
                    request.with(Choice.SOLVER, id).with(request.settings().onlyFor(info))));
        }
        for (String name : request.settings().parameters().keySet()) {
            if (!known.contains(name)) {
                throw BadInputException.unknown("parameter", name, known);
            }
        }
        List<Race> laps = pipelines.stream()
                .map(pipeline -> time(pipeline, pipeline.design(table, formula), repeats))
                .toList();
        if ((request.has(Choice.H) || request.has(Choice.ALPHA))
                && laps.stream().allMatch(lap -> lap.solved.trimsNothing())) {
            throw new BadInputException(
                    "none of these solvers trims rows, so h and alpha have no effect; leave them out");
        }
        return laps;
    }

    private static Race time(Pipeline pipeline, Design design, int repeats) {
        List<Double> seconds = new ArrayList<>();
        Solved solved;
        do {
            long began = System.nanoTime();
            solved = pipeline.finish(design).solved();
            seconds.add((System.nanoTime() - began) / 1e9);
        } while (seconds.size() < repeats
                && !pipeline.request().settings().start().shouldStop());
        List<Double> later = seconds.subList(seconds.size() / 2, seconds.size());
        later.sort(null);
        return new Race(solved, (later.get(later.size() / 2) + later.get((later.size() - 1) / 2)) / 2);
    }
}
