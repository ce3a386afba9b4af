package lts.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lts.api.BadInputException;
import lts.api.Certificate;
import lts.api.Column;
import lts.api.PathPoint;
import lts.api.Problem;
import lts.api.Progress;
import lts.api.Run;
import lts.api.Settings;
import lts.api.Solution;
import lts.search.step.Candidate;
import lts.search.step.Rows;

/**
 * Finds the {@link Path}, and chooses a point on it. The shared search would take too long at every &lambda;, so a short
 * one on the {@link ScreenedProblem} scouts at a few of them, and the whole one runs where the choice falls. What either
 * finds is carried along the path.
 */
final class PenaltyChoice {
    /** Number of penalties from one scout to the next: about a factor of 2.3. */
    private static final int SCOUTED = 5;

    /** Number of a scout's starts, of three rows each. With a quarter of the rows bad, some twenty are clean. */
    private static final int SCOUT_STARTS = 50;

    /** A scout only has to find the clean rows, so it refines few of its starts. */
    private static final int SCOUT_KEEP = 3;

    /** Each fold must leave a fit two rows to keep. */
    private static final int FEWEST_VALIDATED = 4;

    /** Where the true slopes are too many for the rows, the best lasso predicts less than this share of the variance. */
    private static final double LITTLE = 0.5;

    /** Minimum size of a sample. */
    private static final int SAMPLE = 2000;

    /** Its rows for each coefficient: a fit then misses the other rows by 1% more than their errors. */
    private static final int ROWS_FOR_EACH = 50;

    /** Minimum ratio of all rows to the sample's at which the sample is worth its own path. */
    private static final int SAMPLED_FROM = 4;

    private final Problem problem;
    private final Run run;
    private final SharedSearch search;
    private final FixedPenalty method;
    private final PenalisedSteps steps;
    private final Path path;

    /** Takes the penalties in falling order, or none for a whole path. */
    PenaltyChoice(Problem problem, Run run, SharedSearch search, double[] lambdas) {
        this.problem = problem;
        this.run = run;
        this.search = search;
        Rows rows = search.rows(problem, run);
        this.method = FixedPenalty.of(rows, 0);
        this.steps = method.steps(rows);
        this.path = new Path(steps, method.central(), lambdas);
    }

    /** Returns the solution at the only penalty. */
    Solution only() {
        scout();
        return searchFrom(path.points().get(0));
    }

    /** Returns the solution at the best penalty, with the path. */
    Solution best() {
        Settings settings = run.settings();
        int folds = settings.get(SparseLts.FOLDS);
        boolean wanted = settings.get(SparseLts.CRITERION) == SparseLts.Criterion.CV;
        if (wanted && problem.n() < Math.max(folds, FEWEST_VALIDATED)) {
            throw new BadInputException("cross-validation with " + folds + " folds needs more than " + problem.n()
                    + " rows; set fewer folds, or criterion=bic");
        }
        explore();
        List<Path.Point> points = path.points();
        Scores scores = wanted
                ? Scores.validated(
                        path, CrossValidation.scores(steps, method.central(), points, folds, settings.seed()))
                : Scores.bic(path);
        if (settings.get(SparseLts.CRITERION) == SparseLts.Criterion.AUTO && scores.predictsWorse(problem.n())) {
            scores = Scores.leaveOneOut(path);
        }
        int chosen = scores.best();
        Solution solution = searchFrom(points.get(chosen));
        boolean isPoor = !wanted && scores.predictsWorse(problem.n());
        path.show(chosen, solution.coefficients());
        List<PathPoint> shown = new ArrayList<>();
        for (Path.Point point : points) {
            shown.add(PathPoint.of(point.lambda(), point.reweighted().coefficients(), scores.of(shown.size())));
        }
        solution = solution.withPath(shown).withDetail(scores.name(), scores.of(chosen));
        return run.wasStopped()
                ? solution
                : doubt(points.get(chosen), isPoor).map(solution::withWarning).orElse(solution);
    }

