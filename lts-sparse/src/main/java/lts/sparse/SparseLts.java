package lts.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.Problem;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.SolverInfo;
import lts.search.Method;
import lts.search.Scheme;
import lts.search.SearchSolver;
import lts.search.step.Rows;

/**
 * Sparse LTS (Alfons, Croux and Gelper 2013): minimises the h least squared residuals plus h&lambda; &Sigma;
 * &nu;|&beta;|, where &nu; is a column's robust scale. The intercept is free, and p may exceed n. Stateless.
 */
public final class SparseLts extends SearchSolver {
    /** What chooses among several penalties. */
    enum Criterion {
        AUTO,
        BIC,
        CV
    }

    /** Hands the protected methods on. */
    private final class Inherited implements SharedSearch {
        @Override
        public Rows rows(Problem problem, Run run) {
            return SparseLts.this.rows(problem, run);
        }

        @Override
        public Solution run(Problem problem, Run run, Method method) {
            return search(problem, run, method);
        }
    }

    static final Parameter<double[]> LAMBDA = Parameter.numbers(
            "lambda", "the penalty, in the response's units, or several to choose from; by default a whole path");
    static final Parameter<Criterion> CRITERION = Parameter.choice(
            "criterion",
            Criterion.AUTO,
            "what chooses lambda: BIC unless another fit predicts clearly better, BIC alone, or trimmed cross-validation");
    static final Parameter<Integer> FOLDS =
            Parameter.integer("folds", 10, 2, 1000, "parts into which criterion=cv divides the rows");
    static final Parameter<Boolean> WARY =
            Parameter.flag("wary", true, "prefer a raw fit that keeps no bad leverage point to one of lower objective");

    public SparseLts() {
        super(
                SolverInfo.of("sparse-lts", "sparse-lts", "the trimmed lasso, for any number of regressors")
                        .withParameters(List.of(LAMBDA, CRITERION, FOLDS, WARY))
                        .withCertifies(Certificate.Kind.STEP_STABLE)
                        .withPriority(100)
                        .withPenalty(),
                Scheme.thorough());
    }

    /** Returns the method for the one given penalty. */
    @Override
    protected Method method(Problem problem, Settings settings) {
        double[] lambdas = lambdas(problem, settings);
        return FixedPenalty.of(rows(problem, settings.start()), lambdas[0]);
    }

    @Override
    public Solution solve(Problem problem, Settings settings) {
        info().check(settings);
        double[] lambdas = lambdas(problem, settings);
        Run run = settings.start();
        Solution solution;
        if (settings.warmStart().isEmpty()) {
            PenaltyChoice choice = new PenaltyChoice(problem, run, inherited(), lambdas);
            solution = lambdas.length == 1 ? choice.only() : choice.best();
        } else if (lambdas.length == 1) {
            Rows rows = rows(problem, run);
            solution = new FinalSearch(problem, run, inherited(), rows, FixedPenalty.of(rows, lambdas[0]))
                    .from(settings.warmStart().get());
        } else {
            throw new BadInputException("a warm start is a fit at one penalty; set lambda to that");
        }
        Certificate claim = solution.certificate();
        return solution.withCertificate(claim.withStoppedEarly(claim.stoppedEarly() || run.wasStopped()));
    }

    SharedSearch inherited() {
        return new Inherited();
    }

    /** There is an objective only where one &lambda; is given. */
    @Override
    public OptionalDouble objective(Problem problem, Settings settings, double[] coefficients) {
        return lambdas(problem, settings).length == 1
                ? OptionalDouble.of(method(problem, settings)
                        .steps(rows(problem, settings.start()))
                        .cost(coefficients))
                : OptionalDouble.empty();
    }

    /** Returns the given penalties, distinct and falling. */
    private static double[] lambdas(Problem problem, Settings settings) {
        double[] lambdas = Arrays.stream(settings.get(LAMBDA))
                .map(lambda -> -Math.abs(lambda))
                .sorted()
                .distinct()
                .map(Math::abs)
                .toArray();
        for (double lambda : settings.get(LAMBDA)) {
            if (lambda < 0) {
                throw new BadInputException("parameter 'lambda' cannot be negative, but is " + lambda);
            }
            if (lambda == 0 && problem.p() >= problem.h()) {
                throw new BadInputException("with lambda=0, " + problem.p() + " coefficients would fit any "
                        + problem.h() + " rows exactly; give a positive lambda, or none to have it chosen");
            }
        }
        return lambdas;
    }
}
