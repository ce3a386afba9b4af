package lts.io.html;

import static lts.io.html.Estimates.LEVEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lts.model.Fit;
import lts.model.GroupedFit;
import lts.model.text.Words;

/** Forest plots: for each coefficient, a line for each group with its name, estimate and interval. */
final class GroupPlots {
    /** More coefficients would not be read; the table has them. */
    private static final int MOST_COEFFICIENTS = 8;

    /** The lines that fit on a printed page. More groups get several plots, on one scale. */
    private static final int PER_PLOT = 48;

    private static final double[] NONE = {};

    /** A group's line. Its values are the estimate and the ends of the interval, or none if that is not closed. */
    private record Line(String group, boolean inDoubt, double[] values) {
        static Line of(String group, Fit fit, String name) {
            return new Line(
                    Words.shortened(group),
                    Doubts.of(fit).exist(),
                    GroupTable.coefficient(fit, name)
                            .filter(c -> !c.isAliased() && !(c.isProfiled(LEVEL) && c.lower(LEVEL) == 0))
                            .map(c -> fit.isCurve() || Double.isFinite(c.margin(LEVEL))
                                    ? new double[] {c.estimate(), c.lower(LEVEL), c.upper(LEVEL)}
                                    : new double[] {c.estimate(), c.estimate(), c.estimate()})
                            .filter(values -> Arrays.stream(values).allMatch(Double::isFinite))
                            .orElse(NONE));
        }

        Line at(DoubleUnaryOperator place) {
            return new Line(group, inDoubt, Arrays.stream(values).map(place).toArray());
        }
    }

    private GroupPlots() {}

    /** Returns the plots of some of the groups. */
    static List<Figure> of(GroupedFit groups, Map<String, Fit> shown) {
        Fit first = shown.values().iterator().next();
        Caption caption = new Caption("", Caption.origin(first));
        List<Figure> figures = new ArrayList<>();
        for (String name : GroupTable.coefficients(groups).stream()
                .limit(MOST_COEFFICIENTS)
                .toList()) {
            List<Line> raw = shown.entrySet().stream()
                    .map(group -> Line.of(group.getKey(), group.getValue(), name))
                    .toList();
            // A parameter such as ec50 may span decades.
            Optional<Decades> decades = first.isCurve()
                    ? Decades.of(
                            DoubleStream.concat(values(raw, false), values(raw, true))
                                    .toArray(),
                            2)
                    : Optional.empty();
            List<Line> lines = decades.map(logs ->
                            raw.stream().map(line -> line.at(logs::place)).toList())
                    .orElse(raw);
            AxisLimits xs = AxisLimits.of(values(lines, false), values(lines, true));
            Plot.Axis axis = decades.map(logs -> logs.axis(name)).orElse(Plot.Axis.of(name));
            int size = (int) Math.ceil(lines.size() / Math.ceil((double) lines.size() / PER_PLOT));
            for (int from = 0; from < lines.size() && !Double.isNaN(xs.low()); from += size) {
                List<Line> part = lines.subList(from, Math.min(lines.size(), from + size));
                String title = name + " by " + groups.column()
                        + (lines.size() > PER_PLOT ? ", " + (from + 1) + " to " + (from + part.size()) : "");
                figures.add(new Figure(
                        plot(title, axis, groups.column(), part), caption, xs, new AxisLimits(1, part.size())));
            }
        }
        return figures;
    }

    private static DoubleStream values(List<Line> lines, boolean inDoubt) {
        return lines.stream()
                .filter(line -> line.inDoubt == inDoubt)
                .flatMapToDouble(line -> Arrays.stream(line.values));
    }

    private static Plot plot(String title, Plot.Axis axis, String column, List<Line> lines) {
        List<Series> series = new ArrayList<>();
        int[] drawn = IntStream.range(0, lines.size())
                .filter(k -> lines.get(k).values.length > 0)
                .toArray();
        for (boolean inDoubt : List.of(false, true)) {
            int[] own = Arrays.stream(drawn)
                    .filter(k -> lines.get(k).inDoubt == inDoubt)
                    .toArray();
            if (own.length > 0) {
                series.add(new Series(
                        inDoubt ? "in doubt" : "estimate",
                        Arrays.stream(own)
                                .mapToDouble(k -> lines.get(k).values[0])
                                .toArray(),
                        Arrays.stream(own).mapToDouble(k -> k + 1).toArray(),
                        Arrays.stream(own).mapToObj(k -> lines.get(k).group).toList(),
                        List.of(),
                        NONE));
            }
        }
        series.add(Series.line(
                "interval",
                Arrays.stream(drawn)
                        .boxed()
                        .flatMapToDouble(k -> Arrays.stream(lines.get(k).values, 1, 3))
                        .toArray(),
                Arrays.stream(drawn)
                        .boxed()
                        .flatMapToDouble(k -> DoubleStream.of(k + 1, k + 1))
                        .toArray()));
        List<String> open = lines.stream()
                .filter(line -> line.values.length == 0)
                .map(Line::group)
                .toList();
        return new Plot(
                title,
                "Each group's estimate with its 95% interval."
                        + (open.isEmpty() ? "" : " Without a closed one: " + Words.list(open) + "."),
                axis,
                new Plot.Axis(
                        column,
                        false,
                        lines.stream().map(Line::group).toList(),
                        lines.stream().map(Line::inDoubt).toList(),
                        null),
                series,
                NONE,
                NONE);
    }
}
