package lts.model.anomaly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lts.model.design.Design;
import lts.model.design.Diagnostic;
import lts.model.statistics.Consistency;
import lts.model.statistics.Ranks;

/**
 * Selects the terms of the variance function, one at a time. The {@link PureError} nominates a candidate and gives it a
 * start, and the likelihood of the {@link VarianceMixture} decides. docs/verdict.md has the steps. For one use.
 */
final class VarianceSearch {
    /** The chance that any candidate enters if the variance is equal. The candidates overlap, so the true one is lower. */
    private static final double LEVEL = 0.05;
    /** The number of standard errors from which a term in ranks is nominated. The likelihood would take any such term that acquits a cluster of far outliers. */
    private static final double NOMINATED = 1.96;
    /** A run is this number of neighbours, of which at most a quarter lie on the other side. */
    private static final int RUN = 9;

    /** The number of the best nominees that are fitted at each step. */
    private static final int FITTED = 2;

    /** The ratio of standard deviations below which the variance counts as equal. Weights gain next to nothing there. */
    private static final double TWOFOLD = 2;

    /** Further terms would add little, and each costs a few fits. */
    private static final int MOST_TERMS = 4;

    /** A pure error counts as at most this far from the middle, which is about twice its standard deviation. */
    private static final double CLIP = 1.5;

    /** A term, with the pure errors along its variable less their median, and the number of standard errors by which they follow it. */
    private record Nominee(VarianceTerm term, double[] errors, double middle, double score) {
        boolean isByRanks() {
            return term.levels().isEmpty() && !term.isLevel();
        }
    }

    private final OutlierTest fit;

    private final int[] sample;
    private final double unit;
    private final double[] residuals;
    private final double[] floors;
    private final double[] sizes;
    private final BitSet farCluster = new BitSet();
    private VarianceMixture model;
    private int candidates;

    /** Takes a fit whose scale is positive. */
    VarianceSearch(OutlierTest fit) {
        this.fit = fit;

        this.sample = fit.sample();
        this.unit = Ranks.median(sizes(sample, 1)) / Ranks.NORMAL_MAD;
        this.sizes = sizes(sample, unit);
        this.floors = new double[sample.length];
        this.residuals = new double[sample.length];
        for (int k = 0; k < sample.length; k++) {
            floors[k] = fit.tested().ties().hidden(sample[k]) / unit;
            residuals[k] = Math.copySign(sizes[k], fit.residuals()[sample[k]]);
        }
        this.model = new VarianceMixture(sample, sizes, OutlierLaw.of(fit, unit));
    }

    /**
     * Returns a row's residual corrected for leverage, or NaN if it says nothing. In a small absorbed level an anomaly moves its
     * own fitted value, through the effect, and would vouch for a spread there.
     */
    private double corrected(int row) {
        Design design = fit.design();
        return farCluster.get(row)
                        || fit.fitLeverages().isPinned(row, fit.residuals())
                        || (design.n()
                                        < (long) Covariate.LEAST_LEVEL
                                                * design.kind().rank()
                                && fit.anomalies().get(row))
                ? Double.NaN
                : fit.corrected(row);
    }

    private double[] sizes(int[] rows, double inUnit) {
        Ties ties = fit.tested().ties();
        double[] all = new double[rows.length];
        for (int k = 0; k < all.length; k++) {
            all[k] =
                    Math.min(OutlierLaw.LARGEST, Math.max(Math.abs(corrected(rows[k])), ties.hidden(rows[k])) / inUnit);
        }
        return all;
    }

    /** Returns the standard deviation of which the result gives multiples. */
    double typical() {
        return unit * model.typical();
    }

    /** Fits all of the terms that the user named. */
    VarianceFunction fit(List<Covariate> named) {
        for (Covariate covariate : unit > 0 ? named : List.<Covariate>of()) {
            model = started(nominee(covariate.terms().get(0), pureErrors(true).along(covariate)))
                    .maximised();
        }
        return model.result();
    }

