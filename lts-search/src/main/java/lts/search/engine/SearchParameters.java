package lts.search.engine;

import java.util.List;
import java.util.Locale;
import lts.api.BadInputException;
import lts.api.Parameter;
import lts.api.Settings;
import lts.api.SolverInfo;

/** The parameters that every multistart solver takes, with one solver's defaults. */
public final class SearchParameters {
    /** When to stop sampling. */
    private enum Stop {
        FIXED,
        BAYES
    }

    private static final int MOST = Integer.MAX_VALUE;
    private static final int BAYES_CAP = 100;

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

    private final Parameter<Integer> starts;
    private final Parameter<Integer> steps;
    private final Parameter<Integer> keep;
    private final Parameter<Integer> batch;
    private final Parameter<Integer> groupRows;
    private final int groups;

    /** Takes the defaults; a {@code keep} of 0 refines every start, and {@code groupRows} of 0 turns nesting off. */
    public SearchParameters(int starts, int steps, int keep, int groupRows, int groups) {
        this.starts = Parameter.integer(
                "starts",
                starts,
                1,
                MOST,
                "candidates to sample; under stop=bayes the most, and " + BAYES_CAP + " times this unless set");
        this.steps = Parameter.integer("steps", steps, 0, 1000, "local steps for every candidate");
        this.keep = Parameter.integer("keep", keep, 0, 10_000, "best candidates to refine, of each batch; 0 for all");
        this.batch = Parameter.integer(
                "batch",
                keep == 0 ? 1 : 100,
                1,
                1_000_000,
                "candidates between two checks, under stop=bayes or clustering");
        this.groupRows = Parameter.integer(
                "group-rows",
                groupRows,
                0,
                1_000_000,
                "rows in each subsample on which large data is searched first; 0 for none");
        this.groups = groups;
    }

    /** Describes a solver that takes these parameters. */
    public SolverInfo describe(String id, String estimator, String description) {
        return SolverInfo.of(id, estimator, description).withParameters(all());
    }

    private List<Parameter<?>> all() {
        return List.of(starts, steps, keep, STOP, THRESHOLD, batch, CONTAMINATION, RISK, CLUSTER, NORM, XI, groupRows);
    }

    /** Reads the plan for a problem that p rows determine. */
    public Plan plan(Settings settings, int p) {
        boolean bayes = settings.get(STOP) == Stop.BAYES;
        int count = settings.get(starts);
        if (settings.get(CONTAMINATION) > 0) {
            if (settings.parameters().containsKey(starts.name())) {
                throw new BadInputException("contamination decides the number of starts; set only one of the two");
            }
            count = cleanStart(settings.get(CONTAMINATION), settings.get(RISK), p);
        } else if (bayes && !settings.parameters().containsKey(starts.name())) {
            count *= BAYES_CAP;
        }
        Clustering.Linkage linkage = settings.get(CLUSTER);
        Clustering.Rule clustering = linkage == Clustering.Linkage.NONE
                ? null
                : new Clustering.Rule(linkage, settings.get(NORM), settings.get(XI));
        int kept = settings.get(keep);
        int size = bayes || clustering != null ? settings.get(batch) : kept == 0 ? 64 : count;
        int rows = settings.get(groupRows);
        return new Plan(
                count,
                settings.get(steps),
                false,
                kept == 0 ? size : kept,
                size,
                bayes ? settings.get(THRESHOLD) : 2,
                rows == 0 ? 0 : Math.max(rows, 6 * p),
                groups,
                clustering);
    }

    /** Flores's equation 7: the starts needed for one to be free of outliers with probability 1 &minus; risk. */
    private static int cleanStart(double contamination, double risk, int p) {
        double needed = Math.ceil(Math.log(risk) / Math.log1p(-Math.pow(1 - contamination, p)));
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
