package lts.io.html;

import java.util.List;
import lts.model.text.Members;

/** A plot as it stands on a page: with its caption, and the limits of its axes, which several may share. */
record Figure(Plot plot, Caption caption, AxisLimits xs, AxisLimits ys) {
    /** Gives each plot limits of its own. */
    static List<Figure> of(List<Plot> plots, Caption caption) {
        return plots.stream().map(plot -> of(plot, caption)).toList();
    }

    private static Figure of(Plot plot, Caption caption) {
        Shade shade = plot.shade();
        return shade == null
                ? new Figure(
                        plot, caption, AxisLimits.of(List.of(plot), Series::x), AxisLimits.of(List.of(plot), Series::y))
                : new Figure(plot, caption, shade.xs(), shade.ys());
    }

    Members fields() {
        return plot.fields()
                .with("caption", caption.fields())
                .with("xs", xs.ends())
                .with("ys", ys.ends());
    }
}
