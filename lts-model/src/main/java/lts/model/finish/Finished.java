package lts.model.finish;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lts.api.CurveShape;
import lts.api.Notice;
import lts.linalg.data.Rounding;
import lts.linalg.factor.Qr;
import lts.model.anomaly.OutlierIteration;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Design;
import lts.model.design.Observations;
import lts.model.request.Admission;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.solve.Solved;
import lts.model.statistics.Consistency;
import lts.model.statistics.Lazy;
import lts.model.statistics.LeastSquares;
import lts.model.statistics.NonlinearRows;
import lts.model.statistics.Window;

/**
 * The final estimate. The arrays have an entry for each of the problem's rows, followed by padding, and are never changed.
 *
 * @param accepted 1 for the rows that are not outliers, and 0 for those that are
 * @param weights how much each row counts in the estimate: from 0 to 1, over the square of any spread that it allows for
 * @param effects those of each absorbed factor's levels
 * @param isAuto whether the estimate is the outlier test's own fit
 */
public record Finished(
        Solved solved,
        double[] coefficients,
        double[][] effects,
        double rawScale,
        double scale,
        double[] residuals,
        double[] accepted,
        double[] weights,
        Lazy<OutlierTest> outlierTest,
        boolean isAuto,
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
        Lazy<OutlierTest> outlierTest = new Lazy<>(
                rows,
                () -> OutlierIteration.of(solved.design(), rows, coefficients, residuals, accepted, scale, false));
        return new Finished(
                solved,
                coefficients,
                solved.effects(),
                rawScale,
                scale,
                residuals,
                accepted,
                untrimmed ? rows.ones() : accepted,
                outlierTest,
                false,
                notices);
    }

    Finished withWeights(double[] own) {
        return new Finished(
                solved, coefficients, effects, rawScale, scale, residuals, accepted, own, outlierTest, isAuto, notices);
    }

    public Design design() {
        return solved.design();
    }

    public LeastSquares rows() {
        return solved.rows();
    }

    /** Returns the request with the estimator {@code auto} in place of this one, if that would be admitted. */
    public Optional<Request> byAuto() {
        return Optional.of(design().request().with(Choice.ESTIMATOR, Request.AUTO))
                .filter(request -> Admission.allows(request, solved.solver()));
    }

    /** Returns true if most rows lie on the fit to within rounding. */
    public boolean isExact() {
        return scale == 0;
    }

    /** Returns the curve's shape, if it is one. */
    public Optional<CurveShape> shape() {
        return rows().nonlinear().flatMap(NonlinearRows::shape);
    }

    /** Returns the multiple of the scale that the estimate takes a row's spread to be. */
    public double spread(int row) {
        return isAuto ? outlierTest.get().spread().at(row) : 1;
    }

    /** Returns the triangular factor of the weighted regressors. Its last column is that of any response. */
    public Qr factor() {
        return isTestsOwn() ? outlierTest.get().fitLeverages().factor() : rows().factorOnce(weights);
    }

    /** Returns each weighted row's x&prime;(X&prime;WX)<sup>&minus;1</sup>x, in an array that must not be changed. */
    public double[] leverages() {
        return isTestsOwn() ? outlierTest.get().fitLeverages().values() : rows().leverages(factor());
    }

    private boolean isTestsOwn() {
        return isAuto && outlierTest.get().rows() == rows();
    }

    /** Returns the number of the residuals within a limit, and their sum of squares. */
    public Window within(double limit) {
        return rows().within(residuals, limit);
    }

    /** Returns 0 for the rows that the summary calls wrong, which for {@code auto} are only the anomalies, and otherwise 1. */
    public double[] kept() {
        if (!isAuto) {
            return accepted;
        }
        return outlierTest.get().spread().isEqual()
                ? weights
                : Arrays.stream(weights).map(Math::signum).toArray();
    }

    /** Returns those rows in the table. */
    public int[] setAside() {
        return isAuto
                ? design().rows().inTable(outlierTest.get().anomalies().stream().toArray())
                : outliers();
    }

    /** Returns the outliers, as rows of the table. */
    public int[] outliers() {
        return design().rows()
                .inTable(IntStream.range(0, design().n())
                        .filter(i -> accepted[i] == 0)
                        .toArray());
    }

    /** Returns a row's fitted value, in the response's units. */
    public double fitted(int row) {
        Design design = design();
        double levels = 0;
        for (int f = 0; f < effects.length; f++) {
            levels += effects[f][design.kind().absorbed().get(f).codes()[row]];
        }
        return design.family()
                .mean(rows().fitted(row, coefficients) / design.data().rootWeight(row)
                        + design.data().offset(row)
                        + levels);
    }

    /** Returns the fitted value of each of the table's rows, with NaN for the dropped ones. */
    public double[] fittedInTable() {
        return design().rows().spread(this::fitted);
    }

    /** Returns the residuals likewise, in the response's units. */
    public double[] residualsInTable() {
        Observations data = design().data();
        return data.rows()
                .spread(i -> data.family()
                        .residual(
                                residuals[i] / data.rootWeight(i),
                                data.observed().get(i),
                                () -> fitted(i)));
    }

    /** Returns the residuals over their standard deviations likewise; in an exact fit, 0 or infinite. */
    public double[] standardisedInTable() {
        return design().rows().spread(i -> isExact() && accepted[i] > 0 ? 0 : residuals[i] / (scale * spread(i)));
    }

    /** Returns the degrees of freedom of the residuals, to which the anomalies of <code>auto</code> add none. */
    public int degreesOfFreedom() {
        return isAuto ? outlierTest.get().degreesOfFreedom() : design().degreesOfFreedom();
    }
}
