/**
 * The search itself, for any cost: starts, nested samples, restarts and the look for a rival. Begin at {@link
 * lts.search.engine.GlobalSearch}.
 *
 * <p>The engine sees a {@link lts.search.engine.Landscape}, one cost on one set of rows, with a {@link
 * lts.search.engine.Walker} for each thread. {@link lts.search.SearchSolver} makes these from an estimator's {@link
 * lts.search.step.Steps}; subset functions such as the MCD have their own. The parts are:
 *
 * <ul>
 *   <li>{@code Descent} repeats a step until it stops helping, for LTS, the MCD, Spark and plugins.
 *   <li>{@code RandomFits} draws the random starts, unless the estimator has its own.
 *   <li>{@code ShapeStarts} runs the kinds of start that use the shape of the data.
 *   <li>{@code MultistartSearch} and {@code NestedSamples} handle threads and the nested samples of large data.
 *   <li>{@code Restarts} runs chains of restarts, with the estimator's stronger {@code polish} if it has one.
 *   <li>{@code SearchParameters} reads the parameters, with the defaults of the estimator's {@link lts.search.Scheme}.
 * </ul>
 *
 * <p>The search runs in a {@code Frame}, where the columns are robustly centred and scaled, so that normal equations are
 * accurate enough to steer it. {@code Method.finish} then refits by an orthogonal factorisation, and computes the objective
 * from the original numbers: see {@code FinalFit} for LTS, and {@code ScaleResult} for S, tau and MM. Above 512 rows a
 * Cholesky factor stands in if no variance inflation factor reaches 1,000, which keeps twelve digits. The default solver is
 * the heuristic of highest priority, followed by each proving solver's {@code tryToProve}. A proof starts from the search's
 * result, and refutes a rising share of its cost in {@code Rounds}, so that it has a bound whenever it is stopped.
 *
 * <p>Steps that can run on a cluster are written against {@link lts.search.residuals.Residuals}, which shows the rows only as
 * sums. Spark finds them among the installed solvers, as {@code Refiner.Source}s.
 */
package lts.search.engine;
