package lts.io.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
}
