package lts.model.finish;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.api.Estimate;
import lts.api.MStep;
import lts.api.Notice;
import lts.linalg.data.Rounding;
import lts.linalg.data.Sweep;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;
import lts.model.design.Absorbed;
import lts.model.design.Design;
import lts.model.solve.Solved;
import lts.model.statistics.Consistency;
import lts.model.statistics.LeastSquares;
import lts.model.statistics.Window;

/**
 * The final estimate. The arrays have an entry for each of the problem's rows, followed by padding, and are never changed.
 *
 * @param accepted 1 for the rows that are not outliers, and 0 for those that are
 * @param weights how much each row counts in the estimate, from 0 to 1
 */
public record Finished(
        Solved solved,
        double[] coefficients,
        double rawScale,
        double scale,
        double[] residuals,
        double[] accepted,
        double[] weights,
        List<Notice> notices) {
    /** Accepts the rows within the cutoff or, at scale 0, those that the fit passes through, and gives them the weight 1. */
    static Finished of(
            Solved solved,
            double[] coefficients,
            double rawScale,
            double scale,
            double[] residuals,
            List<Notice> notices) {
        LeastSquares rows = solved.rows();
        int n = rows.problem().n();
        double[] accepted = rows.newColumn();
        if (scale > 0) {
            rows.sweep().trim(residuals, n, Consistency.CUTOFF * scale, accepted);
        } else {
            Rounding rounding = rows.rounding(
                    coefficients, residuals, Math.min(rows.problem().h(), n / 2 + 1));
            for (int i = 0; i < n; i++) {
                accepted[i] = rounding.isZero(i) ? 1 : 0;
            }
        }
        boolean untrimmed =
                rows.problem().h() == n && solved.solution().estimate().isEmpty();
        return new Finished(
                solved,
                coefficients,
                rawScale,
                scale,
                residuals,
                accepted,
                untrimmed ? rows.ones() : accepted,
                notices);
    }

    Finished withWeights(double[] own) {
        return new Finished(solved, coefficients, rawScale, scale, residuals, accepted, own, notices);
    }

    public Design design() {
        return solved.design();
    }

    public LeastSquares rows() {
        return solved.rows();
    }

    /** Returns the triangular factor of the weighted rows. */
    public Qr factor() {
        return rows().factorOnce(weights);
    }

    /** Returns the M-step that gave the coefficients, if one did. */
    public Optional<MStep> mStep() {
        return solved.solution().estimate().flatMap(Estimate::mStep);
    }

    /** Returns the number of the residuals within a limit, and their sum of squares. */
    public Window within(double limit) {
        Sweep sweep = rows().sweep();
        return new Window(
                sweep.count(residuals, design().n(), limit),
                sweep.trim(residuals, design().n(), limit, rows().newColumn()));
    }

    /** Returns the outliers, as rows of the table. */
    public int[] outliers() {
        return design().rows()
                .inTable(IntStream.range(0, design().n())
                        .filter(i -> accepted[i] == 0)
                        .toArray());
    }

    /** Returns each row's fitted value, in the response's units. */
    public double[] fitted() {
        Design design = design();
        double[] sums = new double[design.n()];
        double[] column = new double[sums.length];
        for (int j = 0; j < coefficients.length; j++) {
            rows().problem().copy(j, 0, sums.length, column, 0);
            Kernels.scalar().addScaled(coefficients[j], column, 0, sums, 0, sums.length);
        }
        double[] effects = Absorbed.sums(design.structure().absorbed(), solved.effects(), sums.length);
        Arrays.setAll(
                sums, i -> sums[i] / design.data().rootWeight(i) + design.data().offset(i) + effects[i]);
        return sums;
    }
}