    /** Says why the chosen regressors may not be the true ones, if there is a particular reason. */
    private Optional<String> doubt(Path.Point chosen, boolean isPoor) {
        int selected = path.selected(chosen);
        int regressors = path.regressors();
        if (isPoor) {
            return Optional.of(
                    "BIC selected " + selected + " of the " + regressors + " regressors, but a fit with another"
                            + " lambda predicts clearly better; criterion=auto chooses that one");
        }
        if (regressors > problem.h() && path.isCrowded(chosen)) {
            return Optional.of(
                    selected + " regressors were selected with only " + problem.n() + " rows, so the selection is"
                            + " in doubt: many of them may be there by chance, and true ones and outliers may have been missed");
        }
        double explained = 1 - Math.pow(chosen.reweighted().error() / path.nullError(), 2);
        if (path.canBeCrowded() && explained < LITTLE) {
            return Optional.of("the fit predicts less than half of the response's variance, and " + problem.n()
                    + " rows cannot tell whether the rest is noise or the sum of many small effects among " + regressors
                    + " regressors; one that was not selected may still matter");
        }
        return Optional.empty();
    }

    /** On long data, a sample's path shows which rows to accept; all the rows must judge the penalties, as they show weaker slopes. */
    private void explore() {
        int size = Math.max(SAMPLE, ROWS_FOR_EACH * problem.p());
        if (problem.n() / SAMPLED_FROM < size) {
            scout();
            return;
        }
        PenaltyChoice sample = new PenaltyChoice(sample(size), run, search, new double[0]);
        sample.scout();
        Path.Point best =
                sample.path.points().get(Scores.leaveOneOut(sample.path).best());
        path.extendOn(
                ReweightedLasso.of(
                                steps.at(best.lambda()),
                                method.central(),
                                best.raw().coefficients())
                        .accepted(),
                this::report);
    }

    /** Returns one random row of each run of neighbours. */
    private Problem sample(int size) {
        SplittableRandom random = new SplittableRandom(run.settings().seed());
        int[] rows = IntStream.range(0, size)
                .map(k -> (int) ((long) k * problem.n() / size) + random.nextInt(problem.n() / size))
                .toArray();
        List<Column> columns = IntStream.rangeClosed(method.penalty().first(), problem.p())
                .mapToObj(j -> Column.adopt(
                        Arrays.stream(rows).mapToDouble(i -> problem.get(i, j)).toArray()))
                .toList();
        return Problem.penalised(
                        columns.subList(0, columns.size() - 1), columns.get(columns.size() - 1), problem.hasIntercept())
                .withH((int) Math.ceil((double) problem.h() * size / problem.n()));
    }

    private void scout() {
        follow();
        ScreenedProblem few = ScreenedProblem.of(problem, steps.rows(), method.penalty());
        FixedPenalty scouting =
                few.problem().equals(problem) ? method : FixedPenalty.of(search.rows(few.problem(), run), 0);
        for (int k = path.points().size() - 1; k >= 0 && !run.shouldStop(); k -= SCOUTED) {
            Solution found = search.run(
                    few.problem(),
                    scoutSettings(k).start(),
                    scouting.at(path.points().get(k).lambda()));
            path.offer(k, Candidate.at(few.expand(found.coefficients())));
        }
        follow();
    }

    private void follow() {
        path.extend(this::report);
    }

    private void report() {
        run.report(new Progress("path", path.points().size(), Double.NaN, Double.NaN));
    }

    /** Scouts take the user's limits and kinds of start, but not the size of the user's search. */
    private Settings scoutSettings(int index) {
        Settings settings = run.remaining();
        return settings.with("starts", SCOUT_STARTS)
                .with("contamination", 0)
                .with("keep", SCOUT_KEEP)
                .with("effort", 0)
                .withSeed(settings.seed() + index + 1)
                .withListener(progress -> {});
    }

    private Solution searchFrom(Path.Point point) {
        Solution solution = new FinalSearch(problem, run, search, steps.rows(), method.at(point))
                .from(point.raw().coefficients());
        Certificate claim = solution.certificate();
        return claim.startKind().filter("warm"::equals).isPresent()
                ? solution.withCertificate(claim.withStartKind("path"))
                : solution;
    }
}
