package lts.heuristics;

import java.util.List;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.Settings;
import lts.api.Solution;
import lts.search.engine.Outcome;
import lts.search.engine.Plan;
import lts.search.engine.SearchParameters;
import lts.search.regression.Regression;
import lts.search.trimming.ConcentratingWalker;
import lts.search.trimming.FinalFit;

/**
 * FAST-LTS (Rousseeuw and Van Driessen 2006; Jen&ccaron; 2.2): elemental starts, two C-steps for each, and the ten best
 * followed to a fixed point, with the nested extension for large n.
 */
public final class FastLts extends TrimmingSolver {
    /** When the intercept is replaced by the exact best one for the slopes. */
    private enum Adjust {
        AUTO,
        FINAL,
        EVERY_STEP,
        NEVER
    }

    /** Above this many rows the adjustment's sort would take as long as the whole search, and change next to nothing. */
    private static final int MOST_ROWS_ADJUSTED = 20_000;

    static final SearchParameters SEARCH = new SearchParameters(500, 2, 10, 300, 5);

    private static final Parameter<Adjust> INTERCEPT = Parameter.choice(
            "intercept",
            Adjust.AUTO,
            "when to adjust the intercept exactly; auto is final up to " + MOST_ROWS_ADJUSTED + " rows");

    private static final Parameter<Boolean> RACE = Parameter.flag(
            "race", true, "give every start one step, and only the leaders the rest; false is the published scheme");

    public FastLts() {
        super(
                SEARCH.describe("fast-lts", "lts", "elemental starts and C-steps; the fastest")
                        .withParameters(List.of(INTERCEPT, RACE))
                        .withCertifies(Certificate.Kind.STEP_STABLE)
                        .withPriority(50),
                SEARCH);
    }

    @Override
    Solution solve(Regression regression, Plan plan, Settings settings) {
        Adjust adjust = settings.get(INTERCEPT);
        Outcome outcome = search(
                regression,
                plan.withRace(settings.get(RACE)),
                (rows, workers) -> new ConcentratingWalker(rows, workers, adjust == Adjust.EVERY_STEP));
        boolean adjusts = adjust == Adjust.AUTO ? regression.problem.n() <= MOST_ROWS_ADJUSTED : adjust != Adjust.NEVER;
        return FinalFit.of(regression, outcome, adjusts ? FinalFit.Polish.INTERCEPT : FinalFit.Polish.STEPS);
    }
}
