package lts.model.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.api.Progress;
import lts.api.Settings;
import lts.api.SolverInfo;
import lts.api.Trait;
import lts.api.glm.GlmFit;
import lts.model.anomaly.OutlierTest;
import lts.model.design.Design;
import lts.model.errors.Bootstrap;
import lts.model.errors.Clustered;
import lts.model.errors.ErrorMethod;
import lts.model.errors.FewRows;
import lts.model.errors.GlmErrors;
import lts.model.errors.Hac;
import lts.model.errors.Identifiability;
import lts.model.errors.Inference;
import lts.model.errors.Intervals;
import lts.model.errors.NoErrors;
import lts.model.errors.OwnErrors;
import lts.model.errors.ReweightedErrors;
import lts.model.errors.SandwichErrors;
import lts.model.finish.AutoFinish;
import lts.model.finish.Finish;
import lts.model.finish.Finished;
import lts.model.finish.GlmFinish;
import lts.model.finish.OwnEstimate;
import lts.model.finish.Reweighted;
import lts.model.finish.Unrefitted;
import lts.model.judge.Judge;
import lts.model.request.Admission;
import lts.model.request.Choice;
import lts.model.request.Request;
import lts.model.solve.BoundHistory;
import lts.model.solve.Engine;
import lts.model.solve.Solved;
import lts.model.statistics.Lazy;
import lts.model.table.Table;
import lts.model.text.CertificateText;
import org.jspecify.annotations.Nullable;

/**
 * Takes an admitted request through the stages: design, solve, finish, errors, judge. Each stage sees only what came before
 * it. This is the one place where their variants are chosen, by the solver's traits and the user's choices.
 */
public record Pipeline(Request request, Engine engine) {
    /** After auto, or for a curve, two minima are one fit if they class at most n over this number of rows differently. */
    private static final int SAME_FIT_ONE_IN = 20;

    /** A finish, and the errors that go with it. */
    private record Variant(Finish finish, ErrorMethod errors) {}

    /**
     * Finds the request's solver.
     *
     * @throws BadInputException if it cannot do what is asked
     */
    public static Pipeline admit(Request asked) {
        Request request = asked.isGeneralised() ? asked.regressing() : asked;
        Engine engine = Engine.of(request);
        Admission.check(request, engine.info());
        return new Pipeline(request, engine);
    }

    private Variant variant(Solved solved) {
        Optional<GlmFit> glm = solved.design().kind().likelihood();
        if (glm.isPresent()) {
            return new Variant(new GlmFinish(glm.get()), new GlmErrors(glm.get()));
        }
        Variant own = robust(solved);
        return request.isAuto() ? new Variant(new AutoFinish(own.finish), new SandwichErrors(own.errors)) : own;
    }

    private static Variant robust(Solved solved) {
        SolverInfo solver = solved.solver();
        if (solved.solution().estimate().isPresent()) {
            return new Variant(new OwnEstimate(), solver.has(Trait.SHRINKS) ? new NoErrors() : new OwnErrors());
        }
        if (!solver.has(Trait.REFIT)) {
            return new Variant(new Unrefitted(), new NoErrors());
        }
        // Where nothing is trimmed nothing is refitted, and only LTS is then least squares.
        boolean leastSquares = solver.has(Trait.TRIMMED_SQUARES)
                || solved.coverage().h() < solved.design().n();
        return new Variant(new Reweighted(), leastSquares ? new ReweightedErrors(false) : new NoErrors());
    }

    private Inference errors(Finished fit, ErrorMethod own) {
        if (!fit.rows().isConverged()) {
            return own.of(fit).withoutCovariance();
        }
        String usual = request.has(Choice.CLUSTER) ? "clustered" : "default";
        Inference inference = switch (request.get(Choice.ERRORS).orElse(usual)) {
            case "naive" ->
                request.has(Choice.CLUSTER)
                        ? Clustered.of(fit, each -> ReweightedErrors.naive(each, own))
                        : ReweightedErrors.naive(fit, own);
            case "bootstrap" -> Bootstrap.of(fit, own);
            case "hac" -> Hac.of(fit, own);
            case "clustered" -> Clustered.of(fit, own);
            default -> own.of(fit);
        };
        return Identifiability.checked(fit, own.completed(fit, inference).withoutNegativeVariances());
    }