    /** Fits those terms in the regressors and the fitted value that are needed. */
    VarianceFunction choose(List<Covariate> regressors) {
        if (!(unit > 0)) {
            return VarianceFunction.EQUAL;
        }
        if (fit.design().kind().has(Diagnostic.DOSES) && regressors.size() == 1) {
            silenceRuns(regressors.get(0).order());
        }
        silenceFarCluster();
        List<Covariate> covariates = new ArrayList<>(regressors);
        Covariate.fitted(fit, unit).ifPresent(covariates::add);
        List<VarianceTerm> chosen = new ArrayList<>();
        while (chosen.size() < MOST_TERMS) {
            List<Nominee> nominees = nominees(covariates, chosen);
            if (nominees.isEmpty()) {
                break;
            }
            double needed = Consistency.quantile(1, 1 - LEVEL / candidates);
            double most = (chosen.isEmpty() ? model.maximised() : model).likelihood() + needed / 2;
            VarianceMixture best = null;
            VarianceTerm winner = null;
            for (Nominee nominee : nominees) {
                VarianceMixture trial = started(nominee);
                if (trial.maximised().likelihood() > most && trial.isDetermined()) {
                    most = trial.likelihood();
                    best = trial;
                    winner = nominee.term;
                }
            }
            if (best == null || winner == null) {
                break;
            }
            model = best;
            chosen.add(winner);
        }
        if (model.hasLevels() && sample.length < fit.design().n()) {
            int[] all = IntStream.range(0, fit.design().n()).toArray();
            model = model.on(all, sizes(all, unit)).maximised();
        }
        VarianceFunction found = model.result();
        return found.ratio() >= TWOFOLD ? found : VarianceFunction.EQUAL;
    }

    /** Noise lies on both sides of a curve. Anomalies in a run on one side are misfit, and say nothing of the variance. */
    private void silenceRuns(int[] order) {
        for (int rank = 0; rank < order.length && order.length >= RUN; rank++) {
            int k = order[rank];
            int first = Math.max(0, Math.min(rank - RUN / 2, order.length - RUN));
            double own = fit.residuals()[sample[k]];
            if (fit.anomalies().get(sample[k])
                    && Arrays.stream(order, first, first + RUN)
                                    .filter(other -> fit.residuals()[sample[other]] * own < 0)
                                    .count()
                            <= RUN / 4) {
                silence(k);
            }
        }
    }

    /** So are far anomalies that all lie on one side, as a slipped decimal point in a regressor puts them. One alone has no side to share. */
    private void silenceFarCluster() {
        BitSet far = fit.tested().far().rows();
        int[] places = fit.anomalies().intersects(far)
                ? IntStream.range(0, sample.length)
                        .filter(k -> fit.anomalies().get(sample[k]) && far.get(sample[k]))
                        .toArray()
                : new int[0];
        if (places.length > 1
                && Arrays.stream(places)
                        .allMatch(k ->
                                fit.residuals()[sample[k]] * Math.signum(fit.residuals()[sample[places[0]]]) > 0)) {
            Arrays.stream(places).forEach(this::silence);
            farCluster.or(far);
            farCluster.and(fit.anomalies());
        }
    }

    private void silence(int k) {
        sizes[k] = Double.NaN;
        residuals[k] = Double.NaN;
    }

    /** Returns the differences of the residuals over the present function. Along a regressor without replicates a run of outliers looks like noise, so anomalies may be left out there. */
    private PureError pureErrors(boolean trustsAll) {
        double[] standardised = new double[sample.length];
        double[] least = new double[sample.length];
        boolean[] trusted = new boolean[sample.length];
        for (int k = 0; k < sample.length; k++) {
            double deviation = model.deviation(k);
            standardised[k] = residuals[k] / deviation;
            least[k] = floors[k] / deviation;
            trusted[k] = trustsAll || !fit.anomalies().get(sample[k]);
        }
        return new PureError(standardised, least, trusted);
    }

    private List<Nominee> nominees(List<Covariate> covariates, List<VarianceTerm> chosen) {
        List<Nominee> all = new ArrayList<>();
        candidates = 0;
        PureError pure = pureErrors(fit.design().kind().has(Diagnostic.POWER_OF_MEAN));
        for (Covariate covariate : covariates) {
            double[] errors = pure.along(covariate);
            double middle = centre(errors);
            candidates += covariate.terms().size();
            for (VarianceTerm term : covariate.terms()) {
                if (term.levels().isEmpty()) {
                    all.add(new Nominee(term, errors, middle, score(term, covariate, errors)));
                } else {
                    addLevels(term, covariate.values(), errors, middle, all);
                }
            }
        }
        return all.stream()
                .filter(nominee ->
                        nominee.score > (nominee.isByRanks() ? NOMINATED : 0) && !chosen.contains(nominee.term))
                .sorted(Comparator.comparingDouble(nominee -> -nominee.score))
                .limit(FITTED)
                .toList();
    }

