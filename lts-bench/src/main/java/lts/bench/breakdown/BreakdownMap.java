package lts.bench.breakdown;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import lts.testkit.Outliers;

/** Draws the map: a grid for each method, with a row for each kind of outlier and a column for each size. */
final class BreakdownMap {
    private static final int CELL_WIDTH = 40;
    private static final int CELL_HEIGHT = 22;
    private static final int MARGIN = 104;
    private static final int GAP = 24;
    private static final int HEADING = 48;
    private static final int ACROSS = 4;

    /** For 0, 10, 20, 30 and 40 per cent: from orange to blue, which stay apart for the colour-blind. */
    private static final List<String> COLOURS = List.of("#f08c50", "#fbc9a2", "#f2f0ec", "#bcd9ec", "#74b0d8");

    private BreakdownMap() {}

    static String label(Outliers kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    static String svg(Map<String, int[][]> map) {
        int width = Breakdown.SIZES.length * CELL_WIDTH + GAP;
        int height = Outliers.values().length * CELL_HEIGHT + HEADING + GAP / 2;
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'>\n<rect width='100%%' height='100%%' fill='white'/>\n",
                MARGIN + ACROSS * width,
                (map.size() + ACROSS - 1) / ACROSS * height));
        int panel = 0;
        for (Map.Entry<String, int[][]> method : map.entrySet()) {
            int top = panel / ACROSS * height + HEADING;
            grid(svg, method.getKey(), method.getValue(), MARGIN + panel % ACROSS * width, top);
            if (panel++ % ACROSS == 0) {
                text(svg, MARGIN - 8, top - 6, "end", "coefficients");
                int y = top - 6;
                for (Outliers kind : Outliers.values()) {
                    y += CELL_HEIGHT;
                    text(svg, MARGIN - 8, y, "end", label(kind));
                }
            }
        }
        return svg.append("</svg>\n").toString();
    }

    private static void grid(StringBuilder svg, String title, int[][] cells, int left, int top) {
        text(
                svg,
                left + Breakdown.SIZES.length * CELL_WIDTH / 2,
                top - HEADING / 2 - 2,
                "middle",
                "<tspan font-weight='bold'>" + title + "</tspan>");
        for (int column = 0; column < Breakdown.SIZES.length; column++) {
            int x = left + column * CELL_WIDTH;
            text(svg, x + CELL_WIDTH / 2, top - 6, "middle", Integer.toString(Breakdown.SIZES[column]));
            for (int row = 0; row < cells.length; row++) {
                int y = top + row * CELL_HEIGHT;
                int percent = cells[row][column];
                svg.append(String.format(
                        Locale.ROOT,
                        "<rect x='%d' y='%d' width='%d' height='%d' fill='%s' stroke='white'/>",
                        x,
                        y,
                        CELL_WIDTH,
                        CELL_HEIGHT,
                        COLOURS.get(percent / 10)));
                text(
                        svg,
                        x + CELL_WIDTH / 2,
                        y + CELL_HEIGHT - 6,
                        "middle",
                        percent == 0 ? "&lt;10" : Integer.toString(percent));
            }
        }
    }

    private static void text(StringBuilder svg, int x, int y, String anchor, String text) {
        svg.append(String.format(Locale.ROOT, "<text x='%d' y='%d' text-anchor='%s'>%s</text>\n", x, y, anchor, text));
    }
}
