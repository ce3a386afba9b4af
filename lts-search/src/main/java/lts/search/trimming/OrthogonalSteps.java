package lts.search.trimming;

import java.util.Optional;
import lts.linalg.factor.Qr;
import lts.linalg.kernel.Kernels;
import lts.search.descent.Descent;
import lts.search.residuals.Refiner;
import lts.search.residuals.Residuals;
import org.jspecify.annotations.Nullable;

/**
 * The C-step by an orthogonal factorisation, for the fits that are reported. It solves for the change from the residuals,
 * which is also a step of iterative refinement.
 */
public final class OrthogonalSteps implements Descent.Method {
    private final Residuals residuals;
    private final long h;
    private @Nullable Qr factor;

    OrthogonalSteps(Residuals residuals, long h) {
        this.residuals = residuals;
        this.h = h;
    }

    /** Returns the refiner of LTS. */
    public static Refiner refiner(long h, int mostSteps, double tolerance) {
        return new Refiner() {
            @Override
            public Refined refine(Residuals residuals, double[] start) {
                OrthogonalSteps steps = new OrthogonalSteps(residuals, h);
                Descent.End end = new Descent(mostSteps, true, tolerance / Descent.LONGEST, () -> false)
                        .from(steps, start, steps.cost(start));
                return new Refined(end.point(), end.cost(), Math.sqrt(end.cost() / (double) h), end.converged());
            }

            @Override
            public double objective(double cost, double unit) {
                return cost * unit * unit;
            }
        };
    }

    @Override
    public double cost(double[] point) {
        residuals.moveTo(point);
        return residuals.trim(h);
    }

    @Override
    public double[] step(double[] point) {
        factor = residuals.keptFactor();
        double[] next = factor.leastSquares();
        Kernels.scalar().addScaled(1, point, 0, next, 0, next.length);
        return next;
    }

    /** Returns the factor of the last step, if there was one. */
    Optional<Qr> factor() {
        return Optional.ofNullable(factor);
    }
}
