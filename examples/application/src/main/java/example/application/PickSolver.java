package example.application;

import java.time.Duration;
import java.util.Comparator;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import lts.api.Certificate;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.Solver;
import lts.api.Solvers;

/** Picks a solver at run time, shows its progress, and cancels it. */
public final class PickSolver {
    private PickSolver() {}

    /** Takes a solver's id; without one, it picks a solver that can prove its answer. */
    public static void main(String[] args) {
        Solvers solvers = Solvers.installed();
        Solver solver = args.length > 0
                ? solvers.get(args[0])
                : solvers.all().stream()
                        .filter(each -> each.info().estimator().equals("lts"))
                        .filter(each -> each.info().certifies() == Certificate.Kind.OPTIMAL)
                        .max(Comparator.comparingInt(each -> each.info().priority()))
                        .orElseThrow();
        System.out.println("solver " + solver.info().id());
        show("small", solver.solve(problem(40, 1), Settings.defaults()));

        // Any thread may raise the flag: a button's, say. Here the listener does, at the first news of a fit.
        AtomicBoolean cancelled = new AtomicBoolean();
        Settings settings = Settings.defaults()
                .withTimeLimit(Duration.ofMinutes(10))
                .withCancellation(cancelled::get)
                .withListener(progress -> {
                    System.out.println("progress: " + progress.stage() + ", objective " + progress.objective());
                    cancelled.compareAndSet(false, Double.isFinite(progress.objective()));
                });
        show("large", solver.solve(problem(2000, 12), settings));
    }

    private static void show(String name, Solution solution) {
        Certificate certificate = solution.certificate();
        System.out.println(name + ": slope " + Math.round(solution.coefficients()[1]) + ", "
                + certificate.kind().id() + (certificate.stoppedEarly() ? ", cancelled" : "") + ", kernel "
                + solution.kernel());
    }

    /** The first slope is 2, and every fourth row is far off. */
    private static Problem problem(int n, int regressors) {
        Random random = new Random(1);
        double[][] x = new double[n][regressors];
        double[] y = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < regressors; j++) {
                x[i][j] = random.nextGaussian();
            }
            y[i] = i % 4 == 0 ? 50 : 2 * x[i][0] + 0.1 * random.nextGaussian();
        }
        return Problem.of(x, y);
    }
}