    /** Returns this pipeline under other settings. */
    public Pipeline with(Settings settings) {
        return new Pipeline(request.with(settings), engine);
    }

    public Design design(Table table, String formula) {
        Design design = engine.design(table, formula, request);
        if (engine.info().has(Trait.TRIMMED_SQUARES)) {
            Reweighted.scales(design, Solved.coverage(design, engine.info()));
        }
        return design;
    }

    /** Runs the stages that a comparison of solvers times. */
    public Finished finish(Design design) {
        Request asked = request.has(Choice.REGRESS) ? request.fromCleanStart(engine.info()) : request;
        Solved solved = engine.solve(design, asked.forSolver());
        return variant(solved).finish.of(solved);
    }

    public FitState fit(Design design) {
        return UndeterminedLevels.leftOut(fitAllRows(design), this::fitAllRows);
    }

    /** Fits a design as it stands, even if some levels keep it from converging. */
    public FitState fitAllRows(Design design) {
        BoundHistory history = new BoundHistory(request.settings());
        long began = System.nanoTime();
        Finished finished = with(request.settings().withListener(history)).finish(design);
        FitState state = state(finished, history.bySeconds(), (System.nanoTime() - began) / 1e9);
        if (request.has(Choice.ERRORS) || request.has(Choice.CLUSTER)) {
            // Other errors can be refused, and can take long enough for the limits to matter.
            state.inference();
        }
        return state;
    }

    private FitState state(Finished fit, java.util.SortedMap<Double, Progress> bounds, double seconds) {
        Solved solved = fit.solved();
        Supplier<Inference> inference = new Lazy<>(solved.rows(), () -> errors(fit, variant(solved).errors));
        Finished other = solved.rival()
                .map(each -> variant(each).finish.of(each))
                .filter(each -> !(fit.isAuto() || fit.rows().nonlinear().isPresent()) || differ(fit, each))
                .orElse(null);
        Intervals intervals = Intervals.of(fit, inference);
        return new FitState(
                fit,
                inference,
                intervals,
                new Lazy<>(solved.rows(), () -> fit.design().kind().ordinary(solved.rows())),
                new Lazy<>(solved.rows(), () -> judge(fit, inference.get(), intervals, other)),
                other == null ? null : state(other, bounds, seconds),
                bounds,
                seconds);
    }

    /** A trial needs only a clean start: the heuristic alone, without restarts. */
    private static OutlierTest tried(Table table, String formula, Request asked) {
        Request plain = asked.with(Settings.defaults()
                .withSeed(asked.settings().seed())
                .withThreads(asked.settings().threads()));
        SolverInfo solver = Engine.of(plain).info();
        Pipeline trial = admit(plain.with(Choice.SOLVER, solver.id())
                .with(plain.fromCleanStart(solver).settings().with("effort", 0).onlyFor(solver)));
        return trial.finish(trial.design(table, formula)).outlierTest().get();
    }

    private static boolean differ(Finished fit, Finished other) {
        int n = fit.design().n();
        double[] kept = fit.kept();
        double[] keptByOther = other.kept();
        return IntStream.range(0, n).filter(i -> kept[i] != keptByOther[i]).count() * SAME_FIT_ONE_IN > n;
    }

    private static List<Notice> judge(
            Finished fit, Inference inference, Intervals intervals, @Nullable Finished rival) {
        List<Notice> notices = new ArrayList<>(fit.design().notices());
        notices.addAll(fit.solved().notices());
        notices.addAll(fit.notices());
        notices.addAll(inference.notices());
        notices.addAll(intervals.notices());
        notices.addAll(FewRows.ofErrors(fit, inference));
        notices.addAll(Judge.warnings(fit));
        if (rival != null) {
            notices.add(Notice.warning(
                    "rival",
                    CertificateText.rival(
                            fit.solved().solution().objective(),
                            rival.solved().solution().objective(),
                            fit.setAside(),
                            rival.setAside(),
                            fit.design().table()::rowName)));
        }
        notices.addAll(Judge.findings(fit, Pipeline::tried));
        notices.addAll(SecondOpinion.of(fit, inference));
        return List.copyOf(notices);
    }
}
