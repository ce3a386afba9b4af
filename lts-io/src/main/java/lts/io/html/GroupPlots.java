package lts.io.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import lts.model.Coefficient;
import lts.model.GroupedFit;
import lts.model.text.Words;

/** The plots that compare groups: one for each coefficient, with its estimate and interval in each group. */
public final class GroupPlots {

    /** More coefficients, or more groups on one axis, would not be read; the table has them all. */
    private static final int MOST_PLOTS = 8;

    private static final int MOST_GROUPS = 1000;

    private GroupPlots() {}

    public static List<Plot> of(GroupedFit groups) {
        List<String> names = groups.fits().keySet().stream().limit(MOST_GROUPS).toList();
        // For each coefficient, its value by the group's place.
        Map<String, Map<Integer, Coefficient>> all = new LinkedHashMap<>();
        for (int place = 0; place < names.size(); place++) {
            for (Coefficient c :
                    Objects.requireNonNull(groups.fits().get(names.get(place))).coefficients()) {
                if (!c.isAliased() && (all.size() < MOST_PLOTS || all.containsKey(c.name()))) {
                    all.computeIfAbsent(c.name(), name -> new LinkedHashMap<>()).put(place, c);
                }
            }
        }
        String note = "Each group's estimate with its 95% interval."
                + (names.size() < groups.fits().size() ? " The first " + names.size() + " groups are drawn." : "");
        Plot.Axis axis = new Plot.Axis(
                groups.column(), false, names.stream().map(Words::shortened).toList());
        List<Plot> plots = new ArrayList<>();
        all.forEach((name, byPlace) -> {
            if (groups.fits().values().iterator().next().isCurve()) {
                plots.add(ofParameter(name, byPlace, axis, note));
                return;
            }
            Series estimates = new Series(
                    "estimate",
                    byPlace.keySet().stream().mapToDouble(place -> place + 1).toArray(),
                    byPlace.values().stream().mapToDouble(Coefficient::estimate).toArray(),
                    byPlace.keySet().stream().map(axis.categories()::get).toList(),
                    List.of(),
                    byPlace.values().stream().mapToDouble(c -> c.margin(0.95)).toArray());
            plots.add(new Plot(
                    name + " by " + groups.column(),
                    note,
                    axis,
                    Plot.Axis.of(name),
                    List.of(estimates),
                    new double[0],
                    new double[0]));
        });
        return plots;
    }

    /** A curve's intervals need not be symmetric, and a parameter such as ec50 may span decades. */
    private static Plot ofParameter(String name, Map<Integer, Coefficient> byPlace, Plot.Axis groups, String note) {
        Map<Integer, Coefficient> known = new LinkedHashMap<>(byPlace);
        known.values()
                .removeIf(c ->
                        !Double.isFinite(c.upper(0.95) - c.lower(0.95)) || (c.isProfiled(0.95) && c.lower(0.95) == 0));
        Optional<Decades> decades = Decades.of(
                known.values().stream()
                        .flatMapToDouble(c -> DoubleStream.of(c.lower(0.95), c.upper(0.95)))
                        .toArray(),
                2);
        DoubleUnaryOperator place =
                value -> decades.map(logs -> logs.place(value)).orElse(value);
        Function<ToDoubleFunction<Coefficient>, double[]> each =
                value -> known.values().stream().mapToDouble(value).map(place).toArray();
        double[] middles = each.apply(c -> c.lower(0.95));
        double[] margins = each.apply(c -> c.upper(0.95));
        Arrays.setAll(margins, k -> (margins[k] - middles[k]) / 2);
        Arrays.setAll(middles, k -> middles[k] + margins[k]);
        double[] x = known.keySet().stream().mapToDouble(k -> k + 1).toArray();
        List<String> names =
                known.keySet().stream().map(groups.categories()::get).toList();
        int open = byPlace.size() - known.size();
        return new Plot(
                name + " by " + groups.name(),
                note + (open == 0 ? "" : " Left out: " + Words.count(open, "group") + " without a closed one."),
                groups,
                decades.map(logs -> logs.axis(name)).orElse(Plot.Axis.of(name)),
                List.of(
                        new Series("interval", x, middles, names, List.of(), margins),
                        new Series("estimate", x, each.apply(Coefficient::estimate), names, List.of(), new double[0])),
                new double[0],
                new double[0]);
    }
}
