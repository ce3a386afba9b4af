package lts.bench.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints the tables that the docs hold. */
public final class Markdown {
    private Markdown() {}

    public static void header(String... cells) {
        System.out.println();
        row((Object[]) cells);
        System.out.println("|" + "---|".repeat(cells.length));
    }

    /** Prints a row; doubles get three significant digits. */
    public static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell -> cell instanceof Double value ? digits(value, 3) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    public static String digits(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(digits)).toPlainString()
                : "–";
    }

    public static String size(int n, int p) {
        return String.format(Locale.ROOT, "%,d×%d", n, p);
    }
}