    private Nominee nominee(VarianceTerm term, double[] errors) {
        double middle = centre(errors);
        return new Nominee(term, errors, Double.isNaN(middle) ? 0 : middle, 0);
    }

    /** Takes their median off some values, and returns it. */
    private static double centre(double[] values) {
        double middle = Ranks.median(values);
        for (int k = 0; k < values.length; k++) {
            values[k] -= middle;
        }
        return middle;
    }

    private static double clipped(double error) {
        return error < -CLIP ? -CLIP : error > CLIP ? CLIP : error;
    }

    /** Under equal normal variance the slope of the pure errors on a centred z has a standard error of about 1/&radic;&Sigma;z&sup2;. */
    private static double score(VarianceTerm term, Covariate along, double[] errors) {
        Line line = Line.of(term.line().along(along.values(), along.order()), errors);
        return Math.abs(line.slope) * Math.sqrt(line.squares);
    }

    /** Nominates the level that stands out most and, of three or more, all of them together. */
    private void addLevels(VarianceTerm term, double[] codes, double[] errors, double middle, List<Nominee> all) {
        double[] sums = new double[term.levels().size()];
        int[] counts = new int[sums.length];
        for (int k = 0; k < sample.length; k++) {
            sums[(int) codes[k]] += Double.isNaN(errors[k]) ? 0 : clipped(errors[k]);
            counts[(int) codes[k]] += Double.isNaN(errors[k]) ? 0 : 1;
        }
        int total = Arrays.stream(counts).sum();
        double mean = Arrays.stream(sums).sum() / total;
        int[] large = IntStream.range(0, sums.length)
                .filter(level -> Math.min(counts[level], total - counts[level]) >= Covariate.LEAST_LEVEL)
                .toArray();
        double squares = 0;
        double most = 0;
        int best = -1;
        for (int level : large) {
            double square = Math.pow(sums[level] - mean * counts[level], 2) / counts[level];
            squares += square;
            square /= 1 - (double) counts[level] / total;
            best = square > most ? level : best;
            most = Math.max(most, square);
        }
        if (best >= 0) {
            all.add(new Nominee(term.ofLevel(sums.length == 2 ? 1 : best, 1), errors, middle, Math.sqrt(most)));
        }
        if (large.length > 2) {
            candidates += large.length;
            // Fisher's normal approximation to chi-squared.
            all.add(new Nominee(term, errors, middle, Math.sqrt(2 * squares) - Math.sqrt(2 * large.length - 3.0)));
        }
    }

    /** Returns the present function plus a term, whose start is the fit to the clipped pure errors. */
    private VarianceMixture started(Nominee nominee) {
        VarianceMixture next = model.copy();
        next.shift(nominee.middle);
        double[] errors = nominee.errors;
        if (!nominee.term.levels().isEmpty()) {
            double[] effects = new double[nominee.term.levels().size()];
            double[] counts = new double[effects.length];
            for (int k = 0; k < sample.length; k++) {
                int level = (int) nominee.term.values().applyAsDouble(sample[k]);
                effects[level] += Double.isNaN(errors[k]) ? 0 : (clipped(errors[k]) - effects[level]) / ++counts[level];
            }
            next.addLevels(
                    nominee.term,
                    effects,
                    Arrays.stream(effects).map(effect -> effect * effect).sum()
                            / Arrays.stream(counts).map(Math::signum).sum());
            return next;
        }
        double[] z = nominee.term.in(sample);
        Line line = Line.of(z, errors);
        next.shift(line.constant());
        next.add(nominee.term, z, line.slope());
        return next;
    }

    /** The least-squares line of the clipped pure errors on some z, with the sum of squares of z about its mean. */
    private record Line(double constant, double slope, double squares) {
        static Line of(double[] z, double[] errors) {
            int count = 0;
            double origin = 0;
            double sumZ = 0;
            double sum = 0;
            double squares = 0;
            double products = 0;
            for (int k = 0; k < z.length; k++) {
                if (!Double.isNaN(errors[k])) {
                    origin = count++ == 0 ? z[k] : origin;
                    double error = clipped(errors[k]);
                    sumZ += z[k] - origin;
                    sum += error;
                    squares += (z[k] - origin) * (z[k] - origin);
                    products += (z[k] - origin) * error;
                }
            }
            count = Math.max(1, count);
            squares = Math.max(0, squares - sumZ * sumZ / count);
            double slope = squares > 0 ? (products - sumZ * sum / count) / squares : 0;
            return new Line(sum / count - slope * (origin + sumZ / count), slope, squares);
        }
    }
}
