package lts.scale;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Factors;
import lts.api.Parameter;
import lts.api.Problem;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.api.SolverInfo;
import lts.api.Trait;
import lts.scale.absorb.AbsorbedFit;
import lts.scale.search.Iteration;
import lts.scale.search.ReweightingSteps;
import lts.scale.search.ScaleResult;
import lts.scale.search.SurrealSteps;
import lts.scale.steps.Estimator;
import lts.scale.steps.ScaleRefiner;
import lts.search.Method;
import lts.search.Scheme;
import lts.search.SearchSolver;
import lts.search.regression.DenseRows;
import lts.search.regression.Regression;
import lts.search.residuals.Refiner;
import lts.search.step.Candidate;
import lts.search.step.Rows;
import lts.search.step.Steps;

/** The solvers for S, tau, MM and SMDM: the shared search with reweighting steps. Stateless. */
public abstract class ScaleSolver extends SearchSolver implements Refiner.Source {
    /** The published schemes: 500 starts with one or two steps, the five best refined, and groups for large data. */
    private static final Scheme FAST_S = Scheme.of(500, 1, 5).withGroups(4, 500);

    private static final Scheme FAST_TAU = Scheme.of(500, 2, 5).withGroups(4, 500);
    private static final Parameter<Integer> SEGMENT_POINTS = Parameter.integer(
            "segment-points",
            3,
            0,
            50,
            "points tried between each elemental fit and the best, each half as far from the best");

    /** With absorbed factors, the second search only backs up the first, and has a fifth of the usual starts. */
    private static final int SECOND_STARTS = 100;

    private final Estimator.Kind kind;

    private ScaleSolver(
            String id, Estimator.Kind kind, Scheme scheme, int priority, String description, Parameter<?>... more) {
        super(
                SolverInfo.of(id, kind.name().toLowerCase(Locale.ROOT), description)
                        .withParameters(Estimator.parameters(kind))
                        .withParameters(Iteration.parameters())
                        .withParameters(List.of(more))
                        .withCertifies(Certificate.Kind.STEP_STABLE)
                        .withPriority(priority)
                        .withTraits(traits(kind)),
                scheme);
        this.kind = kind;
    }

    private static Set<Trait> traits(Estimator.Kind kind) {
        Set<Trait> traits = EnumSet.of(Trait.SMOOTH_SCALE, Trait.EQUIVARIANT, Trait.WEIGHTS, Trait.LINEARISES);
        traits.addAll(kind.hasMStep() ? List.of(Trait.M_STEP, Trait.ABSORBS) : List.of());
        return traits;
    }

    @Override
    protected final Method method(Problem problem, Settings settings) {
        Estimator estimator = Estimator.of(kind, settings);
        if (estimator.objective(problem.n(), problem.p()).mScale().zerosNeeded(problem.n()) <= problem.p()) {
            throw new BadInputException("too few rows: with " + problem.n() + " of them, any plane through "
                    + problem.p() + " has scale 0; use fewer regressors, or a lower breakdown");
        }
        Iteration iteration = Iteration.of(settings);
        return new Method() {
            @Override
            public Steps steps(Rows rows) {
                return ScaleSolver.this.steps(rows, estimator, iteration, settings);
            }

            @Override
            public Solution finish(Rows rows, Candidate best) {
                return new ScaleResult(DenseRows.of(rows).regression, estimator).of(best, iteration.mostSteps());
            }
        };
    }

    Steps steps(Rows rows, Estimator estimator, Iteration iteration, Settings settings) {
        return new ReweightingSteps(rows, estimator, iteration);
    }

    @Override
    public final Solution solveAbsorbing(Problem problem, Factors factors, Settings settings) {
        if (!kind.hasMStep()) {
            return super.solveAbsorbing(problem, factors, settings);
        }
        info().check(settings);
        Run run = settings.start();
        Estimator estimator = Estimator.of(kind, settings);
        Iteration iteration = Iteration.of(settings);
        Method bare = new Method() {
            @Override
            public Steps steps(Rows rows) {
                return new ReweightingSteps(rows, estimator, iteration);
            }

            @Override
            public Solution finish(Rows rows, Candidate best) {
                return Solution.of(rows.toOriginal(best.coefficients()), 0, Certificate.of(Certificate.Kind.NONE));
            }
        };
        return new AbsorbedFit(problem, factors, estimator, iteration.mostSteps(), run)
                .solve(new AbsorbedFit.Searches() {
                    @Override
                    public double[] rough(Problem rows) {
                        ScaleSolver fast = new FastS();
                        return fast.search(
                                        rows,
                                        run.remaining()
                                                .onlyFor(fast.info())
                                                .with("starts", SECOND_STARTS)
                                                .start(),
                                        bare)
                                .coefficients();
                    }

                    @Override
                    public double[] thorough(Problem rows) {
                        return search(rows, run, bare).coefficients();
                    }
                });
    }

