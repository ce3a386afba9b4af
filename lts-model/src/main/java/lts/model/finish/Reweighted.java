package lts.model.finish;

import java.util.ArrayList;
import java.util.List;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.model.design.Design;
import lts.model.solve.Solved;
import lts.model.statistics.Coverage;
import lts.model.statistics.LeastSquares;
import lts.model.statistics.Window;

/** The {@link LtsReweighting} of rows in memory. */
public final class Reweighted implements Finish {
    @Override
    public Finished of(Solved solved) {
        InMemory rows = new InMemory(solved.rows(), solved.solution().coefficients());
        List<Notice> warnings = new ArrayList<>();
        LtsReweighting scales = LtsReweighting.of(rows, scales(solved.design(), solved.coverage()), warnings);
        return Finished.of(
                solved.with(rows.rows), rows.fit, scales.rawScale(), scales.scale(), rows.residuals, warnings);
    }

    /**
     * Returns the scales that a design will have.
     *
     * @throws BadInputException if it has too few rows for them
     */
    public static TrimmedScales scales(Design design, Coverage coverage) {
        return new TrimmedScales(
                design.n(), design.p(), coverage.h(), design.formula().intercept(), coverage.alpha());
    }

    private static final class InMemory implements LtsReweighting.Rows {
        private LeastSquares rows;
        private final int n;
        private final double[] residuals;
        private final double[] kept;
        private double[] fit;

        InMemory(LeastSquares rows, double[] raw) {
            this.rows = rows;
            this.n = rows.problem().n();
            this.residuals = rows.newColumn();
            this.kept = rows.newColumn();
            this.fit = raw;
            rows.residuals(raw, residuals);
        }

        @Override
        public double trimmedSquares() {
            return rows.sweep().newSelection().trim(residuals, n, rows.problem().h(), kept);
        }

        @Override
        public boolean isExact(Window best) {
            return rows.rounding(fit, residuals, (int) best.count()).isExactFit();
        }

        @Override
        public Window refit(double limit) {
            rows.sweep().trim(residuals, n, limit, kept);
            LeastSquares.Refit refit = rows.refit(fit, residuals, kept);
            rows = refit.rows();
            fit = refit.coefficients();
            return new Window(n - rows.sweep().count(kept, n, 0), rows.sumOfSquares(residuals, kept));
        }
    }
}
