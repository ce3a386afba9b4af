package lts.search.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lts.api.BadInputException;
import lts.api.Parameter;
import lts.api.Settings;
import lts.api.SolverInfo;
import lts.api.StartKind;

/**
 * The parameters that every multistart solver takes, with one solver's defaults.
 *
 * @param keep 0 refines every start
 * @param groupRows 0 turns nesting off
 * @param races whether the solver offers a race
 * @param thorough whether it adds the starts from the shape of the data and restarts, and spares random starts for them
 */
public record SearchParameters(
        int starts, int steps, int keep, int groupRows, int groups, boolean races, boolean thorough) {
    /** When to stop sampling. */
    private enum Stop {
        FIXED,
        BAYES
    }

    private static final int MOST = Integer.MAX_VALUE;

    /** The Bayesian rule never ends while new minima keep turning up, so it gets at most this many times the usual starts. */
    private static final int BAYES_CAP = 100;

    /** Starts go to refinement in batches of this size where all are refined. */
    private static final int ALL_REFINED_BATCH = 64;

    /** Minimum number of rows in a group for each coefficient, for its best fits to mean anything. */
    private static final int GROUP_ROWS_FOR_EACH = 6;

    /** The limits on the random starts of a thorough search, unless their number is set, and the risk that it takes between them. */
    private static final int FEWEST_STARTS = 60;

    private static final int MOST_USEFUL_STARTS = 250;
    private static final double THOROUGH_RISK = 1e-3;

    /** Beyond this, even the most useful starts hold no clean one half the time, with a fifth of the rows bad. */
    private static final int MOST_SAMPLED_COEFFICIENTS = 26;

    /** Number of such starts that are refined, unless that is set. */
    private static final int WIDE_KEEP = 2;

    /**
     * Largest n and p of a small problem. A few random starts then replace those from the shape of the data, and a solver
     * that races them refines half as many.
     */
    private static final int SMALL_ROWS = 40;

    private static final int SMALL_COEFFICIENTS = 4;
    private static final int FEWEST_SMALL_STARTS = 20;

    /** Maximum number of failed restarts in a row, after which a chain ends. */
    public static final int PATIENCE = 30;

    /** A problem has about np&sup2;/{@value} minima, and a chain gets no more patience than that. */
    private static final double SIZE_FOR_A_RESTART = 40;

    /** The name for all the kinds of start that are on by default. */
    private static final String SHAPE = "shape";

    private static final Parameter<Stop> STOP = Parameter.choice(
            "stop", Stop.FIXED, "use all the starts, or stop once Flores's posterior reaches the threshold");
    private static final Parameter<Double> THRESHOLD =
            Parameter.number("threshold", 0.96, 0, 1, "posterior probability at which stop=bayes ends");
    private static final Parameter<Double> CONTAMINATION = Parameter.number(
            "contamination", 0, 0, 0.5, "if positive, a share of outliers from which the number of starts is derived");
    private static final Parameter<Double> RISK =
            Parameter.number("risk", 0.01, 1e-12, 0.5, "with contamination: accepted chance of drawing no clean start");
    private static final Parameter<Clustering.Linkage> CLUSTER = Parameter.choice(
            "cluster", Clustering.Linkage.NONE, "linkage by which close candidates share one refinement");
    private static final Parameter<Clustering.Norm> NORM =
            Parameter.choice("norm", Clustering.Norm.L2, "distance between candidates, for clustering");
    private static final Parameter<Double> XI =
            Parameter.number("xi", 40, 1e-9, Double.POSITIVE_INFINITY, "constant in the clustering radius");
    private static final Parameter<Boolean> RACE = Parameter.flag(
            "race", true, "give every start one step, and only the leaders the rest; false is the published scheme");
    private static final Parameter<Double> EFFORT = Parameter.number(
            "effort", 1, 0, 1e6, "multiplies the work for restarts, and the number of chains that must agree");

    /** Whether the search only has to find which rows are out. */
    public static final Parameter<Boolean> CLEAN_START = Parameter.flag(
            "clean-start", false, "stop once it is plain which rows are out, short of the least objective");

    /** Takes the defaults of a solver that neither races nor restarts. */
    public SearchParameters(int starts, int steps, int keep, int groupRows, int groups) {
        this(starts, steps, keep, groupRows, groups, false, false);
    }

    private Parameter<Integer> startsParameter() {
        return Parameter.integer(
                "starts",
                starts,
                0,
                MOST,
                "random candidates to sample" + (thorough ? ", fewer where they cannot help unless set" : "")
                        + "; under stop=bayes the most, and " + BAYES_CAP + " times this unless set");
    }

    private Parameter<String> kindsParameter() {
        return Parameter.ids(
                "start-kinds",
                thorough ? SHAPE + "," + Minimum.RANDOM : Minimum.RANDOM,
                "random, shape, complement or the ids of start kinds, separated by commas",
                "where starts come from; without random, the fit needs no seed"
                        + (thorough ? ". Unless set, small data gets only random ones" : ""));
    }

    private Parameter<Integer> stepsParameter() {
        return Parameter.integer("steps", steps, 0, 1000, "local steps for every random candidate");
    }

    private Parameter<Integer> keepParameter() {
        return Parameter.integer("keep", keep, 0, 10_000, "best candidates to refine, of each batch; 0 for all");
    }

    private Parameter<Integer> batchParameter() {
        return Parameter.integer(
                "batch",
                keep == 0 ? 1 : 100,
                1,
                1_000_000,
                "candidates between two checks, under stop=bayes or clustering");
    }

    private Parameter<Integer> groupRowsParameter() {
        return Parameter.integer(
                "group-rows",
                groupRows,
                0,
                1_000_000,
                "rows in each subsample on which large data is searched first; 0 for none");
    }

    /** Returns a solver's description with these parameters before its own. */
    public SolverInfo describe(SolverInfo own) {
        List<Parameter<?>> all = new ArrayList<>(List.of(
                startsParameter(),
                kindsParameter(),
                stepsParameter(),
                keepParameter(),
                STOP,
                THRESHOLD,
                batchParameter(),
                CONTAMINATION,
                RISK,
                CLUSTER,
                NORM,
                XI,
                groupRowsParameter()));
        if (races) {
            all.add(RACE);
        }
        if (thorough) {
            all.add(EFFORT);
            all.add(CLEAN_START);
        }
        List<String> taken = all.stream().map(Parameter::name).toList();
        for (Parameter<?> parameter : own.parameters()) {
            if (taken.contains(parameter.name())) {
                throw new IllegalArgumentException("solver '" + own.id() + "' declares the parameter '"
                        + parameter.name() + "', which the shared search has already; rename it. The search's are "
                        + String.join(", ", taken));
            }
        }
        all.addAll(own.parameters());
        SolverInfo info = SolverInfo.of(own.id(), own.estimator(), own.description())
                .withParameters(all)
                .withCertifies(own.certifies())
                .withPriority(own.priority());
        return info.withTraits(own.traits()).withAlpha(own.alpha());
    }

    /** Reads the plan for a problem whose starts take p rows, and whose rows say nothing of how hard it is. */
    public Plan plan(Settings settings, int p) {
        return plan(settings, Integer.MAX_VALUE, p);
    }

    /** Reads the plan for a problem of n rows, of which any p determine a fit. */
    public Plan plan(Settings settings, int n, int p) {
        boolean isSmall = thorough
                && n <= SMALL_ROWS
                && p <= SMALL_COEFFICIENTS
                && !settings.parameters().containsKey("start-kinds")
                && !settings.parameters().containsKey("starts");
        List<String> names = isSmall
                ? List.of(Minimum.RANDOM)
                : List.of(settings.get(kindsParameter()).replace(" ", "").split(",", -1));
        List<StartKind> kinds = kinds(names, settings);
        int count = names.contains(Minimum.RANDOM) ? count(settings, p, isSmall) : 0;
        if (count == 0 && kinds.isEmpty() && settings.warmStart().isEmpty()) {
            throw new BadInputException(
                    "there is nothing to start from: with starts=0, give a warm start or other start-kinds");
        }
        boolean bayes = settings.get(STOP) == Stop.BAYES;
        Clustering.Linkage linkage = settings.get(CLUSTER);
        Clustering.Rule clustering = linkage == Clustering.Linkage.NONE
                ? null
                : new Clustering.Rule(linkage, settings.get(NORM), settings.get(XI));
        boolean isWide = thorough
                && p > MOST_SAMPLED_COEFFICIENTS
                && !settings.parameters().containsKey("keep");
        int kept = isWide
                ? WIDE_KEEP
                : isSmall && races && !settings.parameters().containsKey("keep")
                        ? keep / 2
                        : settings.get(keepParameter());
        int size = bayes || clustering != null ? settings.get(batchParameter()) : kept == 0 ? ALL_REFINED_BATCH : count;
        int rows = settings.get(groupRowsParameter());
        int stepCount = settings.get(stepsParameter());
        int patience = (int) Math.min(PATIENCE, Math.ceil((double) n * p * p / SIZE_FOR_A_RESTART));
        return new Plan(
                count > 0 ? settings.seed() : 0,
                count,
                kinds,
                names.contains(SHAPE) || names.contains(Minimum.COMPLEMENT),
                stepCount,
                // With fewer than two steps a race has nothing to save.
                races && settings.get(RACE) && stepCount > 1,
                kept == 0 ? size : kept,
                size,
                bayes ? settings.get(THRESHOLD) : 2,
                rows == 0 ? 0 : Math.max(rows, GROUP_ROWS_FOR_EACH * p),
                groups,
                clustering,
                thorough ? settings.get(EFFORT) : 0,
                patience,
                // Where the first chains agree, short ones would have too; where they do not, long ones agree sooner.
                (patience + 1) / 2,
                thorough && settings.get(CLEAN_START));
    }

    /** Beside a warm start, {@code starts=0} means that start alone, unless the kinds are named. */
    private List<StartKind> kinds(List<String> names, Settings settings) {
        if (settings.warmStart().isPresent()
                && settings.get(startsParameter()) == 0
                && !settings.parameters().containsKey("start-kinds")) {
            return List.of();
        }
        Set<StartKind> kinds = new LinkedHashSet<>();
        for (String name : names) {
            if (name.equals(SHAPE)) {
                for (StartKind kind : settings.solvers().startKinds()) {
                    if (kind.isDefault()) {
                        kinds.add(kind);
                    }
                }
            } else if (!name.equals(Minimum.RANDOM) && !name.equals(Minimum.COMPLEMENT)) {
                kinds.add(settings.solvers().startKind(name));
            }
        }
        return List.copyOf(kinds);
    }

    private int count(Settings settings, int p, boolean isSmall) {
        boolean set = settings.parameters().containsKey("starts");
        if (settings.get(CONTAMINATION) > 0) {
            if (set) {
                throw new BadInputException("contamination decides the number of starts; set only one of the two");
            }
            return cleanStart(settings.get(CONTAMINATION), settings.get(RISK), p);
        }
        if (set || settings.get(STOP) == Stop.BAYES) {
            return settings.get(startsParameter()) * (set ? 1 : BAYES_CAP);
        }
        return thorough ? Math.min(starts, useful(p, isSmall ? FEWEST_SMALL_STARTS : FEWEST_STARTS)) : starts;
    }

    /**
     * With few coefficients a few starts hold a clean one, and with many no affordable number does; the shape of the data
     * serves then, and the random starts get a fixed amount of work.
     */
    private static int useful(int p, int fewest) {
        return p > MOST_SAMPLED_COEFFICIENTS
                ? (int) Math.max(WIDE_KEEP, FEWEST_STARTS * Math.pow((double) MOST_SAMPLED_COEFFICIENTS / p, 2))
                : (int) Math.max(
                        fewest,
                        Math.min(MOST_USEFUL_STARTS, needed(GlobalSearch.HEAVY_CONTAMINATION, THOROUGH_RISK, p)));
    }

    /** Flores's equation 7: the starts needed for one to be free of outliers with probability 1 &minus; risk. */
    private static double needed(double contamination, double risk, int p) {
        return Math.ceil(Math.log(risk) / Math.log1p(-Math.pow(1 - contamination, p)));
    }

    private static int cleanStart(double contamination, double risk, int p) {
        double needed = needed(contamination, risk, p);
        if (!(needed <= MOST)) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "contamination=%s needs %.3g starts with %d coefficients; lower it, or use stop=bayes",
                    contamination,
                    needed,
                    p));
        }
        return (int) Math.max(1, needed);
    }
}
