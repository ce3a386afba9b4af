package lts.model.formula;

import java.util.Arrays;
import java.util.List;
import lts.api.BadInputException;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * R's {@code bs} or, if {@code natural}, its {@code ns}.
 *
 * @param df the number of columns, or 0 for the fewest; given knots win over it
 * @param knots the inner knots, or null for quantiles of the values within the boundary
 * @param boundary the two boundary knots, or null for the least and the greatest value
 */
public record Spline(
        String label,
        Expression argument,
        boolean natural,
        int degree,
        boolean intercept,
        int df,
        @Nullable Expression knots,
        @Nullable Expression boundary)
        implements Expression.Term {
    /** The columns are dense, and are made before the fit counts its coefficients. */
    private static final int MOST_KNOTS = 1000;

    static Expression of(Arguments call, boolean natural) {
        Spline spline = new Spline(
                call.label(),
                call.number("x"),
                natural,
                call.whole("degree", 3, Functions.HIGHEST_DEGREE),
                call.flag("intercept", false),
                call.whole("df", 0, MOST_KNOTS),
                call.optional("knots"),
                call.optional("Boundary.knots"));
        if (spline.knots == null && spline.df > 0 && spline.df < spline.fewestColumns()) {
            throw call.error(
                    "needs a df of at least " + spline.fewestColumns() + (natural ? "" : ", or a lower degree"));
        }
        return spline;
    }

    private int fewestColumns() {
        return (natural ? 1 : degree) + (intercept ? 1 : 0);
    }

    @Override
    public List<Expression> parts() {
        return Arguments.present(argument, knots, boundary);
    }

    /** Returns the knots in rising order, from one boundary to the other. */
    public double[] allKnots(Data data) {
        double[] given = knots == null ? new double[0] : sorted(knots, data);
        if (given.length > MOST_KNOTS) {
            throw new BadInputException(Words.shortened(label) + " has more than " + MOST_KNOTS + " knots");
        }
        int inner = knots != null ? given.length : Math.max(0, df - fewestColumns());
        double[] all = boundary != null && inner == given.length
                ? learn(data, given, inner)
                : data.learnt(label, inner + 2, () -> learn(data, given, inner));
        check(all);
        return all;
    }

    private static double[] sorted(Expression list, Data data) {
        return Arrays.stream(Item.numbers(list, data)).sorted().toArray();
    }

    private double[] learn(Data data, double[] given, int inner) {
        double[] ends = boundary == null ? data.sample(argument) : sorted(boundary, data);
        if (boundary != null && ends.length != 2) {
            throw new BadInputException(label + " needs two Boundary.knots, as in c(0, 10)");
        }
        double[] all = new double[inner + 2];
        all[0] = ends[0];
        all[inner + 1] = ends[ends.length - 1];
        System.arraycopy(given, 0, all, 1, given.length);
        if (inner > given.length) {
            double[] within = boundary == null
                    ? ends
                    : Arrays.stream(data.sample(argument))
                            .filter(x -> x >= ends[0] && x <= ends[1])
                            .toArray();
            if (within.length == 0) {
                throw new BadInputException(label + " has no value between its Boundary.knots");
            }
            double[] probabilities = Sequence.evenly(0, 1, inner + 2);
            for (int k = 1; k <= inner; k++) {
                // Rounding must not put two knots out of order.
                all[k] = Math.max(all[k - 1], Statistic.quantile(within, probabilities[k]));
            }
        }
        check(all);
        return all;
    }

    private void check(double[] all) {
        double lower = all[0];
        double upper = all[all.length - 1];
        if (!(lower < upper && Double.isFinite(upper - lower))) {
            throw new BadInputException(label + " needs "
                    + (boundary == null
                            ? "different values of " + argument.label()
                            : "two different, finite Boundary.knots"));
        }
        for (int k = 1; k < all.length - 1; k++) {
            if (all[k] <= lower || all[k] >= upper || all[k] < all[k - 1]) {
                throw new BadInputException(
                        label + " has a knot at " + Words.number(all[k]) + ", which must lie between "
                                + Words.number(lower) + " and " + Words.number(upper)
                                + (knots != null
                                        ? "; move it, or give other Boundary.knots"
                                        : "; too many rows share that value of " + argument.label()
                                                + ", so lower df, or give knots = c(...)"));
            }
        }
    }
}
