package lts.heuristics;

import java.util.List;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.Settings;
import lts.api.Solution;
import lts.heuristics.exchange.Exchanges;
import lts.heuristics.exchange.ExchangingWalker;
import lts.heuristics.exchange.SubsetFit;
import lts.search.engine.Plan;
import lts.search.engine.SearchParameters;
import lts.search.regression.Regression;
import lts.search.trimming.FinalFit;

/** The exchange algorithms of Hawkins and of Agull&oacute;, alone or after FAST-LTS (Jen&ccaron; 2.3 to 2.5). */
public abstract class ExchangeSolver extends TrimmingSolver {
    private enum Start {
        ELEMENTAL,
        SUBSET
    }

    private enum Form {
        SEQUENTIAL,
        ALTERNATING
    }

    private static final SearchParameters ALONE = new SearchParameters(100, 0, 0, 0, 0);
    private static final Parameter<SubsetFit.Factorization> FACTORIZATION =
            Parameter.choice("factorization", SubsetFit.Factorization.QR, "how the fit is kept between exchanges");
    private static final Parameter<Integer> MOST_STEPS =
            Parameter.integer("max-exchanges", 1_000_000, 1, Integer.MAX_VALUE, "the most exchanges from one start");
    private static final Parameter<Start> START =
            Parameter.choice("start", Start.ELEMENTAL, "the h rows nearest an elemental fit, or a random h-subset");
    private static final Parameter<Form> FORM =
            Parameter.choice("form", Form.SEQUENTIAL, "exchanges after the C-steps, or C-steps after every exchange");

    private final Exchanges.Rule rule;
    private final boolean combined;

    private ExchangeSolver(String id, Exchanges.Rule rule, boolean combined, String description) {
        super(
                (combined ? FastLts.SEARCH : ALONE)
                        .describe(id, "lts", description)
                        .withParameters(List.of(FACTORIZATION, MOST_STEPS, combined ? FORM : START))
                        .withCertifies(
                                rule == Exchanges.Rule.MMEA
                                        ? Certificate.Kind.STEP_STABLE
                                        : Certificate.Kind.SWAP_STABLE),
                combined ? FastLts.SEARCH : ALONE);
        this.rule = rule;
        this.combined = combined;
    }

    @Override
    final Solution solve(Regression regression, Plan plan, Settings settings) {
        ExchangingWalker.Schedule schedule = !combined
                ? ExchangingWalker.Schedule.ALONE
                : settings.get(FORM) == Form.SEQUENTIAL
                        ? ExchangingWalker.Schedule.SEQUENTIAL
                        : ExchangingWalker.Schedule.ALTERNATING;
        ExchangingWalker.Method method = new ExchangingWalker.Method(
                rule,
                settings.get(FACTORIZATION),
                schedule,
                settings.get(START) == Start.SUBSET,
                settings.get(MOST_STEPS));
        return FinalFit.of(
                regression,
                method.confirm(regression, search(regression, plan, method)),
                combined ? FinalFit.Polish.STEPS : FinalFit.Polish.NONE);
    }

    /** The feasible solution algorithm. */
    public static final class Fsa extends ExchangeSolver {
        public Fsa() {
            super("fsa", Exchanges.Rule.FSA, false, "the best exchange of one row, refitting each time");
        }
    }

    /** The optimal exchange algorithm. */
    public static final class Oea extends ExchangeSolver {
        public Oea() {
            super("oea", Exchanges.Rule.OEA, false, "the best exchange of one row, updating the fit");
        }
    }

    /** The modified optimal exchange algorithm. */
    public static final class Moea extends ExchangeSolver {
        public Moea() {
            super("moea", Exchanges.Rule.MOEA, false, "as oea, with most pairs ruled out by a bound");
        }
    }

    /** The minimum-maximum exchange algorithm. */
    public static final class Mmea extends ExchangeSolver {
        public Mmea() {
            super("mmea", Exchanges.Rule.MMEA, false, "greedy exchanges: add the cheapest row, drop the dearest");
        }
    }

    /** FAST-LTS with MOEA. */
    public static final class FastLtsMoea extends ExchangeSolver {
        public FastLtsMoea() {
            super("fast-lts-moea", Exchanges.Rule.MOEA, true, "fast-lts, with moea on its best candidates");
        }
    }

    /** FAST-LTS with MMEA. */
    public static final class FastLtsMmea extends ExchangeSolver {
        public FastLtsMmea() {
            super("fast-lts-mmea", Exchanges.Rule.MMEA, true, "fast-lts, with mmea on its best candidates");
        }
    }
}
