package lts.heuristics;

import java.util.List;
import lts.api.Certificate;
import lts.api.Parameter;
import lts.api.Problem;
import lts.api.Settings;
import lts.api.SolverInfo;
import lts.heuristics.exchange.ExchangeSteps;
import lts.heuristics.exchange.Exchanges;
import lts.heuristics.exchange.SubsetFit;
import lts.search.Method;
import lts.search.Scheme;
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

    private static final Scheme ALONE = Scheme.of(100, 0, 0);
    private static final Scheme COMBINED = Scheme.of(500, 2, 10).withGroups(5, 300);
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
                SolverInfo.of(id, "lts", description)
                        .withParameters(List.of(FACTORIZATION, MOST_STEPS, combined ? FORM : START))
                        .withCertifies(
                                rule == Exchanges.Rule.MMEA
                                        ? Certificate.Kind.STEP_STABLE
                                        : Certificate.Kind.SWAP_STABLE),
                combined ? COMBINED : ALONE);
        this.rule = rule;
        this.combined = combined;
    }

    @Override
    protected final Method method(Problem problem, Settings settings) {
        ExchangeSteps.Schedule schedule = !combined
                ? ExchangeSteps.Schedule.ALONE
                : settings.get(FORM) == Form.SEQUENTIAL
                        ? ExchangeSteps.Schedule.SEQUENTIAL
                        : ExchangeSteps.Schedule.ALTERNATING;
        ExchangeSteps.Algorithm algorithm =
                new ExchangeSteps.Algorithm(rule, settings.get(FACTORIZATION), schedule, settings.get(MOST_STEPS));
        return new Trimming(
                rows -> new ExchangeSteps(rows, algorithm),
                settings.get(START) == Start.SUBSET ? rows -> randomSubsets(rows, rows.h()) : null,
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