    @Override
    public final OptionalDouble objective(Problem problem, Settings settings, double[] coefficients) {
        return OptionalDouble.of(
                new ScaleResult(new Regression(problem, settings.start()), Estimator.of(kind, settings))
                        .objective(coefficients));
    }

    @Override
    public final Refiner refiner(Settings settings, long h, int mostSteps, double tolerance) {
        if (kind == Estimator.Kind.SMDM) {
            throw new BadInputException(
                    "smdm needs each row's leverage, and so runs only in memory; on so many rows use mm, with rho=lqq if you like");
        }
        return new ScaleRefiner(Estimator.of(kind, settings), mostSteps);
    }

    /** Salibian-Barrera and Yohai (2006). */
    public static final class FastS extends ScaleSolver {
        public FastS() {
            super("fast-s", Estimator.Kind.S, FAST_S, 50, "elemental starts, each with an I-step");
        }
    }

    /** Their baseline S0. */
    public static final class Resampling extends ScaleSolver {
        public Resampling() {
            super(
                    "s-resampling",
                    Estimator.Kind.S,
                    Scheme.of(2400, 0, 5),
                    0,
                    "elemental starts, of which only the best get I-steps; a baseline");
        }
    }

    /** Ruppert (1992). Each start depends on the best before it, so it runs on one thread. */
    public static final class Surreal extends ScaleSolver {
        public Surreal() {
            super(
                    "surreal",
                    Estimator.Kind.S,
                    Scheme.of(1100, 1, 1),
                    0,
                    "Ruppert's search, which improves only a new best fit; a baseline",
                    SEGMENT_POINTS);
        }

        @Override
        public Solution solve(Problem problem, Settings settings) {
            return super.solve(problem, settings.withThreads(1));
        }

        @Override
        Steps steps(Rows rows, Estimator estimator, Iteration iteration, Settings settings) {
            return new SurrealSteps(rows, estimator, iteration, settings.get(SEGMENT_POINTS));
        }
    }

    /** The default for S. */
    public static final class IteratedS extends ScaleSolver {
        public IteratedS() {
            super(
                    "iterated-s",
                    Estimator.Kind.S,
                    FAST_S.withShapeStartsAndRestarts(),
                    100,
                    "fast-s with starts from the data's shape, then restarts");
        }
    }

    /** Salibian-Barrera, Willems and Zamar (2008), with the variants of Flores (2010). */
    public static final class FastTau extends ScaleSolver {
        public FastTau() {
            super("fast-tau", Estimator.Kind.TAU, FAST_TAU, 50, "elemental starts, each with two reweighting steps");
        }
    }

    /** The default for tau. */
    public static final class IteratedTau extends ScaleSolver {
        public IteratedTau() {
            super(
                    "iterated-tau",
                    Estimator.Kind.TAU,
                    FAST_TAU.withShapeStartsAndRestarts(),
                    100,
                    "fast-tau with starts from the data's shape, then restarts");
        }
    }

    /** Yohai (1987). The objective and the certificate are those of its S start. */
    public static final class Mm extends ScaleSolver {
        public Mm() {
            super(
                    "mm",
                    Estimator.Kind.MM,
                    FAST_S.withShapeStartsAndRestarts(),
                    100,
                    "iterated-s, then the efficient M-step");
        }
    }

    /** Koller and Stahel (2011), as robustbase's setting KS2014. The objective and the certificate are those of its S start. */
    public static final class Smdm extends ScaleSolver {
        public Smdm() {
            super(
                    "smdm",
                    Estimator.Kind.SMDM,
                    FAST_S.withShapeStartsAndRestarts(),
                    100,
                    "mm with lqq, then a design-adaptive scale and the M-step again");
        }
    }
}
